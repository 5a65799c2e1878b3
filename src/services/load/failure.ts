import { isLimit, memoryLimitError } from '../../model/limits';
import { LimitError, type Problem } from '../../model/problem';

/** What ended a run: a limit, or a fault of ours. */
export function describeFailure(error: unknown, megabytes: number): Problem {
  const isMemory =
    isLimit(error, 'memory-limit') || (error instanceof RangeError && /allocation failed/i.test(error.message));
  const limit = isMemory ? memoryLimitError(megabytes) : error;
  if (limit instanceof LimitError)
    return { severity: 'error', code: limit.code, message: limit.message, span: limit.span };
  const message = `Internal error: ${error instanceof Error ? error.message : error}`;
  return { severity: 'error', code: 'internal', message, span: { start: 0, end: 0 } };
}
