// Early quantification (Burch, Clarke and Long): conjoin the parts one at a time, and quantify each variable as soon
// as no later part depends on it.

import { type Bdd, type BddManager, FALSE, TRUE, withRoots } from '../../../bdd';
import { checkpoint } from '../../../model/limits';
import { TUNING } from '../tuning';

/** A conjunct of the transition relation. */
export interface Part {
  /** The constraints that it comes from. */
  readonly names: readonly string[];
  readonly relation: Bdd;
  readonly support: readonly number[];
  /** The next-state bits that it assigns, if that is all that it does. */
  readonly defines?: readonly number[];
}

export interface ScheduleStep {
  readonly relation: Bdd;
  /** The variables quantified with this step and those renamed, as a cube. */
  readonly quantified: Bdd;
}

export function partOf(bdd: BddManager, names: readonly string[], relation: Bdd): Part {
  return { names, relation, support: bdd.support(relation) };
}

/** Conjoins neighbours for as long as the result has at most `threshold` nodes, or no more than they had apart. */
export function cluster(bdd: BddManager, parts: readonly Part[], threshold: number): Part[] {
  if (threshold <= 0) return [...parts];
  const clusters: { names: string[]; relation: Bdd; size: number }[] = [];
  return withRoots(bdd, (roots) => {
    roots.track(() => clusters.map(({ relation }) => relation));
    for (const { names, relation } of parts) {
      checkpoint();
      const last = clusters.at(-1);
      const own = bdd.size(relation);
      const most = Math.max(threshold, (last?.size ?? 0) + own);
      const joined =
        last &&
        bdd.discarding(() => bdd.unlessCostlier(TUNING.stepsForANode * most, () => bdd.and(last.relation, relation)));
      const size = joined === undefined ? Infinity : bdd.size(joined);
      if (last && size <= most) {
        Object.assign(last, { relation: joined, size });
        for (const name of names) if (name !== last.names.at(-1)) last.names.push(name);
      } else clusters.push({ names: [...names], relation, size: own });
    }
    return clusters.map(({ names, relation }) => partOf(bdd, names, bdd.hold(relation)));
  });
}

/** For each part, the variables quantified with it. Those that no part has go with the first. */
export function retirements(parts: readonly Part[], quantified: ReadonlySet<number>): number[][] {
  const lastUser = new Map([...quantified].map((variable) => [variable, 0]));
  for (const [i, part] of parts.entries()) {
    for (const variable of part.support) if (quantified.has(variable)) lastUser.set(variable, i);
  }
  const retired = Array.from({ length: Math.max(1, parts.length) }, (): number[] => []);
  for (const [variable, i] of lastUser) retired[i].push(variable);
  return retired;
}

export type Direction = 'forward' | 'backward';

/**
 * An image's last step turns the `renamed` next-state bits into current ones. A pre-image's first step reads the
 * `renamed` current bits of its set as next-state ones.
 */
export function schedule(
  bdd: BddManager,
  direction: Direction,
  parts: readonly Part[],
  quantified: ReadonlySet<number>,
  renamed: readonly number[],
): ScheduleStep[] {
  return retirements(parts, quantified).map((retired, i, { length }) => ({
    relation: parts[i]?.relation ?? TRUE,
    quantified:
      i === (direction === 'forward' ? length - 1 : 0) ? bdd.renamingCube(retired, renamed) : bdd.cube(retired),
  }));
}

/** ∃ quantified. start ∧ ⋀ parts, renamed as the steps say. */
export function product(bdd: BddManager, direction: Direction, start: Bdd, steps: readonly ScheduleStep[]): Bdd {
  const take = (partial: Bdd, step: ScheduleStep): Bdd =>
    direction === 'backward' && step === steps[0]
      ? bdd.primedAndExists(partial, step.relation, step.quantified)
      : bdd.andExists(partial, step.relation, step.quantified);
  return steps.length === 1 ? take(start, steps[0]) : bdd.fold(steps, start, take);
}

/**
 * The same product by Touati's method: constrain each part by `start`, then conjoin in a balanced tree, quantifying
 * a variable once all the parts that have it are joined. Constrain changes supports, so there is no fixed schedule.
 */
export function balancedProduct(
  bdd: BddManager,
  start: Bdd,
  parts: readonly Part[],
  quantified: ReadonlySet<number>,
): Bdd {
  const isAbsorbed = start !== FALSE && bdd.support(start).every((variable) => quantified.has(variable));
  let layer = [...parts.map((part) => bdd.constrain(part.relation, start)), isAbsorbed ? TRUE : start];
  do {
    const pairOf = new Map<number, number>();
    for (const [i, f] of layer.entries()) {
      for (const variable of bdd.support(f))
        pairOf.set(variable, (pairOf.get(variable) ?? i >> 1) === i >> 1 ? i >> 1 : -1);
    }
    const retired = layer.filter((_, i) => i % 2 === 0).map((): number[] => []);
    for (const [variable, pair] of pairOf) if (pair >= 0 && quantified.has(variable)) retired[pair].push(variable);
    const below = layer;
    layer = retired.map((variables, i) => bdd.andExists(below[2 * i], below[2 * i + 1] ?? TRUE, bdd.cube(variables)));
  } while (layer.length > 1);
  return layer[0];
}
