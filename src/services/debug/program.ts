// A model with its text: which statement, in which instance, each expression comes from.

import type { Definition, Observer, Occurrence } from '../../languages/observer';
import { reference } from '../../model/build';
import type { Expression } from '../../model/expression';
import { USES_NEXT } from '../../model/expression';
import type { Action, Constraint, Model } from '../../model/model';
import type { Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { encloses } from '../../model/spans';
import type { Variable } from '../../model/variable';
import { shorten } from '../explain';
import type { SourceMap } from '../load';
import type { Quotation } from './queries';

/** A constraint or a definition. */
export interface Statement extends Constraint {
  readonly time: 'initial' | 'always' | 'step' | 'definition';
  /** Set if it applies only to this action's steps. */
  readonly action?: Action;
}

/** A variable or a definition: what has a name, and a value at each step. */
export interface Signal {
  readonly id: number;
  readonly name: string;
  readonly expression: Expression;
  readonly variable?: Variable;
  readonly definition?: Statement;
}

export class Observations implements Observer {
  readonly occurrences = new Map<string, Occurrence[]>();
  readonly definitions: Definition[] = [];
  private readonly defined = new Map<string, Set<Expression>>();

  noteOccurrence(occurrence: Occurrence): void {
    if (occurrence.expression.operator !== 'constant') addTo(this.occurrences, occurrence.instance, occurrence);
  }

  noteDefinition(definition: Definition): void {
    const known = this.defined.get(definition.name) ?? new Set();
    if (!known.has(definition.expression)) this.definitions.push(definition);
    this.defined.set(definition.name, known.add(definition.expression));
  }
}

export function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!groups.get(key)?.push(value)) groups.set(key, [value]);
}

const LONGEST_QUOTATION = 100;

export class Program {
  /** The variables, at their own indices, and then the definitions. */
  readonly signals: Signal[];
  readonly statements: Statement[];
  private readonly signalsByExpression = new Map<Expression, Signal>();
  private mentions?: Map<Variable, Statement[]>;

  constructor(
    readonly model: Model,
    readonly sources: SourceMap,
    readonly observations: Observations,
  ) {
    const timed = (constraints: readonly Constraint[], time: Statement['time'], action?: Action): Statement[] =>
      constraints.map(({ name, instance, expression, span }) => ({ name, instance, expression, span, time, action }));
    this.statements = [
      ...timed(model.initial, 'initial'),
      ...timed(model.invariants, 'always'),
      ...timed(model.transitions, 'step'),
      ...(model.interleaving?.actions ?? []).flatMap((action) =>
        action.stutters ? [] : timed(action.constraints, 'step', action),
      ),
    ];
    this.signals = model.variables.map((variable, id) => ({
      id,
      name: variable.name,
      expression: reference(variable, variable.span),
      variable,
    }));
    for (const { name, instance, expression, span } of observations.definitions) {
      // Another name for a constant, a variable or a definition is no signal of its own.
      if (expression.operands.length === 0 || this.signalsByExpression.has(expression)) continue;
      const definition: Statement = { name, instance, expression, span, time: 'definition' };
      const signal = { id: this.signals.length, name, expression, definition };
      this.signals.push(signal);
      this.statements.push(definition);
      this.signalsByExpression.set(expression, signal);
    }
  }

  signalOf(expression: Expression): Signal | undefined {
    return expression.operator === 'variable'
      ? this.signals[expression.variable.index]
      : this.signalsByExpression.get(expression);
  }

  /** A statement's own nodes: those of the definitions that it uses are left out. */
  nodesOf({ expression }: Pick<Statement, 'expression'>): Expression[] {
    return [
      ...walk([expression], ({ operands }) => operands.filter((operand) => !this.signalsByExpression.has(operand))),
    ];
  }

  /** The constraints that speak of a variable: of its next value, if it is a state variable and they are about steps. */
  constraintsOn(variable: Variable): readonly Statement[] {
    if (!this.mentions) {
      this.mentions = new Map();
      for (const statement of this.statements)
        for (const each of constrainedBy(statement)) addTo(this.mentions, each, statement);
    }
    return this.mentions.get(variable) ?? [];
  }

  /** The place of a case's branch. Of one that takes several lines, it is the line of its value. */
  placeOfBranch(node: Expression, branch: number, statement: Statement): Span {
    const { span: value } = node.operands[2 * branch + 1];
    const written = node.operator === 'case' ? node.branches?.[branch] : undefined;
    if (!written) return encloses(statement.span, value) && !this.isOneLine(statement.span) ? value : statement.span;
    const before = this.sources.slice({
      start: written.start,
      end: encloses(written, value) ? value.start : written.end,
    });
    const skipped = /^[\s\S]*\n\s*/.exec(before)?.[0].length ?? 0;
    return { start: written.start + skipped, end: written.end };
  }

  /** Without comments, and on one line. */
  text(span: Span, length = LONGEST_QUOTATION): string {
    const plain = this.sources
      .slice(span)
      .replace(/\/--.*?--\//gs, ' ')
      .replace(/(\s)--.*/g, '$1');
    return shorten(plain.replace(/\s+/g, ' ').trim(), length);
  }

  /** A place that is a bare name or value, as each statement of a netlist is, is quoted with its line. */
  quote(span: Span): Quotation {
    const isBare = !/[\s:=]/.test(this.sources.slice(span));
    return {
      ...this.sources.locate(span),
      text: this.text(isBare || this.model.mealy ? this.sources.widenToLines(span) : span),
    };
  }

  /** As it is written within a place, where a definition or a parameter stands by its name. */
  written(expression: Expression, place: Span, length: number): string {
    const isOwn = encloses(place, expression.span) && !this.signalOf(expression)?.definition;
    const uses = isOwn ? [] : [...this.observations.occurrences.values()].flat();
    const use = uses.find((each) => each.expression === expression && encloses(place, each.span));
    return this.text(use?.span ?? expression.span, length);
  }

  /** By its name if it has one. */
  describe(expression: Expression): string {
    const negated = expression.operator === 'not' && this.signalOf(expression.operands[0]);
    return this.signalOf(expression)?.name ?? (negated ? `!${negated.name}` : this.text(expression.span, 60));
  }

  private isOneLine(span: Span): boolean {
    return !this.sources.slice(span).includes('\n');
  }
}

export function variablesIn(expressions: readonly Expression[]): Variable[] {
  return [...new Set([...walk(expressions)].flatMap((node) => (node.operator === 'variable' ? node.variable : [])))];
}

export function nextVariablesIn(expression: Expression): Variable[] {
  const nodes = walk([expression], ({ operands }) => operands.filter(({ uses }) => uses & USES_NEXT));
  return variablesIn([...nodes].filter(({ operator }) => operator === 'next'));
}

function constrainedBy({ expression, time, action }: Statement): Variable[] {
  if (time === 'definition') return [];
  if (expression.operator === 'assign') return [expression.variable];
  if (time !== 'step') return variablesIn([expression]);
  return [
    ...nextVariablesIn(expression),
    ...(action ? [] : variablesIn([expression]).filter(({ role }) => role === 'input')),
  ];
}

/** The operands of nested conjunctions. */
export function conjunctsOf(
  expression: Expression,
  isOpaque: (part: Expression) => boolean = () => false,
): Expression[] {
  const splits = (part: Expression): boolean => part.operator === 'and' && !isOpaque(part);
  return [...walk([expression], (part) => (splits(part) ? part.operands : []))].filter((part) => !splits(part));
}
