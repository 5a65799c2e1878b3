// The questions that a check answers. Each can be tried from the reachable states or without them.
import { type Bdd, FALSE, not, TRUE } from '../bdd';
import { type Expression, USES_INPUT, USES_NEXT } from '../model/expression';
import type { Formula } from '../model/formula';
import type { Path } from '../model/replay';
import type { Machine } from '../symbolic/machine';
import type { Ctl } from './ctl';
import { Evidence } from './evidence';
import { type Fixpoint, withFixpoint } from './fixpoint';
import { PathBuilder } from './path-builder';

export interface Outcome {
  readonly holds: boolean;
  /** It holds because there is no initial state, or none that starts a fair path. */
  readonly vacuous: boolean;
  readonly path?: Path;
}

export interface Context {
  /** Over the reachable states if the search has ended, and otherwise over all states. */
  readonly ctl: Ctl;
  /** The search from the initial states, as far as it has come. */
  readonly reachability: Fixpoint;
  readonly traces: boolean;
}

export type Goal = (context: Context) => Outcome;

/** Whether no state of `bad` is reachable. If one is, the path to it is a shortest one, and `conclude` ends it. */
function unreachable({ ctl, reachability, traces }: Context, bad: Bdd, conclude: (path: PathBuilder) => void): Outcome {
  const { bdd, machine } = ctl;
  const failure = (build: () => PathBuilder): Outcome => {
    if (!traces) return { holds: false, vacuous: false };
    const path = build();
    conclude(path);
    return { holds: false, vacuous: false, path: path.finish() };
  };
  const success = { holds: true, vacuous: machine.initial === FALSE };
  if (bdd.intersects(reachability.value, bad)) return failure(() => PathBuilder.along(machine, reachability, bad));
  if (reachability.converged) return success;
  // The two searches meet halfway. Neither has passed the other, so the path through the meeting is a shortest one.
  const equation = { ...ctl.reaching(TRUE, bdd.and(bad, ctl.universe)), remember: traces };
  return withFixpoint(bdd, equation, (backward) => {
    backward.run(() => bdd.intersects(backward.frontier, reachability.value));
    if (backward.converged) return success;
    return failure(() => {
      const path = PathBuilder.along(machine, reachability, backward.frontier);
      path.descend(backward);
      return path;
    });
  });
}

/** An invariant that reads inputs or next values is about steps, and its trace ends with the step that breaks it. */
export function invariantGoal(machine: Machine, expression: Expression): Goal {
  const isAboutSteps = (expression.uses & (USES_INPUT | USES_NEXT)) !== 0;
  return (context) => {
    const broken = not(machine.truth(expression));
    return unreachable(context, isAboutSteps ? context.ctl.predecessors(TRUE, broken) : broken, (path) => {
      path.claim(expression, false);
      if (isAboutSteps) path.step(TRUE, broken);
    });
  };
}

/** Holds if every reachable state has a successor. */
export function deadlockGoal(machine: Machine): Goal {
  return (context) => unreachable(context, not(machine.relation.preimage(TRUE)), () => {});
}

/** As in NuSMV, a formula must hold in every initial state that starts a fair path. */
export function ctlGoal(machine: Machine, formula: Formula): Goal {
  return (context) => {
    const { ctl, traces } = context;
    const { bdd } = machine;
    const starts = bdd.and(machine.initial, ctl.fair);
    if (starts === FALSE) return { holds: true, vacuous: true };
    const sets = new Map<Formula, Bdd>();
    const evidence = new Evidence(ctl, sets);
    if (formula.operator === 'AG' && !formula.bounds) {
      // Every path to a fair state is the start of a fair path, so AG f asks whether a fair ¬f is reachable.
      const [body] = formula.operands;
      return unreachable(context, bdd.and(not(ctl.satisfying(body, sets)), ctl.fair), (path) => {
        if (body.expression) path.claim(body.expression, false);
        else evidence.extend(path, body);
      });
    }
    const failing = bdd.and(starts, not(ctl.satisfying(formula, sets)));
    if (failing === FALSE || !traces) return { holds: failing === FALSE, vacuous: false };
    return { holds: false, vacuous: false, path: evidence.from(failing, formula).finish() };
  };
}
