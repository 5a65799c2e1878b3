import type { BddManager } from '../../../bdd';
import type { Methods } from '../methods';
import { TUNING } from '../tuning';
import { casarBlocks, greedyOrder, partNames } from './part-order';
import { cluster, type Part, partOf } from './schedule';

export interface Cluster extends Part {
  readonly name: string;
}

export interface PartitionRequest {
  readonly methods: Methods;
  /** The names of the constraints that the model wants joined, in its order. */
  readonly stated?: readonly (readonly string[])[];
  /** The variables that an image quantifies, and those that it starts with. */
  readonly sources: ReadonlySet<number>;
  readonly present: ReadonlySet<number>;
}

function joined(bdd: BddManager, parts: readonly Part[]): Part {
  return partOf(
    bdd,
    [...new Set(parts.flatMap(({ names }) => names))],
    bdd.andAll(parts.map(({ relation }) => relation)),
  );
}

/** The stated groups, and then each other constraint by itself. */
function statedGroups(parts: readonly Part[], stated: PartitionRequest['stated'] = []): Part[][] {
  const groupOf = new Map(stated.flatMap((names, i) => names.map((name): [string, string | number] => [name, i])));
  const groups = new Map<string | number, Part[]>(stated.map((_, i) => [i, []]));
  for (const part of parts) {
    const key = groupOf.get(part.names[0]) ?? part.names[0];
    if (!groups.get(key)?.push(part)) groups.set(key, [part]);
  }
  return [...groups.values()].filter((group) => group.length > 0);
}

function arrange(
  bdd: BddManager,
  parts: readonly Part[],
  { methods, stated, sources, present }: PartitionRequest,
): Part[] {
  const { relation, join = 'auto', schedule = 'auto' } = methods;
  if (parts.length === 0) return [];
  if (relation === 'monolithic') return [joined(bdd, parts)];
  const groups = statedGroups(parts, stated);
  const units = join === 'stated' ? groups.map((group) => joined(bdd, group)) : groups.flat();
  const threshold = join === 'stated' ? 0 : join === 'auto' ? TUNING.clusterNodes : join;
  if (schedule === 'casar') return casarBlocks(units, sources).flatMap((block) => cluster(bdd, block, threshold));
  if (schedule === 'touati') return cluster(bdd, units, join === 'auto' ? 0 : threshold);
  return cluster(bdd, schedule === 'stated' ? units : greedyOrder(units, sources, present), threshold);
}

/** Joins and orders the conjuncts of one branch, for its images. */
export function partition(bdd: BddManager, parts: readonly Part[], request: PartitionRequest): Cluster[] {
  const arranged = arrange(bdd, parts, request);
  const names = partNames(arranged);
  const wanted = new Map(request.methods.partOrder?.map((name, i) => [name, i]));
  const rank = ({ name }: Cluster): number => wanted.get(name) ?? wanted.size;
  return arranged.map((part, i) => ({ ...part, name: names[i] })).sort((a, b) => rank(a) - rank(b));
}
