import { runInNewContext } from 'node:vm';
import { restoringLimits } from '../services/check';

/** A check ends itself at its time limit, and gets this much longer to do so. */
const GRACE_SECONDS = 0.5;
const LONGEST_TIMER = 2 ** 31;

/**
 * Runs `work`, and cuts it off wherever it is if it outlasts the time limit, as one regular expression or one sort might.
 * It then returns undefined, and whatever `work` was changing is left half done.
 */
export function underWatchdog<T>(seconds: number | undefined, work: () => T): T | undefined {
  if (seconds === undefined) return work();
  const timeout = Math.min(LONGEST_TIMER, Math.ceil((seconds + GRACE_SECONDS) * 1000));
  try {
    return restoringLimits(() => runInNewContext('work()', { work }, { timeout }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
