// Why there is no successor, no initial state or no fair path: the fewest constraints that rule it out together.
import { type Assignment, type Bdd, FALSE, not } from '../../bdd';
import { Compiler } from '../../engines/bdd/compiler';
import { withinTypes } from '../../engines/bdd/meaning/faults';
import { finish, inOneSlice, type Slices } from '../../engines/engine';
import { constant } from '../../model/build';
import { type Expression, isAboutSteps } from '../../model/expression';
import { type Action, type Model, unchangedBy } from '../../model/model';
import type { Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import { substitution } from '../../model/substitute';
import { formatDomain, type Variable } from '../../model/variable';
import { readState } from '../explain';
import { type Context, decide } from './context';
import { Dependencies } from './dependencies';
import { minimalConflict } from './minimal-subset';
import { conjunctsOf, nextVariablesIn, type Program, type Statement } from './program';
import { code, enumerate } from './prose';
import type { Conflict, DebugRequest } from './queries';
import { Run } from './run';

/** A conjunct of a constraint. */
export interface Requirement {
  readonly expression: Expression;
  readonly statement: Statement;
  readonly span: Span;
}

const MOST_VALUES = 4;

function requirementsOf(program: Program, statement: Statement): Requirement[] {
  const { expression, span, action } = statement;
  const conjuncts = action
    ? [expression]
    : conjunctsOf(expression, (part) => part !== expression && !encloses(span, part.span));
  return conjuncts.map((part) => ({
    expression: part,
    statement,
    span: conjuncts.length > 1 && encloses(span, part.span) && !program.signalOf(part) ? part.span : span,
  }));
}

/** The simulator's constraint, which is about the new state and the inputs. */
function wishOf({ explainer, program }: Context, text = ''): Requirement[] {
  const formula = text.trim() ? explainer.subjects.readCondition(text).outline?.formula : undefined;
  if (!formula?.expression) return [];
  return requirementsOf(program, {
    name: text,
    instance: '',
    expression: formula.expression,
    span: formula.span,
    time: 'always',
  });
}

/**
 * The types, and the frame conditions of interleaving, are taken for granted. Undefined if there is no conflict.
 * Without `from` it is about the first state.
 */
export function findConflict(context: Context, from?: Assignment, constraint?: string): Requirement[] | undefined {
  const { program } = context;
  const { model } = program;
  const { bdd, encoding } = context.progress.symbolic;
  const state = from && encoding.decode(from);
  const inState = substitution((node) =>
    node.operator === 'next'
      ? node
      : state && node.operator === 'variable' && node.variable.role !== 'input'
        ? constant(state[node.variable.index], node.span, node.type)
        : undefined,
  );
  const isSelected = (action: Action): Bdd => encoding.hasValue(model.interleaving?.selector as Variable, action.name);
  const compiler = new Compiler(encoding);
  const truthOf = ({ expression, statement: { time, action } }: Requirement): Bdd => {
    if (time !== 'step') return from ? encoding.primed(compiler.truth(expression)) : compiler.truth(expression);
    const holds = compiler.truth(inState(expression));
    return action ? bdd.or(not(isSelected(action)), holds) : holds;
  };
  const frameOf = (action: Action): Bdd => {
    const kept = unchangedBy(model, action).flatMap(({ index }) => encoding.bitsOf[index]);
    return action.stutters ? FALSE : bdd.and(isSelected(action), encoding.primed(bdd.cube(kept, from)));
  };
  const frozen = model.variables.flatMap(({ role, index }) => (role === 'frozen' ? encoding.bitsOf[index] : []));
  const granted = !from
    ? not(FALSE)
    : model.interleaving
      ? bdd.orAll(model.interleaving.actions.map(frameOf))
      : bdd.cube(frozen, from);
  const own = program.statements.filter(({ time }) => time === 'always' || time === (from ? 'step' : 'initial'));
  const requirements = [
    ...wishOf(context, constraint),
    ...own.flatMap((statement) => requirementsOf(program, statement)),
  ];
  const truths = new Map(requirements.map((requirement) => [requirement, truthOf(requirement)]));
  const conflicts = (subset: Requirement[]): boolean =>
    bdd.discarding(
      () => withinTypes(encoding, bdd.andAll([granted, ...subset.map((each) => truths.get(each) as Bdd)])) === FALSE,
    );
  return conflicts(requirements)
    ? finish(minimalConflict(requirements, (subset) => inOneSlice(() => conflicts(subset))))
    : undefined;
}

/** A member, narrowed to the branch that applies, with the values that make it apply. */
function describeMember(
  program: Program,
  { expression, statement, span }: Requirement,
  run?: Run,
): Conflict['members'][number] {
  const { instance, time, action } = statement;
  if (!run || time !== 'step') return { ...program.quote(span), instance, reason: '' };
  const part =
    action && expression.operator === 'and' && run.evaluate(expression.operands[0], 0) === false
      ? expression.operands[0]
      : expression;
  const { taken, reads } = new Dependencies(program, run, false).add(part, 0, statement);
  const values = reads
    .slice(0, MOST_VALUES)
    .map(({ signal }) => code(`${signal.name} = ${run.text(signal.expression, 0)}`));
  const place =
    taken.length > 0 && taken.every((use) => encloses(use.place, taken[taken.length - 1].place))
      ? taken[taken.length - 1].place
      : span;
  const isFalse = !isAboutSteps(part) && run.evaluate(part, 0) === false;
  const here =
    values.length > 0 ? `${enumerate(values, MOST_VALUES)}${reads.length > MOST_VALUES ? ', among others' : ''}` : '';
  return { ...program.quote(place), instance, reason: here && `${isFalse ? 'False, since' : 'Here'} ${here}.` };
}

function summarize(program: Program, members: readonly Requirement[], isStep: boolean, isWished: boolean): string {
  const outcome = isWished ? 'That step is refused' : isStep ? 'There is no next state' : 'There is no initial state';
  if (program.model.stuck && isStep && !isWished) return 'No transition is enabled.';
  if (members.length === 2) return `${outcome}: these two cannot both hold.`;
  if (members.length > 2)
    return `${outcome}: these ${members.length} cannot all hold, though any ${members.length - 1} can.`;
  const [{ expression, statement }] = members;
  const bounded = (statement.time === 'step' ? nextVariablesIn(expression) : []).filter(
    ({ type, values }) => type.kind === 'integer' && !values,
  );
  const types =
    bounded.length > 0 && bounded.length <= 2
      ? `, with ${enumerate(bounded.map((variable) => code(`${variable.name} : ${formatDomain(variable)}`)))}`
      : '';
  const alternatives =
    expression.operator === 'or' && expression.operands.length > 2
      ? ` None of its ${expression.operands.length} alternatives applies.`
      : '';
  return `${outcome}: this cannot hold${types}.${alternatives}`;
}

export function explainConflict(context: Context, { from, constraint }: DebugRequest<'conflict'>): Conflict | null {
  const { program, progress } = context;
  const members = findConflict(context, from && readState(progress.symbolic.encoding, from), constraint);
  if (!members?.length) return null;
  const run = from && new Run(program.model, { states: [from], loopStart: null });
  const isWished = members.some(({ span }) => program.sources.locate(span).formula !== undefined);
  return {
    summary: summarize(program, members, from !== undefined, isWished),
    members: members.map((member) => describeMember(program, member, run)),
  };
}

export const NO_FAIR_PATH = {
  kind: 'ltl',
  formula: {
    operator: 'atom',
    operands: [],
    expression: constant(false, { start: 0, end: 0 }),
    span: { start: 0, end: 0 },
  },
} as const;

/** CTL takes no notice of compassion. */
export function* explainUnfairness(
  context: Context,
  { isLinear }: DebugRequest<'unfairness'>,
): Slices<Conflict | null> {
  const { program } = context;
  const { justice, compassion, temporalJustice = [] } = program.model;
  const all = [...justice, ...temporalJustice, ...(isLinear ? compassion.map(([request]) => request) : [])];
  function* conflicts(subset: typeof all): Slices<boolean> {
    const model: Model = {
      ...program.model,
      justice: justice.filter((each) => subset.includes(each)),
      temporalJustice: temporalJustice.filter((each) => subset.includes(each)),
      compassion: compassion.filter(([request]) => subset.includes(request)),
    };
    return (yield* decide(context, NO_FAIR_PATH, Number.POSITIVE_INFINITY, { model }))?.verdict === 'true';
  }
  const members = (yield* conflicts(all)) ? yield* minimalConflict(all, conflicts) : [];
  if (members.length === 0) return null;
  return {
    summary: `No path from an initial state meets ${members.length === 1 ? 'this fairness constraint' : `all ${members.length} of these fairness constraints`} infinitely often.`,
    members: members.map((member) => ({
      ...program.quote(member.span),
      instance: 'instance' in member ? member.instance : '',
      reason: '',
    })),
  };
}
