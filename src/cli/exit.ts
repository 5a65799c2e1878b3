// How the command ends. The launcher shares this, so it imports no code of the checker.
import type { Report } from '../services/check';

export const EXIT = { holds: 0, fails: 1, error: 2, limit: 3, internal: 4 } as const;

/** The call is wrong, or its file cannot be read. */
export class UsageError extends Error {}

export function exitStatus({ status, properties }: Report): number {
  if (status !== 'ok') return EXIT[status];
  if (properties.some(({ verdict }) => verdict === 'false')) return EXIT.fails;
  return properties.some(({ verdict }) => verdict === 'unknown') ? EXIT.limit : EXIT.holds;
}

/** The report of a run that never reached a model. */
export function failureReport(status: Exclude<Report['status'], 'ok'>, code: string, message: string): Report {
  const nowhere = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { status, diagnostics: [{ severity: 'error', code, message, ...nowhere }], properties: [] };
}

export function reportCrash(error: unknown): void {
  // A reader that has seen enough, such as `head`, changes no verdict.
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE') process.exit();
  const message = error instanceof Error ? error.message : String(error);
  if (process.argv.includes('--json')) console.log(JSON.stringify(failureReport('internal', 'internal', message)));
  else console.error(`internal error: ${message}`);
  process.exit(EXIT.internal);
}

export function outOfTime(seconds?: number): Pick<Report, 'status' | 'diagnostics'> {
  const { status, diagnostics } = failureReport('limit', 'time-limit', `The time limit of ${seconds} s was reached.`);
  return { status, diagnostics };
}
