import { TUNING as BDD_TUNING } from '../../../engines/bdd/tuning';
import { ExplicitModel } from '../../../engines/testing/explicit';
import { holdsOnFairPaths } from '../../../engines/testing/explicit-ltl';
import { USES_INPUT, USES_NEXT } from '../../../model/expression';
import { TUNING as PORTFOLIO_TUNING } from '../../../portfolio/tuning';
import { TUNING as TRANSFORM_TUNING } from '../../../transforms/tuning';

/** What a check must report, by the explicit-state checker. */
export function answersOf(model) {
  const explicit = new ExplicitModel(model);
  const distances = explicit.distance.filter(Number.isFinite);
  const holds = ({ kind, formula }) => {
    if (kind === 'ltl') return holdsOnFairPaths(explicit, formula);
    if (kind === 'ctl') return explicit.holds(formula);
    const breaks =
      formula.expression.uses & (USES_INPUT | USES_NEXT)
        ? explicit.steps.map((steps) => steps.some(({ at }) => !at.holds(formula.expression)))
        : explicit.satisfying(formula).map((value) => !value);
    return !Number.isFinite(explicit.nearest((s) => breaks[s]));
  };
  const isStuck = (s) => explicit.steps[s].every(({ at }) => model.stuck && at.holds(model.stuck));
  return {
    status: 'ok',
    reachable: String(distances.length),
    depth: Math.max(0, ...distances),
    deadlock: Number.isFinite(explicit.nearest(isStuck)),
    verdicts: model.properties.map((property) => String(holds(property))),
  };
}

export function summaryOf({ status, diagnostics, reachable, depth, deadlock, properties }) {
  const verdicts = properties.map(({ verdict, trace }) => (verdict === 'false' && !trace ? 'no trace' : verdict));
  return { status: status === 'ok' ? status : diagnostics[0].message, reachable, depth, deadlock, verdicts };
}

/** Thresholds so low that a model small enough to list takes the short cuts of a large one. */
const EAGER = [
  [
    BDD_TUNING,
    {
      widestWholeAssignment: 1,
      fewestPartsToChoose: 0,
      costlyIteration: 0,
      iterationsBeforeSquaring: 1,
      effortBeforeSaturation: 0,
      largestLocalShare: 2,
      clusterNodes: 4,
      mostCheckpoints: 4,
    },
  ],
  [
    PORTFOLIO_TUNING,
    {
      fewestBitsToCut: 0,
      largestOwnCone: 0.9,
      firstGroupTurn: 100,
      firstAttempt: 8,
      firstSearchTurn: 4,
      effortForATrace: 0,
    },
  ],
  [TRANSFORM_TUNING, { fewestActions: 2, leastShareKept: 0.1 }],
];

export function eagerly<T>(work: () => T): T {
  const usual = EAGER.map(([tuning]) => ({ ...tuning }));
  for (const [tuning, eager] of EAGER) Object.assign(tuning, eager);
  try {
    return work();
  } finally {
    for (const [i, [tuning]] of EAGER.entries()) Object.assign(tuning, usual[i]);
  }
}
