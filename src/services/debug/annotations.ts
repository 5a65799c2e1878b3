// One step of a run, as marks on the text.
import type { Occurrence } from '../../languages/observer';
import type { Expression } from '../../model/expression';
import type { Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import type { Variable } from '../../model/variable';
import { shorten } from '../explain';
import { addTo, conjunctsOf, type Program, type Statement } from './program';
import type { AnnotatedStep, Annotation, DebugAnswer, DebugRequest, StepRequest } from './queries';
import { Reasons } from './reasons';
import { isChoice, Run } from './run';

const LONGEST_VALUE = 32;
const MOST_ELEMENTS = 8;

const overlap = (left: Span, right: Span): boolean => left.start < right.end && right.start < left.end;

/** For each module: the user's choice, or else the instance nearest to the process that moves. */
function modulesOf(
  { model }: Program,
  run: Run,
  { step, instances: chosen = [] }: StepRequest,
): AnnotatedStep['modules'] {
  const byModule = new Map<string, string[]>();
  for (const { module, path } of model.instances) addTo(byModule, module, path);
  const action = run.action(step);
  const mover = action?.instance ?? action?.name ?? '';
  const isNear = (path: string): boolean => `${path}.`.startsWith(`${mover}.`) || `${mover}.`.startsWith(`${path}.`);
  return [...byModule].map(([name, instances]) => ({
    name,
    instances,
    shown: [...chosen, mover].find((path) => instances.includes(path)) ?? instances.find(isNear) ?? instances[0],
  }));
}

/** The values of what is written once, and stands for several things: an array, or a line in a loop. */
function listed(values: readonly string[]): string {
  if (values.length === 1) return values[0];
  const short = values.slice(0, MOST_ELEMENTS).map((value) => (/^(TRUE|FALSE)$/.test(value) ? value[0] : value));
  return `[${short.join(' ')}${values.length > MOST_ELEMENTS ? ' …' : ''}]`;
}

class Annotator {
  private readonly marks = new Map<string, { kind: Annotation['kind']; span: Span; values: string[] }>();
  /** By instance: the parts of the text that apply at this step, and the parts of those that do not. */
  private readonly active = new Map<string, Span[]>();
  private readonly skipped = new Map<string, Span[]>();
  private readonly targets = new Map<Variable, Statement[]>();

  constructor(
    private readonly program: Program,
    private readonly run: Run,
    private readonly step: number,
  ) {}

  get annotations(): Annotation[] {
    const marks = [...this.marks.values()];
    // In a loop, one line may stand for a transition that moves and for others that wait.
    const busy = new Set([...this.active.values()].flat().map(({ start }) => start));
    return marks
      .filter(({ kind, span }) => kind !== 'idle' || !busy.has(span.start))
      .map(({ kind, span, values }) => ({
        kind,
        location: this.program.sources.locate(span),
        ...(values.length > 0 && { text: shorten(listed(values), LONGEST_VALUE) }),
      }));
  }

  mark(kind: Annotation['kind'], span: Span, value?: string): void {
    const key = `${kind} ${span.start} ${span.end}`;
    const mark = this.marks.get(key) ?? { kind, span, values: [] };
    this.marks.set(key, mark);
    if (value !== undefined) mark.values.push(value);
  }

  value(span: Span, expression: Expression): void {
    const value = this.run.text(expression, this.step);
    if (value !== undefined) this.mark('value', span, value);
  }

  statement(statement: Statement): void {
    const { run, step } = this;
    const { time, action, span, instance, expression } = statement;
    if (time === 'initial' && (step > 0 || !run.startsInitially)) return;
    if (action && action !== run.action(step)) {
      if (run.action(step)) this.mark('idle', span);
      return;
    }
    addTo(this.active, instance, span);
    if (action && expression.operator !== 'assign') this.mark('taken', span);
    for (const part of conjunctsOf(expression)) {
      if (part.operator !== 'assign') continue;
      addTo(this.targets, part.variable, statement);
      if (isChoice(run.evaluate(part.operands[1], step))) this.mark('choice', this.branches(statement).at(-1) ?? span);
    }
    for (const branch of this.branches(statement)) this.mark('taken', branch);
  }

  /** The names in the parts that apply. The target of an assignment shows its change. */
  names(instance: string, occurrences: readonly Occurrence[]): void {
    const { run, step } = this;
    const [active = [], skipped = []] = [this.active.get(instance), this.skipped.get(instance)];
    const nexts = occurrences.filter(({ expression, isName }) => !isName && expression.operator === 'next');
    const seen = new Set<string>();
    for (const occurrence of occurrences) {
      const { span, expression, isName } = occurrence;
      const within = (outer: Span): boolean => encloses(outer, span);
      const isShown = isName ? !nexts.some((next) => within(next.span)) : nexts.includes(occurrence);
      const key = `${span.start} ${span.end} ${this.program.signalOf(expression)?.id}`;
      if (!isShown || !active.some(within) || skipped.some(within) || seen.size === seen.add(key).size) continue;
      const assignments = expression.operator === 'variable' ? this.targets.get(expression.variable) : undefined;
      const isTarget = assignments?.some(
        ({ time, span: whole }) => time === 'step' && within(whole) && this.isLeftSide(span, whole),
      );
      const after = isTarget ? run.text(expression, step + 1) : undefined;
      if (after === undefined) this.value(span, expression);
      else
        this.mark(
          'value',
          span,
          after === run.text(expression, step) ? after : `${run.text(expression, step)} → ${after}`,
        );
    }
  }

  /** A target is followed by `:=`, or by the first `=` of its statement. */
  private isLeftSide(name: Span, statement: Span): boolean {
    const { sources } = this.program;
    return (
      sources.slice({ start: name.end, end: statement.end }).trimStart().startsWith(':=') ||
      /^(next|gate)\W*$/.test(sources.slice({ start: statement.start, end: name.start }))
    );
  }

  /** The written branches that a statement takes, outermost first. */
  private branches(statement: Statement): Span[] {
    const own = new Set(this.program.nodesOf(statement));
    const taken: Span[] = [];
    const pending: [Expression, number][] = [[statement.expression, this.step]];
    for (const [node, step] of pending) {
      if (!own.delete(node)) continue;
      const branch = node.operator === 'case' ? this.run.branchOf(node, step) : undefined;
      const written =
        (node.operator === 'case' && node.branches?.filter((each) => encloses(statement.span, each))) || [];
      for (const [i, span] of written.entries())
        if (i === branch) taken.push(span);
        else addTo(this.skipped, statement.instance, span);
      const operands =
        node.operator !== 'case'
          ? node.operands
          : branch === undefined
            ? []
            : node.operands.slice(2 * branch, 2 * branch + 2);
      for (const operand of operands) pending.push([operand, node.operator === 'next' ? step + 1 : step]);
    }
    return taken;
  }
}

export function annotateStep(program: Program, request: DebugRequest<'annotations'>): AnnotatedStep {
  const { model, sources, observations, signals, statements } = program;
  const { step, from, to, file } = request;
  const run = new Run(model, request.excerpt);
  const modules = modulesOf(program, run, request);
  const shown = new Set(modules.map((module) => module.shown));
  const lines = sources.spanOfLines(from, to, file);
  const isInSight = ({ instance, span }: { instance: string; span: Span }): boolean =>
    shown.has(instance) && overlap(lines, span);
  const annotator = new Annotator(program, run, step);
  const reasons = new Reasons(program, run, false);
  for (const variable of model.variables.filter(isInSight)) {
    if (variable === model.interleaving?.selector) continue;
    const signal = signals[variable.index];
    annotator.value(variable.span, signal.expression);
    if (run.has(step - 1) || step === 0)
      if (reasons.of({ signal, step }).kind === 'free') annotator.mark('choice', variable.span);
  }
  for (const { nameSpan, expression } of observations.definitions.filter(isInSight))
    annotator.value(nameSpan, expression);
  for (const statement of statements.filter(isInSight)) annotator.statement(statement);
  for (const instance of shown)
    annotator.names(instance, observations.occurrences.get(instance)?.filter(isInSight) ?? []);
  return { annotations: annotator.annotations, modules: modules.filter(({ instances }) => instances.length > 1) };
}

export function hoverStep(program: Program, request: DebugRequest<'hover'>): DebugAnswer<'hover'> {
  const { model, sources, observations } = program;
  const { step, line, column, word } = request;
  const run = new Run(model, request.excerpt);
  const start = sources.spanOfLines(line, line).start + column - 1;
  const here = { start, end: start + 1 };
  const shown = new Set(modulesOf(program, run, request).map((module) => module.shown));
  const named = model.mealy
    ? [...program.signals, ...observations.definitions].filter(({ name }) => name === word)
    : [];
  const candidates = [
    ...[...shown].flatMap((instance) => observations.occurrences.get(instance) ?? []),
    ...model.variables
      .filter(({ instance }) => shown.has(instance))
      .map(({ index, span }) => ({ span, expression: program.signals[index].expression })),
    ...observations.definitions
      .filter(({ instance }) => shown.has(instance))
      .map(({ nameSpan, expression }) => ({ span: nameSpan, expression })),
    ...named.slice(0, 1).map(({ expression }) => ({ span: here, expression })),
  ].filter(({ span }) => encloses(span, here));
  const length = ({ span }: { span: Span }): number => span.end - span.start;
  const [smallest] = candidates.sort((left, right) => length(left) - length(right));
  if (!smallest) return null;
  const isUnderNext = candidates.some(
    (outer) => outer.expression.operator === 'next' && length(outer) > length(smallest),
  );
  const alike = new Map(
    candidates
      .filter((each) => length(each) === length(smallest))
      .map(({ expression }) => [program.signalOf(expression) ?? expression, expression]),
  );
  const values = [...alike.values()].flatMap((expression) => run.text(expression, isUnderNext ? step + 1 : step) ?? []);
  const text = smallest.span === here ? (word as string) : program.text(smallest.span, 60);
  return values.length === 0
    ? null
    : { ...sources.locate(smallest.span), text: isUnderNext ? `next(${text})` : text, value: listed(values) };
}
