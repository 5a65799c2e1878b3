// Small changes to the text, as changes to the model: another value, or a weaker or no condition.
import * as build from '../../model/build';
import { type Expression, USES_INPUT, USES_NEXT } from '../../model/expression';
import type { Span } from '../../model/problem';
import { encloses } from '../../model/spans';
import { type Bounds, boundsOf, formatValue, join, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { addTo, conjunctsOf, type Program, type Statement, variablesIn } from './program';
import { code } from './prose';

/** An operand of one node, or without `holder` a node wherever it is used. */
export interface Slot {
  readonly holder?: Expression;
  readonly index?: number;
  readonly original: Expression;
}

/** One change to one place of the text, in each instance that has it. */
export interface Mutation {
  readonly place: Span;
  /** `definition` throws a whole definition away. */
  readonly kind: 'value' | 'condition' | 'definition';
  /** Such as "with `idle` in place of `busy`". */
  readonly description: string;
  readonly replacements: readonly (Slot & { readonly replacement: Expression })[];
}

/** A type with no more values offers each of them. */
const MOST_VALUES = 12;
const MOST_ALTERNATIVES = 40;

function valuesOf({ type, values }: Pick<Variable, 'type' | 'values'>): readonly Value[] {
  if (values || type.kind === 'boolean') return values ?? [false, true];
  const bounds = type.kind === 'symbolic' ? undefined : boundsOf(type);
  if (!bounds) return [];
  const { min, max } = bounds;
  return max - min < MOST_VALUES
    ? Array.from({ length: Number(max - min) + 1 }, (_, i) => min + BigInt(i))
    : [min, max];
}

/** Whether a value may stand where the types round it were inferred for `outer`. */
function fitsIn({ type, isSet }: Expression, outer: Expression): boolean {
  const common = join(type, outer.type);
  const [inner, wide] = [common && boundsOf(common), boundsOf(outer.type)];
  return (
    common?.kind === outer.type.kind && inner?.min === wide?.min && inner?.max === wide?.max && (!isSet || outer.isSet)
  );
}

class Mutator {
  private readonly found = new Map<string, Mutation & { replacements: Mutation['replacements'][number][] }>();

  constructor(private readonly program: Program) {}

  get mutations(): Mutation[] {
    return [...this.found.values()];
  }

  statement(statement: Statement): void {
    const { expression, span, time, action } = statement;
    const nodes = this.program.nodesOf(statement);
    const results = new Set<Expression>();
    for (const node of nodes) {
      if (node.operator === 'assign') {
        // A guarded transition compares the value too, to tell whether it would change anything.
        const slot =
          action && node !== expression
            ? { original: node.operands[1] }
            : { holder: node, index: 1, original: node.operands[1] };
        if (
          slot.holder ||
          (encloses(span, slot.original.span) && !this.program.signalOf(slot.original)) ||
          slot.original.operator === 'variable'
        )
          this.result(statement, slot, span, node, results);
      } else if (
        node.operator === 'equal' &&
        node.operands[0].operator === 'next' &&
        node.operands[0].operands[0].operator === 'variable'
      ) {
        if (node.operands[1].operator === 'case') continue;
        const { variable } = node.operands[0].operands[0];
        const slot = { holder: node, index: 1, original: node.operands[1] };
        this.value(
          slot,
          this.placeWithin(statement, node, nodes),
          this.alternatives(slot.original, [], variable, true),
        );
      } else if (node.operator === 'case' && !results.has(node)) {
        const siblings = node.operands.filter((_, i) => i % 2 === 1);
        this.branches(statement, node, (slot, place) => {
          const alternatives = this.alternatives(slot.original, siblings, undefined, false, node);
          if (slot.original.operator !== 'case' && !(slot.original.uses & USES_NEXT))
            this.value(
              slot,
              place,
              alternatives.filter(([, each]) => fitsIn(each, node)),
            );
        });
      }
    }
    if (
      time === 'definition' &&
      expression.type.kind === 'boolean' &&
      !expression.isSet &&
      expression.operator !== 'case'
    ) {
      this.value({ original: expression }, span, this.alternatives(expression, [], undefined, false));
      this.weaken({ original: expression }, span);
    } else if (action && expression.operator === 'and')
      this.condition({ original: expression.operands[0] }, span, 'transition');
    else if (time !== 'definition' && expression.operator !== 'assign' && !action)
      this.add('condition', span, 'without this constraint', { original: expression }, build.constant(true, span));
  }

  /** The value of an assignment, or of a branch within it. */
  private result(
    statement: Statement,
    slot: Slot,
    place: Span,
    assignment: Expression & { operator: 'assign' },
    results: Set<Expression>,
  ): void {
    const leaves: [Slot, Span][] = [];
    const pending: [Slot, Span][] = [[slot, place]];
    for (const [each, at] of pending) {
      const { original } = each;
      if (original.operator !== 'case' || this.program.signalOf(original) || !each.holder) leaves.push([each, at]);
      else if (!results.has(original)) this.branches(statement, original, (...inner) => pending.push(inner));
      if (each.holder) results.add(original);
    }
    const { variable, operands } = assignment;
    const isStep = operands[0].operator === 'next';
    const like = variablesIn([operands[1]]).filter(
      (other) => other !== variable && other.type.kind === variable.type.kind && other.type.kind !== 'boolean',
    );
    const others = like.slice(0, 4).map((other) => build.reference(other, statement.span));
    const values = leaves.map(([{ original }]) => original);
    const given = new Set(values.flatMap((value) => (value.operator === 'constant' ? [value.value] : [])));
    // A value that no branch gives is the likeliest to be missing, and then those of the neighbouring branches.
    const missing = (variable.values ?? [])
      .filter((value) => !given.has(value))
      .slice(0, MOST_VALUES)
      .map((value) => build.constant(value, statement.span));
    for (const [i, [each, at]] of leaves.entries()) {
      const nearest = [...values.keys()]
        .sort((left, right) => Math.abs(left - i) - Math.abs(right - i))
        .slice(0, MOST_ALTERNATIVES)
        .map((k) => values[k]);
      const alternatives = this.alternatives(each.original, [...missing, ...nearest, ...others], variable, isStep);
      this.value(
        each,
        at,
        each.holder ? alternatives : alternatives.filter(([, other]) => !other.isSet && !each.original.isSet),
      );
    }
  }

  private branches(statement: Statement, node: Expression, visit: (slot: Slot, place: Span) => unknown): void {
    for (let index = 0; index < node.operands.length; index += 2) {
      const place = this.program.placeOfBranch(node, index / 2, statement);
      visit({ holder: node, index: index + 1, original: node.operands[index + 1] }, place);
      if (node.operator === 'case' && node.branches && node.operands[index].operator !== 'constant')
        this.condition({ holder: node, index, original: node.operands[index] }, place, 'branch');
    }
  }

  private placeWithin(statement: Statement, node: Expression, nodes: readonly Expression[]): Span {
    const isSpread = this.program.sources.slice(statement.span).includes('\n') && encloses(statement.span, node.span);
    const branches = nodes.flatMap((each) =>
      each.operator === 'case'
        ? (each.branches ?? []).flatMap((branch, i) =>
            encloses(branch, node.span) ? this.program.placeOfBranch(each, i, statement) : [],
          )
        : [],
    );
    return branches.at(-1) ?? (isSpread ? node.span : statement.span);
  }

  /** Each has the text that it would have in the module, so that all instances get the same change. */
  private alternatives(
    original: Expression,
    siblings: readonly Expression[],
    target: Variable | undefined,
    isStep: boolean,
    whole = original,
  ): [string, Expression][] {
    const { span } = original;
    const { type } = target ?? whole;
    const constant = (value: Value): Expression => build.constant(value, span, type.kind === 'word' ? type : undefined);
    const near =
      original.operator === 'constant' && typeof original.value === 'bigint'
        ? [original.value - 1n, original.value + 1n].filter(
            (value) => (boundsOf(type) as Bounds).min <= value && value <= (boundsOf(type) as Bounds).max,
          )
        : [];
    const kept = target && isStep ? [build.reference(target, span)] : [];
    const steps =
      type.kind === 'integer' && kept.length > 0
        ? (['add', 'subtract'] as const).map((operator): [string, Expression] => [
            `${this.textOf(kept[0])} ${operator === 'add' ? '+' : '-'} 1`,
            build.arithmetic(operator, kept[0], constant(1n), span),
          ])
        : [];
    const negation: [string, Expression][] =
      type.kind === 'boolean' && original.operator !== 'constant' && !original.isSet
        ? [[`!(${this.textOf(original)})`, build.not(original, span)]]
        : [];
    const members = original.operator === 'union' ? original.operands : [];
    const plain = [...kept, ...members, ...siblings, ...[...near, ...valuesOf(target ?? whole)].map(constant)].filter(
      (each) =>
        join(each.type, type) && (isStep || !(each.uses & ~original.uses & ~whole.uses & (USES_INPUT | USES_NEXT))),
    );
    const all = new Map([
      ...plain.map((each): [string, Expression] => [this.textOf(each), each]),
      ...negation,
      ...steps,
    ]);
    all.delete(this.textOf(original));
    return [...all].slice(0, MOST_ALTERNATIVES);
  }

  private textOf(expression: Expression): string {
    if (expression.operator === 'constant') return formatValue(expression.value, expression.type);
    const signal = this.program.signalOf(expression);
    return signal
      ? signal.name.slice(this.program.model.mealy ? 0 : signal.name.lastIndexOf('.') + 1)
      : this.program.text(expression.span, 40);
  }

  private value(slot: Slot, place: Span, alternatives: readonly [string, Expression][]): void {
    const isWhole = !slot.holder && this.program.signalOf(slot.original)?.definition !== undefined;
    for (const [text, replacement] of alternatives)
      this.add(
        isWhole ? 'definition' : 'value',
        place,
        isWhole
          ? `with ${code(this.textOf(slot.original))} ${replacement.operator === 'constant' ? `always ${code(text)}` : 'negated'}`
          : `with ${code(text)} in place of ${code(this.textOf(slot.original))}`,
        slot,
        replacement,
      );
  }

  private condition(slot: Slot, place: Span, owner: string): void {
    if (slot.holder || slot.original.operands.length > 0)
      this.add('condition', place, `without this ${owner}`, slot, build.constant(false, place));
    this.weaken(slot, place);
  }

  private weaken(slot: Slot, place: Span): void {
    const { original } = slot;
    if (this.program.signalOf(original) && slot.holder) return;
    const parts =
      original.operator === 'or'
        ? original.operands
        : conjunctsOf(original, (part) => part !== original && !!this.program.signalOf(part));
    if (parts.length < 2 || parts.length > MOST_VALUES) return;
    for (const part of parts) {
      const rest = build.logical(
        original.operator === 'or' ? 'or' : 'and',
        parts.filter((other) => other !== part),
        original.span,
      );
      this.add('condition', place, `without ${code(this.textOf(part))}`, slot, rest);
    }
  }

  private add(kind: Mutation['kind'], place: Span, description: string, slot: Slot, replacement: Expression): void {
    const key = `${place.start} ${place.end} ${description}`;
    const mutation = this.found.get(key) ?? { place, kind, description, replacements: [] };
    this.found.set(key, mutation);
    mutation.replacements.push({ ...slot, replacement });
  }
}

/** By the start of their place. `isWanted` says which statements to look at, in all their instances. */
export function mutationsOf(program: Program, isWanted: (span: Span) => boolean = () => true): Map<number, Mutation[]> {
  const mutator = new Mutator(program);
  for (const statement of program.statements) if (isWanted(statement.span)) mutator.statement(statement);
  const byPlace = new Map<number, Mutation[]>();
  for (const mutation of mutator.mutations) addTo(byPlace, mutation.place.start, mutation);
  return byPlace;
}
