// The limits on a run's time and memory. Reading and transforming a model happen in many small functions, so these find
// the limits of the run that is under way through `checkpoint` and `allocate`, and take no argument for them.
import { LimitError } from './problem';

export const DEFAULT_MEGABYTES = 1024;

/** What a model may take before it counts against the limit, so that a small limit is all the BDDs'. */
const FREE_BYTES = 16 * 2 ** 20;
const CALLS_BETWEEN_CLOCK_READINGS = 2048;
const MILLISECONDS_BETWEEN_TICKS = 100;

let current: Limits | undefined;
let callsLeft = CALLS_BETWEEN_CLOCK_READINGS;

/** Call it in any loop whose length the input decides. It throws `LimitError` once the time is up. */
export function checkpoint(): void {
  if (--callsLeft > 0) return;
  callsLeft = CALLS_BETWEEN_CLOCK_READINGS;
  current?.checkTime();
}

/** Counts an estimate of the memory that reading takes. No engine of JavaScript tells a worker the real figure. */
export function allocate(bytes: number): void {
  checkpoint();
  current?.allocate(bytes);
}

/** For work that may be cut off without its `finally` blocks, which would leave its limits in force. */
export function restoringLimits<T>(work: () => T): T {
  const outer = current;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function memoryLimitError(megabytes: number): LimitError {
  return new LimitError('memory-limit', `The memory limit of ${megabytes} MB was reached.`);
}

export interface LimitOptions {
  /** Default: none. */
  readonly timeoutSeconds?: number;
  /** Default 1024. */
  readonly maxMemoryMegabytes?: number;
}

export class Limits {
  /** What is being done, for progress reports. */
  activity = '';
  /** Called about ten times a second while work is under way. */
  onTick: () => void = () => {};
  /** The engines draw on one limit: what the BDDs have, and what the other engines and a second worker have. */
  bytesOfDiagrams: () => number = () => 0;
  bytesBesideDiagrams = 0;
  readonly megabytes: number;
  private lastTick = Date.now();
  private seconds = 0;
  private deadline = 0;
  private modelBytes = -FREE_BYTES;

  constructor({ timeoutSeconds, maxMemoryMegabytes = DEFAULT_MEGABYTES }: LimitOptions = {}) {
    this.megabytes = maxMemoryMegabytes;
    this.allow(timeoutSeconds);
  }

  /** What the model has left for the engines. */
  get bytesLeft(): number {
    return this.megabytes * 2 ** 20 - Math.max(0, this.modelBytes);
  }

  /** For a run within this one. */
  get secondsLeft(): number {
    return Math.max(0, this.deadline - Date.now()) / 1000;
  }

  get isOutOfTime(): boolean {
    const now = Date.now();
    if (now - this.lastTick >= MILLISECONDS_BETWEEN_TICKS) {
      this.lastTick = now;
      this.onTick();
    }
    return now > this.deadline;
  }

  get timeLimitError(): LimitError {
    return new LimitError('time-limit', `The time limit of ${this.seconds} s was reached.`);
  }

  /** Runs `work`, which must not wait for anything, with `checkpoint` and `allocate` holding it to these limits. */
  enforce<T>(work: () => T): T {
    return restoringLimits(() => {
      current = this;
      return work();
    });
  }

  /** Starts the time limit anew, or lifts it. */
  allow(seconds: number = Number.POSITIVE_INFINITY): void {
    this.seconds = seconds;
    this.deadline = Date.now() + seconds * 1000;
  }

  /** `enforce`, under a time limit of its own. The time does not count against the other. */
  aside<T>(seconds: number, work: () => T): T {
    const saved = { seconds: this.seconds, left: this.deadline - Date.now() };
    this.allow(seconds);
    try {
      return this.enforce(work);
    } finally {
      this.seconds = saved.seconds;
      this.deadline = Date.now() + saved.left;
    }
  }

  checkTime(): void {
    if (this.isOutOfTime) throw this.timeLimitError;
  }

  allocate(bytes: number): void {
    this.modelBytes += bytes;
    if (this.bytesLeft < 0) throw memoryLimitError(this.megabytes);
  }
}

/** Whether `error` says that one of these limits was reached. */
export function isLimit(error: unknown, ...codes: string[]): error is Error & { readonly code: string } {
  return error instanceof Error && 'code' in error && codes.includes(error.code as string);
}

const MOST_LOOP_STEPS = 100_000;
const MOST_STEPS = 2 ** 20;
/** A value of a trace, with its text in a report. */
const BYTES_OF_A_VALUE = 64;

/** A loop may go through every state, and so be far longer than anything that the verdict needed. */
export function limitLoop(steps: number): void {
  if (steps > MOST_LOOP_STEPS)
    throw new LimitError('trace-limit', 'Its counterexample is a loop that is too long to list: over 100,000 steps.');
}

/** Throws if a trace of this size would be too long to find or too large for the memory limit. */
export function limitTrace(steps: number, variables: number): void {
  const bytes = Math.max(FREE_BYTES, current?.bytesLeft ?? DEFAULT_MEGABYTES * 2 ** 20);
  if (steps > MOST_STEPS || steps * variables * BYTES_OF_A_VALUE > bytes)
    throw new LimitError(
      'trace-limit',
      `Its counterexample is too long to list: ${steps.toLocaleString('en-US')} steps or more.`,
    );
}

/** One engine's memory, beside the BDDs'. */
export class Allowance {
  private bytes = 0;

  /** `share` is the most that it may take of the limit, even if the others leave more. */
  constructor(
    readonly limits: Limits,
    private readonly share: number,
  ) {}

  /** Counts memory that is about to be taken, or with a negative number gives it back. */
  allocate(bytes: number): void {
    const { limits } = this;
    const free = limits.bytesLeft - limits.bytesOfDiagrams() - limits.bytesBesideDiagrams;
    if (bytes > 0 && (bytes > free || this.bytes + bytes > this.share * limits.bytesLeft))
      throw memoryLimitError(limits.megabytes);
    this.bytes += bytes;
    limits.bytesBesideDiagrams += bytes;
  }

  release(): void {
    this.allocate(-this.bytes);
  }
}
