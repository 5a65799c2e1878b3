import { type Bdd, FALSE, not } from '../../bdd';
import type { Agenda } from '../../checking/agenda';
import { Evidence as EvidenceBuilder } from '../../checking/evidence';
import { isAboutSteps } from '../../checking/goals';
import { PathBuilder } from '../../checking/path-builder';
import type { Formula } from '../../model/formula';
import { Interpreter } from '../../model/interpreter';
import { evaluateOnLasso } from '../../model/lasso';
import type { Path } from '../../model/replay';
import type { Evidence, QueryRequest } from '../queries';
import { isLinear } from '../questions';
import { traceOf } from '../traces';
import type { Answers } from './answers';
import { readState } from './states';
import type { Evaluated, Subjects } from './subjects';
import { shorten } from './wording';

function summarize(
  formula: Formula,
  text: string,
  holds: boolean,
  { states, loopStart }: Path,
  isFair: boolean,
): string {
  const subject = `“${shorten(text, 80)}”`;
  const outcome = holds ? 'holds' : 'fails';
  const steps = `${states.length - 1} ${states.length === 2 ? 'step' : 'steps'}`;
  if (!isFair && !formula.expression) {
    return 'No fair infinite path starts in this state, so here every “A” formula holds and every “E” formula fails.';
  }
  if (loopStart !== null) return `${subject} ${outcome} on this path, which repeats for ever from step ${loopStart}.`;
  if (states.length > 1) return `This path of ${steps} shows that ${subject} ${outcome}.`;
  if (formula.operator[0] === 'E' && !holds)
    return `${subject} fails in this state: no path from it works, so no single path can show that. Try its successors.`;
  if (formula.operator[0] === 'A' && holds)
    return `${subject} holds in this state: every path from it works, so no single path can show that.`;
  return `${subject} ${outcome} in this state.`;
}

function build({ ctl, sets, outline }: Evaluated, formula: Formula, at: QueryRequest<'evidence'>['at']): Path {
  const { bdd, machine } = ctl;
  const builder = new EvidenceBuilder(ctl, sets);
  if (at) {
    const path = new PathBuilder(machine, readState(machine.encoding, at));
    if (!path.endsIn(ctl.universe)) throw new Error('This is no state of the model.');
    return (path.endsIn(ctl.fair) ? builder.extend(path, formula) : path).finish(
      machine.model,
      machine.encoding,
      false,
    );
  }
  if (machine.initial === FALSE) throw new Error('The model has no initial state.');
  const starts = bdd.and(machine.initial, ctl.fair);
  if (starts === FALSE) return new PathBuilder(machine, bdd.pick(machine.initial)).finish();
  // A failure is preferred for the whole formula, and for a part whichever value a path can show.
  const holds = sets.get(formula) as Bdd;
  const preferred = bdd.and(starts, formula !== outline.formula && formula.operator[0] === 'E' ? holds : not(holds));
  return builder.from(preferred === FALSE ? starts : preferred, formula).finish();
}

export function explainEvidence(
  { agenda, subjects, answers }: { agenda: Agenda; subjects: Subjects; answers: Answers },
  { of: { source, id }, at }: QueryRequest<'evidence'>,
): Evidence {
  const { bdd, encoding, model } = agenda;
  const { reachability } = agenda.whole;
  const isOutside =
    at && reachability.states !== undefined && !bdd.evaluate(reachability.states, readState(encoding, at));
  const evaluated = subjects.evaluate(source, isOutside ? 'all' : subjects.cheapestUniverse);
  const { outline, sets, ctl } = evaluated;
  const formula = outline.part(id);
  const linear = isLinear(outline.property);
  const counterexample = linear || (id === 0 && !at) ? answers.counterexampleOf(source) : undefined;
  if (!counterexample && !sets.has(formula))
    throw new Error(
      linear
        ? 'The formula holds on every fair path, so no single path shows it.'
        : 'This property has no evidence to show.',
    );
  const path = counterexample ?? build(evaluated, formula, at);

  const { states, loopStart } = path;
  const points = states.map((state) => encoding.encode(state));
  const steps = states.map((state, i) => {
    const successor = states[i + 1] ?? states[loopStart ?? -1];
    return successor && new Interpreter(state, new Interpreter(successor));
  });
  const onLasso = linear && loopStart !== null ? evaluateOnLasso(outline.formula, { states, loopStart }) : undefined;
  const values = outline.parts.map(({ formula: part }) => {
    const { expression } = part;
    if (onLasso) return (onLasso.get(part) as boolean[]).slice(0, states.length);
    if (expression && isAboutSteps(expression)) return steps.map((step) => step?.holds(expression) ?? null);
    return points.map((point) => (sets.has(part) ? bdd.evaluate(sets.get(part) as Bdd, point) : null));
  });
  const fairness = [...model.justice, ...(model.temporalJustice ?? [])].map(({ name }, k) => ({
    name,
    steps: [...points.keys()].filter(
      (i) =>
        (steps[i] || !model.justice[k] || !isAboutSteps(model.justice[k].expression)) &&
        bdd.evaluate(ctl.justice[k], points[i]),
    ),
  }));
  const holds = counterexample && id === 0 ? false : values[id][0] !== false;
  const isOneState =
    states.length === 1 &&
    loopStart === null &&
    formula.operator[0] !== (holds ? 'E' : 'A') &&
    !(counterexample && formula.expression);
  const summary = summarize(formula, outline.text(formula), holds, path, linear || bdd.evaluate(ctl.fair, points[0]));
  return {
    holds,
    kind: isOneState ? 'state' : holds ? 'witness' : 'counterexample',
    summary,
    trace: traceOf(model, path),
    values,
    fairness,
  };
}
