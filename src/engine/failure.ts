import { MemoryLimitError } from '../bdd';
import { LimitError, type Problem } from '../model/problem';

export const DEFAULT_MEGABYTES = 1024;

/** What ended a run: a limit, or a fault of ours. */
export function describeFailure(error: unknown, megabytes: number = DEFAULT_MEGABYTES): Problem {
  const isMemory =
    error instanceof MemoryLimitError || (error instanceof RangeError && /allocation failed/i.test(error.message));
  const limit = isMemory ? new LimitError('memory-limit', `The memory limit of ${megabytes} MB was reached.`) : error;
  if (limit instanceof LimitError)
    return { severity: 'error', code: limit.code, message: limit.message, span: limit.span };
  const message = `Internal error: ${error instanceof Error ? error.message : error}`;
  return { severity: 'error', code: 'internal', message, span: { start: 0, end: 0 } };
}
