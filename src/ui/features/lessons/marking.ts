// Marks an answer by asking the engine. A lesson holds no solutions, only formulas whose meaning is the solution.

import type { Trace } from '../../../services/check';
import type { Difference } from '../../../services/equivalence';
import type {
  FormulaExplanation,
  FormulaSource,
  QueryAnswer,
  QueryName,
  QueryRequest,
  SetReference,
  StateGraph,
} from '../../../services/explain';
import type { Item } from '../../../services/grade';
import { type Exercise, LessonFault, statesOf } from '../../../services/lessons';
import type { Valuation } from '../../../services/load';
import { isTemporal } from '../../state/formula-parts';
import { plural } from '../../widgets/format';
import { describeState } from '../../widgets/Values';

export type Ask = <Name extends QueryName>(name: Name, request: QueryRequest<Name>) => Promise<QueryAnswer<Name>>;
export type ExerciseOf<Kind> = Extract<Exercise, { kind: Kind }>;

export interface Mark {
  readonly right: boolean;
  readonly message: string;
  /** The lesson's own words on this very mistake. */
  readonly advice?: string;
  /** A path that tells two LTL formulas apart. */
  readonly path?: Trace;
  /** A structure that tells two formulas apart, where this model does not. */
  readonly difference?: Difference;
}

const MAX_PICKED_FROM = 24;
const KEYWORD = /^\s*(CTLSPEC|LTLSPEC|SPEC|ctl|ltl)\s/;

function wrong(message: string): Mark {
  return { right: false, message };
}

function errorIn({ diagnostics }: FormulaExplanation): string | undefined {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error && `Column ${error.column}: ${error.message}`;
}

function hasTemporalPart({ parts }: FormulaExplanation): boolean {
  return parts.some(isTemporal);
}

function isLinear(formula: FormulaExplanation): boolean {
  return formula.kind === 'ltl' && hasTemporalPart(formula);
}

/** One of the lesson's own formulas, where an error is the author's. */
async function readOwn(ask: Ask, { line, universe }: Exercise, source: FormulaSource): Promise<FormulaExplanation> {
  const formula = await ask('formula', { source, universe });
  const error = errorIn(formula);
  if (error) throw new LessonFault(line, `A formula of this exercise has an error. ${error}`);
  return formula;
}

export async function statesToPickFrom(ask: Ask, exercise: ExerciseOf<'pick'>): Promise<StateGraph> {
  if (exercise.source) await readOwn(ask, exercise, exercise.source);
  const graph = await ask('graph', { universe: exercise.universe, maxNodes: MAX_PICKED_FROM });
  if (graph.complete) return graph;
  throw new LessonFault(exercise.line, `“pick” needs a model of at most ${MAX_PICKED_FROM} states.`);
}

/** `picked` has the ids of states. */
export async function markPicked(ask: Ask, exercise: ExerciseOf<'pick'>, picked: ReadonlySet<string>): Promise<Mark> {
  const { nodes } = await statesToPickFrom(ask, exercise);
  const states = nodes.map(({ values }) => values);
  const [inside] = await ask('membership', { sets: [exercise.set], states, universe: exercise.universe });
  const [first, ...others] = nodes.filter(({ id }, index) => picked.has(id) !== (inside[index] === 'all'));
  if (!first) return { right: true, message: `The set has ${plural(picked.size, 'state')}.` };
  const fault = picked.has(first.id) ? 'does not belong in the set' : 'is missing';
  const more = others.length > 0 ? ` Look again at ${plural(others.length, 'other state')} too.` : '';
  return wrong(`The state ${describeState(first.values)} ${fault}.${more}`);
}

export async function markNodes(ask: Ask, exercise: ExerciseOf<'nodes'>, typed: string): Promise<Mark> {
  if (!/^\d+$/.test(typed.trim())) return wrong('Give a whole number.');
  await readOwn(ask, exercise, { text: exercise.formula });
  const { size } = await ask('diagram', { set: statesOf(exercise.formula, 'all'), maxNodes: 1 });
  if (Number(typed) === size) return { right: true, message: `It has ${plural(size, 'node')}.` };
  return wrong(`The reduced diagram has ${Number(typed) < size ? 'more' : 'fewer'} nodes than that.`);
}

