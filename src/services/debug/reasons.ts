// Why a signal has its value at a step: the statement that gave it, and the values that the statement read.

import { type Expression, USES_NEXT } from '../../model/expression';
import { unchangedBy } from '../../model/model';
import { encloses } from '../../model/spans';
import type { Variable } from '../../model/variable';
import { Dependencies, type Read, type Use } from './dependencies';
import { conjunctsOf, nextVariablesIn, type Program, type Signal, type Statement, variablesIn } from './program';
import type { DebugRequest, ReasonKind, Sample, ValueReason } from './queries';
import { isChoice, Run } from './run';

export interface Reason {
  readonly kind: ReasonKind;
  /** The places that gave the value: the branches taken, outermost first, or else the statement. */
  readonly uses: readonly Use[];
  readonly dependencies: Dependencies;
  /** For a choice: the values on offer. */
  readonly offered?: string;
}

export class Reasons {
  private readonly unchanged = new Map<unknown, Set<Variable>>();

  constructor(
    private readonly program: Program,
    private readonly run: Run,
    private readonly all: boolean,
  ) {}

  of({ signal, step }: Read): Reason {
    const dependencies = new Dependencies(this.program, this.run, this.all);
    const { variable, definition } = signal;
    const plain = (kind: ReasonKind): Reason => ({ kind, uses: [], dependencies });
    if (!variable) return this.byValue('defined', signal.expression, definition as Statement, step, dependencies);
    if (variable.role === 'input') {
      const limiting =
        variable === this.program.model.interleaving?.selector ? [] : this.program.constraintsOn(variable);
      const uses = this.restrictions(
        limiting.map((statement) => [statement, step]),
        { signal, step },
        dependencies,
      );
      return { kind: 'input', uses, dependencies };
    }
    const action = step > 0 ? this.run.action(step - 1) : undefined;
    const isStart = step === 0 && !this.run.startsInitially;
    const applying = this.program
      .constraintsOn(variable)
      .filter(
        ({ time, action: own }) =>
          time === 'always' || (time === 'step' ? step > 0 && (!own || own === action) : step === 0 && !isStart),
      );
    const stepFor = ({ time }: Statement): number => (time === 'step' ? step - 1 : step);

    for (const statement of applying) {
      const conjuncts = conjunctsOf(statement.expression);
      const assignment = conjuncts.find((part) => part.operator === 'assign' && part.variable === variable);
      if (!assignment) continue;
      // A guarded transition is one conjunction, with its guard first.
      const reason = this.byValue('assigned', assignment.operands[1], statement, stepFor(statement), dependencies);
      if (conjuncts.length > 1) dependencies.add(statement.expression.operands[0], stepFor(statement), statement);
      return reason;
    }
    if (isStart) return plain('start');
    if (step > 0 && this.isUnchanged(variable, step - 1)) {
      dependencies.reads.push({ signal, step: variable.role === 'frozen' ? 0 : step - 1 });
      return plain('kept');
    }
    const uses = this.restrictions(
      applying.map((statement) => [statement, stepFor(statement)]),
      { signal, step },
      dependencies,
    );
    return uses.length > 0 ? { kind: 'constrained', uses, dependencies } : plain('free');
  }

  /** A value is no reason for itself. */
  private restrictions(
    statements: readonly [Statement, number][],
    { signal, step }: Read,
    dependencies: Dependencies,
  ): Use[] {
    const uses = statements.flatMap(([statement, at]) =>
      this.restricting(statement, signal.variable as Variable, at, dependencies),
    );
    for (const reads of [dependencies.reads, dependencies.blockers]) {
      const own = reads.findIndex((read) => read.signal === signal && read.step === step);
      if (own >= 0) reads.splice(own, 1);
    }
    return uses;
  }

  private isUnchanged(variable: Variable, step: number): boolean {
    const action = this.run.action(step);
    if (!this.unchanged.has(action)) this.unchanged.set(action, new Set(unchangedBy(this.program.model, action)));
    return this.unchanged.get(action)?.has(variable) as boolean;
  }

  private byValue(
    kind: ReasonKind,
    value: Expression,
    statement: Statement,
    step: number,
    dependencies: Dependencies,
  ): Reason {
    const { taken } = dependencies.add(value, step, statement);
    const uses = taken.length > 0 ? [...taken] : [{ place: statement.span, statement, step }];
    return kind === 'assigned' && isChoice(this.run.evaluate(value, step))
      ? { kind: 'chosen', uses, dependencies, offered: this.run.text(value, step) }
      : { kind, uses, dependencies };
  }

