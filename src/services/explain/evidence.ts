import { type Bdd, FALSE, not } from '../../bdd';
import type { BddEngine } from '../../engines/bdd/engine';
import { Evidence as EvidenceBuilder, mayBranch, type Part } from '../../engines/bdd/traces/evidence';
import { PathBuilder } from '../../engines/bdd/traces/path-builder';
import { isAboutSteps } from '../../model/expression';
import type { Formula } from '../../model/formula';
import { Interpreter } from '../../model/interpreter';
import { evaluateOnLasso } from '../../model/lasso';
import { isLinear } from '../../model/model';
import type { Path } from '../../model/replay';
import { traceOf } from '../check';
import type { Answers } from './answers';
import type { Evidence, EvidencePart, EvidencePath, QueryRequest } from './queries';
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

type Request = QueryRequest<'evidence'>;

/** The parts of the evidence. There is one, the formula itself, unless its value needs several subformulas. */
function findParts({ ctl, sets, outline }: Evaluated, formula: Formula, at: Request['at']): Part[] {
  const { bdd, machine } = ctl;
  const builder = new EvidenceBuilder(ctl, sets);
  const from = (path: PathBuilder): Part[] =>
    path.endsIn(ctl.fair)
      ? builder.branch(path, formula)
      : [{ formula, step: 0, path, isComplete: true, throughout: [] }];
  if (at) {
    const path = new PathBuilder(machine, readState(machine.encoding, at));
    if (!path.endsIn(ctl.universe)) throw new Error('This is no state of the model.');
    return from(path);
  }
  if (machine.initial === FALSE) throw new Error('The model has no initial state.');
  const starts = bdd.and(machine.initial, ctl.fair);
  if (starts === FALSE) return from(new PathBuilder(machine, bdd.pick(machine.initial)));
  // A failure is preferred for the whole formula, and for a part whichever value a path can show.
  const holds = sets.get(formula) as Bdd;
  const preferred = bdd.and(starts, formula !== outline.formula && formula.operator[0] === 'E' ? holds : not(holds));
  return from(builder.start(preferred === FALSE ? starts : preferred, formula));
}

/** A path with the values along it. */
function annotate({ outline, sets, ctl }: Evaluated, path: Path): Pick<EvidencePath, 'trace' | 'values' | 'fairness'> {
  const { bdd, encoding, model } = ctl.machine;
  const { states, loopStart } = path;
  const points = states.map((state) => encoding.encode(state));
  const steps = states.map((state, i) => {
    const successor = states[i + 1] ?? states[loopStart ?? -1];
    return successor && new Interpreter(state, new Interpreter(successor));
  });
  const onLasso =
    isLinear(outline.property) && loopStart !== null
      ? evaluateOnLasso(outline.formula, { states, loopStart })
      : undefined;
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
  return { trace: traceOf(model, path), values, fairness };
}

/** The evidence of one path for `formula`, which has the value `holds` at the path's state `step`. */
function describePath(
  evaluated: Evaluated,
  path: Path,
  { formula, step = 0, throughout = [] }: Pick<Part, 'formula'> & Partial<Part>,
  isCounterexample = false,
): EvidencePath {
  const { outline, sets, ctl } = evaluated;
  const { bdd, encoding } = ctl.machine;
  const { states, loopStart } = path;
  const annotated = annotate(evaluated, path);
  const point = encoding.encode(states[step]);
  const id = outline.parts.findIndex((part) => part.formula === formula);
  const value = annotated.values[id]?.[step] ?? (id < 0 ? bdd.evaluate(sets.get(formula) as Bdd, point) : true);
  const holds = value && !(isCounterexample && id === 0);
  const isOneState =
    states.length === step + 1 &&
    loopStart === null &&
    formula.operator[0] !== (holds ? 'E' : 'A') &&
    !(isCounterexample && formula.expression);
  const isFair = isLinear(outline.property) || bdd.evaluate(ctl.fair, point);
  const rest = { states: states.slice(step), loopStart, claims: [] };
  const further = throughout.map(
    (operand) =>
      ` That rests on the value of “${shorten(outline.text(operand), 60)}” at each step: open one to see why.`,
  );
  return {
    holds,
    kind: isOneState ? 'state' : holds ? 'witness' : 'counterexample',
    summary: summarize(formula, outline.text(formula), holds, rest, isFair) + further.join(''),
    ...(further.length > 0 && { restsOn: further.join('').trim() }),
    ...annotated,
  };
}

function describeParts(
  evaluated: Evaluated,
  formula: Formula,
  found: readonly Part[],
  paths: readonly Path[],
): Evidence {
  const { outline, sets, ctl } = evaluated;
  const parts = found.map((part, i): EvidencePart => {
    const described = { ...describePath(evaluated, paths[i], part), text: outline.text(part.formula), step: part.step };
    return part.isComplete ? described : { ...described, kind: 'unlisted', summary: 'Open it to see why.' };
  });
  const first = parts.find(({ kind }) => kind !== 'state') ?? parts[0];
  const holds = ctl.bdd.evaluate(sets.get(formula) as Bdd, ctl.machine.encoding.encode(paths[0].states[0]));
  const together = parts.length === 2 ? 'both of these' : `all ${parts.length} of these`;
  return {
    holds,
    kind: first.kind === 'state' && first.step === 0 ? 'state' : holds ? 'witness' : 'counterexample',
    summary: `“${shorten(outline.text(formula), 80)}” ${holds ? 'holds' : 'fails'} because of ${together}. No one path shows it all.`,
    trace: first.trace,
    values: first.values,
    fairness: first.fairness,
    parts,
  };
}

export function explainEvidence(
  { engine, subjects, answers }: { engine: BddEngine; subjects: Subjects; answers: Answers },
  { of: { source, id }, at }: Request,
): Evidence {
  const { bdd, encoding } = engine.symbolic;
  const { reachability } = engine.whole;
  const isOutside =
    at && reachability.states !== undefined && !bdd.evaluate(reachability.states, readState(encoding, at));
  const evaluated = subjects.evaluate(source, isOutside ? 'all' : subjects.cheapestUniverse);
  const { outline, sets } = evaluated;
  const formula = outline.part(id);
  const linear = isLinear(outline.property);
  // The check's own counterexample is one path, so it serves only where one is enough.
  const counterexample =
    linear || (id === 0 && !at && !(sets.has(formula) && mayBranch(formula)))
      ? answers.counterexampleOf(source)
      : undefined;
  if (!counterexample && !sets.has(formula))
    throw new Error(
      linear
        ? 'The formula holds on every fair path, so no single path shows it.'
        : 'This property has no evidence to show.',
    );
  if (counterexample) return describePath(evaluated, counterexample, { formula }, true);
  const parts = findParts(evaluated, formula, at);
  const paths = parts.map(({ path }) => path.finish(!at));
  return parts.length > 1
    ? describeParts(evaluated, formula, parts, paths)
    : describePath(evaluated, paths[0], parts[0]);
}
