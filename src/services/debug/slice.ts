// Follows values back through a run, to all that led to them.
import type { Expression } from '../../model/expression';
import { Dependencies, type Read } from './dependencies';
import type { Program, Signal } from './program';
import { type Reason, Reasons } from './reasons';
import type { Run } from './run';
import { TUNING } from './tuning';

export interface Link extends Read {
  readonly reason: Reason;
  /** How many statements lie between it and the failure. Keeping a value counts for nothing. */
  readonly distance: number;
  /** Whether the formula reads it, itself or through definitions. */
  readonly isDirect: boolean;
  /** Whether it matters only by keeping some branch from being taken. */
  readonly isBlocking: boolean;
}

/** The nearest first. */
export function sliceFrom(
  program: Program,
  run: Run,
  conditions: readonly { expression: Expression; step: number }[],
): Link[] {
  const reasons = new Reasons(program, run, true);
  const read = new Dependencies(program, run, true);
  for (const { expression, step } of conditions) read.add(expression, step);
  const links: Link[] = [];
  const seen = new Map<Signal, Set<number>>();
  type Open = Omit<Link, 'reason' | 'distance'>;
  let level: Open[] = [...read.reads, ...read.blockers].map((each) => ({ ...each, isDirect: true, isBlocking: false }));
  for (let distance = 0; level.length > 0; distance++) {
    const further: Open[] = [];
    for (const open of level) {
      const { signal, step } = open;
      const steps = seen.get(signal) ?? new Set();
      if (steps.has(step) || step > run.end || !run.has(step)) continue;
      if (links.length >= TUNING.mostValuesInASlice) return links;
      seen.set(signal, steps.add(step));
      const reason = reasons.of(open);
      links.push({ ...open, reason, distance });
      // A loop's first state is also reached from its last.
      if (step === run.loopStart && signal.variable) level.push({ ...open, step: run.end });
      const isDirect = open.isDirect && reason.kind === 'defined';
      const { reads, blockers } = reason.dependencies;
      for (const each of [...reads, ...blockers]) {
        const isKept =
          each.signal === signal && run.text(signal.expression, each.step) === run.text(signal.expression, step);
        (isKept || isDirect ? level : further).push({
          ...each,
          isDirect,
          isBlocking: open.isBlocking || blockers.includes(each),
        });
      }
    }
    level = further.sort((left, right) => Number(left.isBlocking) - Number(right.isBlocking));
  }
  return links;
}
