import { SEARCH_NAMES } from '../../engines/bdd/reachability/reachability';
import type { Progress } from './progress';
import type { Statistics } from './report';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : noun.endsWith('h') ? 'es' : 's'}`;
}

/** What was built, and which of its ways `auto` took. */
export function statisticsOf({ symbolic, engines, portfolio, results }: Progress, milliseconds: number): Statistics {
  const { bdd, encoding, model } = symbolic;
  const { core, conesUsed, redundant } = portfolio.slicer;
  const main = [engines.bdd.checkerOf(core), engines.bdd.whole].find(({ isBuilt }) => isBuilt);
  const branches = main?.machine.relation.branches ?? [];
  const clusters = branches.flatMap((branch) => branch.clusters);
  const outcome = main?.reachability.outcome;
  const usesSlices = conesUsed > 0 || (main && main.machine.model !== model);
  const leftOut = usesSlices ? redundant.size : 0;
  const satEffort = engines.sat?.effort ?? 0;
  const steps = [
    results.adopted.size > 0 && `${count(results.adopted.size, 'verdict')} from before the edit`,
    satEffort > 0 && 'a SAT solver',
    leftOut > 0 && `the model without ${count(leftOut, 'redundant variable')}`,
    conesUsed > 0 && `${count(conesUsed, 'cone')} of influence`,
    branches.length > 1 && `a disjunctive relation of ${count(branches.length, 'branch')}`,
    branches.length === 1 &&
      (clusters.length > 1 ? `a conjunctive relation of ${count(clusters.length, 'part')}` : 'a monolithic relation'),
    outcome
      ? `reachable states by ${SEARCH_NAMES[outcome.search]}`
      : main && 'backward search without the reachable states',
    bdd.siftings > 0 && `${count(bdd.siftings, 'round')} of sifting`,
  ];
  return {
    milliseconds,
    stateBits: encoding.stateBits.length,
    peakNodes: Math.max(bdd.peakNodes, bdd.table.used),
    reorderings: bdd.siftings,
    effort: bdd.effort + satEffort,
    ...(main && { relationNodes: clusters.reduce((sum, { relation }) => sum + bdd.size(relation), 0) }),
    ...(outcome && { iterations: outcome.iterations }),
    strategy: steps.filter(Boolean).join(', '),
  };
}
