// The questions that a check answers. Most can be tried with the reachable states or without them.
import { type Bdd, FALSE, not, TRUE } from '../bdd';
import { not as negation } from '../model/build';
import { type Expression, USES_INPUT, USES_NEXT } from '../model/expression';
import type { Formula } from '../model/formula';
import { walk } from '../model/recursion';
import type { Machine } from '../symbolic/machine';
import type { Ctl } from './ctl';
import { Evidence } from './evidence';
import { withFixpoint } from './fixpoint';
import { PathBuilder } from './path-builder';
import type { Reachability } from './reachability';

export interface Outcome {
  readonly holds: boolean;
  /** It holds because there is no initial state, or none that starts a fair path. */
  readonly vacuous?: boolean;
  readonly path?: PathBuilder;
  /** A computed number, or a sentence on what went wrong. */
  readonly value?: string;
  readonly reason?: string;
}

export interface Context {
  readonly machine: Machine;
  /** Over the reachable states if they are known, and otherwise over all states. */
  readonly ctl: () => Ctl;
  readonly reachability: Reachability;
  readonly traces: boolean;
  /** Says that the goal runs a better forward search of its own, which should get the effort. */
  readonly searchesItself: () => void;
  readonly direction?: 'forward' | 'backward';
}

export interface Goal {
  /** Whether it can fail on the states found so far, with no backward search. */
  readonly isSafety?: boolean;
  /** Undefined if it has to wait for more of the forward search. */
  decide(context: Context): Outcome | undefined;
}

/**
 * Whether no state of the `bad` sets is reachable. If one is, the path to it is a shortest one, and `conclude` ends it.
 */
export function unreachable(
  context: Context,
  bad: readonly Bdd[],
  conclude: (path: PathBuilder) => void,
): Outcome | undefined {
  const { machine, reachability, traces, direction } = context;
  const { bdd } = machine;
  const { rings } = reachability;
  const failure = (build: () => PathBuilder): Outcome => {
    const path = traces ? build() : undefined;
    if (path) conclude(path);
    return { holds: false, path };
  };
  const among = (states: Bdd): Bdd => bdd.fold(bad, FALSE, (found, set) => bdd.or(found, bdd.and(states, set)));
  const success = { holds: true, vacuous: machine.initial === FALSE };
  const front = direction === 'backward' ? machine.initial : rings.value;
  const met = among(front);
  if (met !== FALSE) return failure(() => PathBuilder.along(machine, rings, met));
  const isKnown = reachability.outcome !== undefined && direction !== 'backward';
  if (direction === 'forward' && !isKnown) return undefined;
  if (bad.every((set) => set === FALSE)) return success;
  const ctl = context.ctl();
  const goal = among(ctl.universe);
  if (goal === FALSE) return success;
  if (isKnown && !traces) return { holds: false };
  // The two searches meet halfway. Neither has passed the other, so the path through the meeting is a shortest one.
  return withFixpoint(bdd, { ...ctl.reaching(TRUE, goal), remember: traces }, (backward) => {
    backward.run(() => bdd.intersects(backward.frontier, front));
    if (backward.converged) return success;
    return failure(() => {
      const path = PathBuilder.along(machine, rings, bdd.and(backward.frontier, front));
      path.descend(backward);
      return path;
    });
  });
}

export function isAboutSteps(expression: Expression): boolean {
  return (expression.uses & (USES_INPUT | USES_NEXT)) !== 0;
}

/** An invariant that reads inputs or next values is about steps, and its trace ends with the step that breaks it. */
export function invariantGoal(expression: Expression): Goal {
  return {
    isSafety: true,
    decide(context) {
      const { machine } = context;
      const broken = not(machine.truth(expression));
      return unreachable(
        context,
        [isAboutSteps(expression) ? machine.relation.preimage(TRUE, broken) : broken],
        (path) => {
          path.claim(expression, false);
          if (isAboutSteps(expression)) path.step(TRUE, broken);
        },
      );
    },
  };
}

