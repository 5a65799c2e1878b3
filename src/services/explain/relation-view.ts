import type { Bdd } from '../../bdd';
import type { BddEngine } from '../../engines/bdd/engine';
import { product, retirements, schedule } from '../../engines/bdd/image/schedule';
import type { SymbolicModel } from '../../engines/bdd/symbolic-model';
import { describeBit } from './diagrams';
import type { QueryRequest, RelationView } from './queries';

/** The current order of the bits from the top, as NuSMV's `.ord` files have them. */
export function currentOrder({ bdd, encoding }: SymbolicModel): { label: string; variable: string }[] {
  const own = new Set([...encoding.stateBits, ...encoding.inputBits]);
  return bdd.table.variableAt
    .filter((bit) => own.has(bit))
    .map((bit) => {
      const { label, variable } = describeBit(encoding, bit);
      return { label, variable };
    });
}

/** One branch's parts against the variables, and the sizes of the partial products in the image of `states`. */
export function describeRelation(
  engine: BddEngine,
  states: Bdd,
  { branch: wanted, partOrder }: QueryRequest<'relation'>,
): RelationView {
  const { bdd, encoding } = engine.symbolic;
  const { branches } = engine.whole.machine.relation;
  const chosen =
    wanted ??
    Math.max(
      0,
      branches.findIndex(({ clusters }) => clusters.length > 0),
    );
  const branch = branches[chosen];
  if (!branch) throw new Error('The relation has no such branch.');
  const ranks = new Map(partOrder?.map((name, i) => [name, i]));
  const rank = (name: string): number => ranks.get(name) ?? partOrder?.length ?? 0;
  const clusters = branch.clusters.toSorted((a, b) => rank(a.name) - rank(b.name));
  // Within a branch, the choice of who moves has been made.
  const hidden = branches.length > 1 ? engine.symbolic.model.interleaving?.selector.name : undefined;
  const variables = [...new Set(currentOrder(engine.symbolic).map(({ variable }) => variable))].filter(
    (name) => name !== hidden,
  );
  const columnOf = new Map(variables.map((name, column) => [name, column]));
  const columns = (bits: readonly number[]): number[] =>
    [...new Set(bits.map((bit) => columnOf.get(encoding.owners[bit].variable.name) ?? -1))]
      .filter((column) => column >= 0)
      .sort((a, b) => a - b);
  const isCurrent = (bit: number): boolean => encoding.toCurrent[bit] === bit;
  const retired = retirements(clusters, branch.quantified.forward);
  const steps = schedule(bdd, 'forward', clusters, branch.quantified.forward, []);
  let partial = states;
  const parts = clusters.map(({ name, names, relation, support }, i) => {
    partial = product(bdd, 'forward', partial, [steps[i]]);
    const nodes = bdd.textbookSize(relation);
    const [reads, writes] = [support.filter(isCurrent), support.filter((bit) => !isCurrent(bit))].map(columns);
    return {
      name,
      constraints: names,
      nodes,
      reads,
      writes,
      quantified: columns(retired[i]),
      productNodes: bdd.textbookSize(partial),
    };
  });
  return {
    branch: chosen,
    branches: branches.map(({ action, clusters: own }) => ({
      name: action?.name ?? 'step',
      nodes: own.reduce((sum, { relation }) => sum + bdd.textbookSize(relation), 0),
    })),
    variables,
    parts,
    startNodes: bdd.textbookSize(states),
  };
}
