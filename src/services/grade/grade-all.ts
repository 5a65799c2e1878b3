// Many submissions, each in a worker that can be ended, so that none can cost another its marks.
import type { Budget, Marks, Rubric, Submission } from './marks';
import { noMarks } from './scores';

/** This is compiled without the types of either host. */
declare function setTimeout(run: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Grading ends itself at its time limit. It gets this much longer to start, and to do so. */
const GRACE_SECONDS = 3;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A worker that runs `gradeSubmission`. */
export interface Grader {
  /** Rejects if the worker dies. */
  grade(submission: Submission): Promise<Marks>;
  end(): void;
}

interface Plan {
  readonly rubric: Rubric;
  readonly budget: Budget;
  readonly workers: number;
  readonly start: () => Grader;
  /** Asked before each submission. */
  readonly isStopped?: () => boolean;
  readonly onMarks: (index: number, marks: Marks) => void;
}

export async function gradeAll(submissions: readonly Submission[], plan: Plan): Promise<void> {
  const { rubric, budget, workers, start, isStopped, onMarks } = plan;
  const waiting = [...submissions.entries()].reverse();
  async function work(): Promise<void> {
    let grader: Grader | undefined;
    for (let next = waiting.pop(); next && !isStopped?.(); next = waiting.pop()) {
      const [index, submission] = next;
      let timer: unknown;
      const overdue = new Promise<never>((_, reject) => {
        const late = (): void => reject(new Error(`The time limit of ${budget.seconds} s was reached.`));
        timer = setTimeout(late, Math.min(LONGEST_TIMER, 1000 * (budget.seconds + GRACE_SECONDS)));
      });
      grader ??= start();
      const marks = await Promise.race([grader.grade(submission), overdue]).catch((error: Error) => {
        grader?.end();
        grader = undefined;
        return noMarks(rubric, submission.file, `Not decided. ${error.message}`, true);
      });
      clearTimeout(timer);
      onMarks(index, marks);
    }
    grader?.end();
  }
  await Promise.all(Array.from({ length: workers }, work));
}