export function deadlockedStates(machine: Machine, within: Bdd = TRUE): Bdd {
  const { bdd, model, relation } = machine;
  if (!model.stuck) return bdd.and(within, not(relation.preimage(TRUE)));
  // Within the reachable states, taking away one action's states at a time keeps the diagrams small.
  const moving = relation.branches.filter(({ action }) => action && !action.stutters);
  if (moving.length === 0) return bdd.and(within, machine.truth(model.stuck));
  return bdd.fold(moving, within, (stuck, branch) => bdd.and(stuck, not(branch.preimage(TRUE))));
}

/** Holds if no reachable state is deadlocked. */
export const deadlockGoal: Goal = {
  isSafety: true,
  decide(context) {
    const { machine, reachability } = context;
    const found = deadlockedStates(machine, reachability.states ?? reachability.rings.value);
    return unreachable(
      context,
      [found !== FALSE || reachability.outcome ? found : deadlockedStates(machine)],
      () => {},
    );
  },
};

/** Reads a formula as p → (q₁ ∧ … ∧ qₙ). Each p ∧ ¬qᵢ is often tiny where the conjunction is not. */
function splitBody(body: Formula): { premises: Formula[]; conclusions: Formula[] } {
  const isGuarded = !body.expression && body.operator === 'implies' && body.operands[0].expression;
  const isConjunction = ({ operator, expression }: Formula): boolean => operator === 'and' && !expression;
  const parts = walk([isGuarded ? body.operands[1] : body], (part) => (isConjunction(part) ? part.operands : []));
  return {
    premises: isGuarded ? [body.operands[0]] : [],
    conclusions: [...parts].filter((part) => !isConjunction(part)),
  };
}

/** f, if the formula is AG f or ¬EF ¬f. */
function everywhereRequired(formula: Formula): Formula | undefined {
  const { operator, operands, bounds } = formula.operator === 'not' ? formula.operands[0] : formula;
  if (bounds || operator !== (formula.operator === 'not' ? 'EF' : 'AG')) return undefined;
  const [{ expression, span }] = operands;
  return operator === 'AG'
    ? operands[0]
    : { operator: 'not', operands, span, expression: expression && negation(expression, span) };
}

/** As in NuSMV, a formula must hold in every initial state that starts a fair path. */
export function ctlGoal(formula: Formula): Goal {
  const always = everywhereRequired(formula);
  return {
    decide(context) {
      const { machine, traces } = context;
      const { bdd } = machine;
      const ctl = context.ctl();
      const starts = bdd.and(machine.initial, ctl.fair);
      if (starts === FALSE) return { holds: true, vacuous: true };
      const sets = new Map<Formula, Bdd>();
      const evidence = new Evidence(ctl, sets);
      if (always) {
        // Every path to a fair state is the start of a fair path, so AG f asks whether a fair ¬f is reachable.
        const { premises, conclusions } = splitBody(always);
        ctl.satisfyingNext([...premises, ...conclusions], sets);
        const assumed = bdd.andAll([ctl.fair, ...premises.map((premise) => sets.get(premise) as Bdd)]);
        const bad = conclusions.map((conclusion) => bdd.and(assumed, not(sets.get(conclusion) as Bdd)));
        return unreachable(context, bad, (path) => {
          const broken = conclusions[bad.findIndex((states) => path.endsIn(states))];
          for (const { expression } of premises) if (expression) path.claim(expression, true);
          if (broken.expression) path.claim(broken.expression, false);
          else evidence.extend(path, broken);
        });
      }
      ctl.satisfyingNext([formula], sets);
      const failing = bdd.and(starts, not(sets.get(formula) as Bdd));
      return {
        holds: failing === FALSE,
        path: failing !== FALSE && traces ? evidence.extend(evidence.start(failing, formula), formula) : undefined,
      };
    },
  };
}