/** A state of the set. Variables whose values do not matter are left out. */
async function stateIn(ask: Ask, set: SetReference): Promise<Valuation | undefined> {
  const { columns, rows } = await ask('table', { set, maxRows: 1 });
  const values = rows[0]?.cells.flatMap((cell, column) =>
    cell === null ? [] : [[columns[column], cell.split(/, |\.\./)[0]]],
  );
  return values && Object.fromEntries(values);
}

/** Where the first formula holds and the second does not. */
type Separate = (holding: string, failing: string) => Promise<{ where: string; path?: Trace } | undefined>;

function byState(ask: Ask, { universe }: Exercise): Separate {
  return async (holding, failing) => {
    const [of, without] = [statesOf(holding, universe), statesOf(failing, universe)];
    const state = await stateIn(ask, { kind: 'difference', of, without });
    return state && { where: Object.keys(state).length > 0 ? `Where ${describeState(state)}` : 'In every state' };
  };
}

function byPath(ask: Ask, { universe }: Exercise): Separate {
  // The line ends close any comment.
  const operand = (text: string): string => `(${text.replace(KEYWORD, '').replace(/;\s*$/, '')}\n)`;
  return async (holding, failing) => {
    const source = { text: `${operand(holding)} -> ${operand(failing)}` };
    const { verdict } = await ask('formula', { source, universe });
    if (verdict === 'true') return undefined;
    if (verdict !== 'false') throw new Error('The two formulas could not be compared.');
    return { where: 'On this path', path: (await ask('evidence', { of: { source, id: 0 } })).trace };
  };
}

/** A list of the right states would agree with the answer, and so would the question itself; neither is an answer. */
function faultOfForm(given: FormulaExplanation, answer: FormulaExplanation, plain: boolean): string | undefined {
  if (plain && hasTemporalPart(given)) return 'Write it with no temporal operator.';
  if (!plain && hasTemporalPart(answer) && !hasTemporalPart(given)) return 'The sentence needs a temporal operator.';
  if (isLinear(answer)) return isLinear(given) ? undefined : 'Write it in LTL: X, F, G and U, with no A or E.';
  if (given.parts[0]?.states !== undefined) return undefined;
  return 'Write a formula about states. In CTL, each of X, F, G and U comes after an A or an E.';
}

/** The step's own model is tried first, since a state of it tells the student more than a structure made up. */
export async function markFormula(
  ask: Ask,
  exercise: ExerciseOf<'formula'>,
  text: string,
  markEverywhere: (text: string) => Promise<Item[]>,
): Promise<Mark> {
  const mark = await markOnTheModel(ask, exercise, exercise.answer as string, text);
  if (!mark.right || exercise.on === 'model') return mark;
  const [{ passed, undecided, reason, difference }] = await markEverywhere(text);
  if (passed) return { right: true, message: `It is equivalent to ${exercise.answer}, on every model.` };
  if (undecided) return { right: true, message: `${mark.message} Whether it does on every model was not decided.` };
  return { ...wrong(`It happens to agree on this model. ${reason}`), difference };
}

async function markOnTheModel(ask: Ask, exercise: ExerciseOf<'formula'>, right: string, text: string): Promise<Mark> {
  const answer = await readOwn(ask, exercise, { text: right });
  const given = await ask('formula', { source: { text }, universe: exercise.universe });
  const fault = errorIn(given) ?? faultOfForm(given, answer, exercise.plain);
  if (fault) return wrong(fault);

  const separate = (isLinear(answer) ? byPath : byState)(ask, exercise);
  const tooWeak = await separate(text, right);
  const difference = tooWeak ?? (await separate(right, text));
  if (!difference) {
    const scope = isLinear(answer)
      ? 'on every path'
      : `in every ${exercise.universe === 'all' ? '' : 'reachable '}state`;
    return { right: true, message: `It agrees with ${right} ${scope} of this model.` };
  }
  const message = `${difference.where}, your formula is ${tooWeak ? 'true, but should be false' : 'false, but should be true'}.`;
  const mark = { ...wrong(message), path: difference.path };
  for (const { formula, advice } of exercise.mistakes) {
    await readOwn(ask, exercise, { text: formula });
    if (!(await separate(text, formula)) && !(await separate(formula, text))) return { ...mark, advice };
  }
  return mark;
}