  /**
   * The parts of a constraint that restrict a variable at this step. It goes down through conjunctions, the branch that
   * is taken and the alternative that holds. An alternative that holds whatever the variable's value ends the search.
   */
  private restricting(statement: Statement, variable: Variable, step: number, dependencies: Dependencies): Use[] {
    const { program, run } = this;
    const isNext = statement.time === 'step' && variable.role !== 'input';
    const mentions = (part: Expression): boolean =>
      (isNext ? nextVariablesIn(part) : variablesIn([part])).includes(variable);
    const isGuard = (part: Expression): boolean => !(part.uses & USES_NEXT) && (isNext || !mentions(part));
    const uses: Use[] = [];
    const pending = [{ part: statement.expression, place: statement.span, onTheWay: [] as (() => unknown)[] }];
    for (const { part, place, onTheWay } of pending) {
      const descend = (inner: Expression, at: typeof place, ...more: (() => unknown)[]): unknown =>
        mentions(inner) && pending.push({ part: inner, place: at, onTheWay: [...onTheWay, ...more] });
      const narrowed = (inner: Expression): typeof place =>
        encloses(place, inner.span) && program.sources.slice(place).includes('\n') ? inner.span : place;
      const guards = part.operands.filter(isGuard).map((guard) => () => dependencies.add(guard, step, statement));
      const branch = part.operator === 'case' ? run.branchOf(part, step) : undefined;
      const holding =
        part.operator === 'or' ? part.operands.filter((operand) => run.evaluate(operand, step) === true) : [];
      if (part.operator === 'and')
        for (const operand of part.operands)
          descend(operand, narrowed(operand), ...(part === statement.expression ? [] : guards));
      // An input is explained by whatever allows it.
      else if (holding.length > 0 && (variable.role !== 'input' || holding.every(mentions)))
        holding.every(mentions) && descend(holding[0], guards.length > 0 ? place : narrowed(holding[0]), ...guards);
      else if (
        branch !== undefined &&
        part.operands.slice(0, 2 * branch + 1).every((operand, i) => i % 2 === 1 || isGuard(operand))
      )
        descend(part.operands[2 * branch + 1], program.placeOfBranch(part, branch, statement), () =>
          dependencies.addBranch(part, branch, step, statement),
        );
      else {
        for (const note of [...onTheWay, ...(variable.role === 'input' ? guards : [])]) note();
        const before = dependencies.taken.length;
        const inner = dependencies.add(part, step, program.signalOf(part)?.definition ?? statement).taken.slice(before);
        uses.push(...(inner.length > 0 ? inner : [{ place, statement, step }]));
      }
    }
    return uses;
  }
}

function sentenceOf(
  { kind, offered, uses }: Reason,
  { name, variable }: Signal,
  step: number,
  program: Program,
  run: Run,
): string {
  if (kind === 'chosen') return `A free choice among \`${offered}\`.`;
  if (kind === 'input')
    return variable === program.model.interleaving?.selector
      ? 'The scheduler may choose any process.'
      : uses.length > 0
        ? 'It is an input, so it may have any value that this allows:'
        : 'It is an input, so it may have any value at each step.';
  if (kind === 'start') return 'This path starts here.';
  if (kind === 'kept')
    return variable?.role === 'frozen'
      ? 'It keeps its first value for ever.'
      : `\`${run.action(step - 1)?.name}\` moved, and does not assign it.`;
  if (kind !== 'free') return kind === 'constrained' ? 'No assignment gives it. It is constrained by:' : '';
  if (step === 0) return `Nothing constrains the first value of \`${name}\`, so it may start with any.`;
  const isEverConstrained = program.constraintsOn(variable as Variable).some(({ time }) => time !== 'initial');
  return `Nothing constrains \`${name}\`${isEverConstrained ? ' at this step, so it may take any value' : ', so it may take any value at each step'}.`;
}

export function explainValue(program: Program, { excerpt, step, signal: wanted }: DebugRequest<'value'>): ValueReason {
  const signal =
    typeof wanted === 'number' ? program.signals[wanted] : program.signals.find(({ name }) => name === wanted);
  if (!signal) throw new Error('The model has no such variable.');
  const run = new Run(program.model, excerpt);
  const reason = new Reasons(program, run, false).of({ signal, step });
  const sampleOf = ({ signal: { id, name, expression, variable }, step: at }: Read): Sample => ({
    id,
    name: variable && variable === program.model.interleaving?.selector ? 'moves next' : name,
    step: at,
    value: run.text(expression, variable?.role === 'frozen' ? step : at) ?? '?',
  });
  const { reads, blockers } = reason.dependencies;
  const places = new Map(reason.uses.map(({ place }) => [place.start, place]));
  const innermost = [...places.values()].filter(
    (outer, _, all) => !all.some((inner) => inner !== outer && encloses(outer, inner)),
  );
  return {
    kind: reason.kind,
    sample: sampleOf({ signal, step }),
    sentence: sentenceOf(reason, signal, step, program, run),
    step: reason.uses[0]?.step ?? step,
    lines: innermost.map((place) => ({
      ...program.quote(place),
      instance: reason.uses.find((use) => use.place === place)?.statement.instance ?? '',
    })),
    reads: reads.map(sampleOf),
    blockers: blockers.map(sampleOf),
  };
}
