// The questions that the SAT engines take, each as one or two checks of safety.
import { constant } from '../../model/build';
import { everywhereRequired } from '../../model/everywhere';
import { type Expression, isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { Interpreter } from '../../model/interpreter';
import { isLinear, type Model } from '../../model/model';
import type { Path } from '../../model/replay';
import { areAllPathsFair } from '../../model/totality';
import type { Question, Slices } from '../engine';
import type { Decision } from '../resumable';
import { checkSafety, type Plan } from './safety';
import type { SolverPool } from './solver-pool';
import { type Translation, translateInvariant, translateLinear } from './translation';

export interface Setting {
  readonly model: Model;
  readonly pool: SolverPool;
  readonly plan: Plan;
  /** The number of variables in the whole model. */
  readonly variableCount: number;
}

function* decide({ pool, plan }: Setting, { system, isLasso, pathOf }: Translation): Slices<Decision> {
  const finding = yield* checkSafety(system, pool, {
    ...plan,
    isLasso,
  });
  if (!finding) {
    const tried = `No counterexample of up to ${plan.bound} step${plan.bound === 1 ? '' : 's'}`;
    const reason =
      plan.method === 'bmc' ? `${tried}. A longer one may exist.` : `${tried}, and no proof by induction over as many.`;
    return { answer: { verdict: 'unknown', reason } };
  }
  const { method: engine, stimulus, isShortest } = finding;
  if (!stimulus) return { answer: { verdict: 'true', engine } };
  const reason = isShortest || isLasso ? undefined : 'A shorter counterexample may exist.';
  return { answer: { verdict: 'false', engine }, counterexample: () => ({ path: pathOf(stimulus), reason }) };
}

const decideInvariant = (setting: Setting, invariant: Expression): Slices<Decision> =>
  decide(setting, translateInvariant(setting.model, invariant));

/** `G p` holds if p is an invariant, which is far easier to prove than that no lasso breaks it. */
function* decideLinear(setting: Setting, formula: Formula): Slices<Decision> {
  const { model, plan, variableCount } = setting;
  const always = formula.operator === 'G' && !formula.bounds ? formula.operands[0].expression : undefined;
  if (always && plan.method !== 'bmc') {
    const decision = yield* decideInvariant({ ...setting, plan: { ...plan, wantsShortest: false } }, always);
    if (decision.answer.verdict === 'true') return decision;
  }
  return yield* decide(setting, translateLinear(model, formula, variableCount));
}

/** Where every path goes on for ever and is fair, `AG p` is an invariant. Elsewhere it is `G p`, without compassion. */
function* decideEverywhere(setting: Setting, body: Formula, expression: Expression): Slices<Decision> {
  const { model } = setting;
  if (areAllPathsFair(model)) return yield* decideInvariant(setting, expression);
  const linear = { ...setting, model: { ...model, compassion: [] } };
  const { span } = body;
  const { answer, counterexample } = yield* decideLinear(linear, { operator: 'G', operands: [body], span });
  if (answer.verdict === 'true') {
    const noPath = yield* decideLinear(linear, {
      operator: 'atom',
      operands: [],
      expression: constant(false, span),
      span,
    });
    return { answer: { ...answer, vacuous: noPath.answer.verdict === 'true' } };
  }
  const upToTheFault = ({ states }: Path): Path => {
    const step = states.findIndex((state) => !new Interpreter(state).holds(expression));
    return { states: states.slice(0, step + 1), loopStart: null, claims: [{ step, expression, value: false }] };
  };
  return { answer, counterexample: counterexample && (() => ({ path: upToTheFault(counterexample().path) })) };
}

/** How to decide the question, if it is an invariant, LTL, or `AG` of a condition on states. */
export function procedureFor(model: Model, question: Question): ((setting: Setting) => Slices<Decision>) | undefined {
  const { kind, formula } = question;
  if (!formula) return undefined;
  if (kind === 'invar') return (setting) => decideInvariant(setting, formula.expression as Expression);
  if (model.temporalJustice?.length) return undefined;
  if (isLinear(question)) return (setting) => decideLinear(setting, formula);
  const body = kind === 'ctl' ? everywhereRequired(formula) : undefined;
  const expression = body?.expression;
  return body && expression && !isAboutSteps(expression)
    ? (setting) => decideEverywhere(setting, body, expression)
    : undefined;
}
