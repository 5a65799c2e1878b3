import { stateBitsIn } from '../../bits/codes';
import { SEARCH_NAMES } from '../../engines/bdd/reachability/reachability';
import type { Progress } from './progress';
import type { Statistics } from './report';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : noun.endsWith('h') ? 'es' : 's'}`;
}

/** What was built, and which of its ways `auto` took. */
export function statisticsOf({ symbolic, engines, portfolio, results }: Progress, milliseconds: number): Statistics {
  const { model } = symbolic;
  const bdd = symbolic.isEncoded ? symbolic.bdd : undefined;
  const { analysis, conesUsed } = portfolio.slicer;
  const main = engines.bdd.builtFor(analysis?.core ?? model) ?? engines.bdd.builtFor(model);
  const branches = main?.machine.relation.branches ?? [];
  const clusters = branches.flatMap((branch) => branch.clusters);
  const outcome = main?.reachability.outcome;
  const usesSlices = conesUsed > 0 || (main && main.machine.model !== model);
  const leftOut = usesSlices ? (analysis?.redundant.size ?? 0) : 0;
  const satEffort = engines.sat?.effort ?? 0;
  const steps = [
    results.adopted.size > 0 && `${count(results.adopted.size, 'verdict')} from before the edit`,
    results.all.some(({ engine }) => engine === 'explicit') && 'a list of the states',
    (satEffort > 0 || results.all.some(({ engine }) => engine && engine !== 'explicit')) && 'a SAT solver',
    leftOut > 0 && `the model without ${count(leftOut, 'redundant variable')}`,
    conesUsed > 0 && `${count(conesUsed, 'cone')} of influence`,
    branches.length > 1 && `a disjunctive relation of ${count(branches.length, 'branch')}`,
    branches.length === 1 &&
      (clusters.length > 1 ? `a conjunctive relation of ${count(clusters.length, 'part')}` : 'a monolithic relation'),
    outcome
      ? `reachable states by ${SEARCH_NAMES[outcome.search]}`
      : main && 'backward search without the reachable states',
    bdd?.siftings && `${count(bdd.siftings, 'round')} of sifting`,
  ];
  return {
    milliseconds,
    stateBits: stateBitsIn(model.variables),
    peakNodes: bdd ? Math.max(bdd.peakNodes, bdd.table.used) : 0,
    reorderings: bdd?.siftings ?? 0,
    effort: symbolic.effort + satEffort + (engines.explicit?.effort ?? 0),
    ...(main && { relationNodes: clusters.reduce((sum, { relation }) => sum + symbolic.bdd.size(relation), 0) }),
    ...(outcome && { iterations: outcome.iterations }),
    strategy: steps.filter(Boolean).join(', '),
  };
}
