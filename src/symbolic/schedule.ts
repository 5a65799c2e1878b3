// Early quantification (Burch, Clarke and Long): conjoin the parts one at a time, and quantify each variable as soon
// as no later part depends on it.
import { type Bdd, type BddManager, TRUE } from '../bdd';

export interface Part {
  readonly relation: Bdd;
  readonly support: readonly number[];
}

export interface ScheduleStep {
  readonly relation: Bdd;
  /** The variables quantified with this step, as a cube. */
  readonly quantified: Bdd;
}

/** Choosing greedily takes time quadratic in the number of parts. */
const MOST_PARTS_TO_ORDER = 4000;

/**
 * Orders parts so that few variables are alive at once: next comes the part that retires most of the `quantified`
 * variables, less those that it brings in. The product starts with the `present` variables.
 */
export function orderParts<P extends Part>(
  parts: readonly P[],
  quantified: ReadonlySet<number>,
  present: ReadonlySet<number>,
): P[] {
  if (parts.length > MOST_PARTS_TO_ORDER) return [...parts];
  const users = new Map<number, Set<number>>();
  for (const [i, part] of parts.entries()) {
    for (const variable of part.support) users.set(variable, (users.get(variable) ?? new Set<number>()).add(i));
  }
  const alive = new Set(present);
  const scores = new Float64Array(parts.length);
  // A variable with k users left is worth 1/k² to each, which leads the way to variables that are nearly retired.
  const worth = (variable: number, left: number): number =>
    (quantified.has(variable) ? 1 / (left * left) : 0) - (alive.has(variable) ? 0 : 1);
  for (const [variable, using] of users) for (const i of using) scores[i] += worth(variable, using.size);

  const ordered: P[] = [];
  while (ordered.length < parts.length) {
    let best = 0;
    for (let i = 1; i < parts.length; i++) if (scores[i] > scores[best] + 1e-9) best = i;
    scores[best] = Number.NEGATIVE_INFINITY;
    ordered.push(parts[best]);
    for (const variable of parts[best].support) {
      const using = users.get(variable) as Set<number>;
      const before = worth(variable, using.size);
      using.delete(best);
      alive.add(variable);
      const change = using.size > 0 ? worth(variable, using.size) - before : 0;
      if (Math.abs(change) > 1e-3) for (const i of using) scores[i] += change;
    }
  }
  return ordered;
}

/** Conjoins neighbours for as long as the result has at most `threshold` nodes, or no more than they had apart. */
export function cluster(bdd: BddManager, relations: readonly Bdd[], threshold: number): Bdd[] {
  const clusters: Bdd[] = [];
  const release = bdd.protect(() => clusters);
  try {
    let size = 0;
    for (const relation of relations) {
      const own = bdd.size(relation);
      const joined =
        clusters.length > 0 ? bdd.discarding(() => bdd.and(clusters[clusters.length - 1], relation)) : relation;
      const joinedSize = bdd.size(joined);
      const joins = clusters.length > 0 && joinedSize <= Math.max(threshold, size + own);
      if (joins) clusters[clusters.length - 1] = joined;
      else clusters.push(relation);
      size = joins ? joinedSize : own;
    }
    return clusters.map((each) => bdd.hold(each));
  } finally {
    release();
  }
}

/** The steps of a product with the parts in this order. Variables that no part has go with the first. */
export function schedule(bdd: BddManager, parts: readonly Part[], quantified: ReadonlySet<number>): ScheduleStep[] {
  const lastUser = new Map([...quantified].map((variable) => [variable, 0]));
  for (const [i, part] of parts.entries()) {
    for (const variable of part.support) if (quantified.has(variable)) lastUser.set(variable, i);
  }
  const relations = parts.length > 0 ? parts.map((part) => part.relation) : [TRUE];
  const retired = relations.map((): number[] => []);
  for (const [variable, i] of lastUser) retired[i].push(variable);
  return relations.map((relation, i) => ({ relation, quantified: bdd.cube(retired[i]) }));
}

/** ∃ quantified. start ∧ ⋀ parts */
export function product(bdd: BddManager, start: Bdd, steps: readonly ScheduleStep[]): Bdd {
  if (steps.length === 1) return bdd.andExists(start, steps[0].relation, steps[0].quantified);
  return bdd.fold(steps, start, (partial, step) => bdd.andExists(partial, step.relation, step.quantified));
}
