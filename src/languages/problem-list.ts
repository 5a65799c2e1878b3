import { type Problem, type ProblemDetails, ProblemError, type Span } from '../model/problem';

/** More than this many would only bury the first. */
const MOST_PROBLEMS = 100;
/** Of one kind, so that hints leave room for warnings. */
const MOST_HINTS = 20;

/** Collects problems, each once: a module's fault would otherwise come back with every instance. */
export class ProblemList {
  readonly all: Problem[] = [];
  hasErrors = false;
  private readonly seen = new Set<string>();

  add(problem: Problem): void {
    const firstError = problem.severity === 'error' && !this.hasErrors;
    this.hasErrors ||= firstError;
    const key = `${problem.code} ${problem.span.start} ${problem.span.end}`;
    if (this.seen.has(key) || (this.all.length >= MOST_PROBLEMS && !firstError)) return;
    if (problem.code === 'undefined-name' && this.joinsEarlier(problem)) {
      this.seen.add(key);
      return;
    }
    if (problem.severity === 'info' && this.all.filter(({ code }) => code === problem.code).length >= MOST_HINTS)
      return;
    this.seen.add(key);
    this.all.push(problem);
  }

  /** One name that is missing is one mistake, however often it is used. */
  private joinsEarlier({ message, span, fixes }: Problem): boolean {
    const at = this.all.findIndex((earlier) => earlier.message === message);
    const earlier = this.all[at];
    if (!earlier) return false;
    const related = [...(earlier.related ?? []), { span, message: 'It is used here too.' }].slice(0, MOST_HINTS);
    const joined = earlier.fixes?.map((fix, i) => ({ ...fix, edits: [...fix.edits, ...(fixes?.[i].edits ?? [])] }));
    this.all[at] = { ...earlier, related, fixes: joined };
    return true;
  }

  error(code: string, message: string, span: Span, details: ProblemDetails = {}): void {
    this.add({ severity: 'error', code, message, span, ...details });
  }

  warn(code: string, message: string, span: Span, details: ProblemDetails = {}): void {
    this.add({ severity: 'warning', code, message, span, ...details });
  }

  /** Runs `body`, and records the problem that abandons it. */
  attempt<T>(body: () => T): T | undefined {
    try {
      return body();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.add(error.problem);
      return undefined;
    }
  }
}
