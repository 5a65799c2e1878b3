// Small changes to the text, as changes to the model: another value, or a weaker or no condition.

import * as build from '../../model/build';
import { type Expression, USES_NEXT } from '../../model/expression';
import type { Action } from '../../model/model';
import type { Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { encloses } from '../../model/spans';
import { formatValue } from '../../model/types';
import { type Alternative, alternativesTo, fitsIn, type Surroundings } from './alternatives';
import { addTo, conjunctsOf, type Program, type Signal, type Statement, variablesIn } from './program';
import { code } from './prose';

/** An operand of one node, or without an index the node itself, wherever it is used. */
export interface Slot {
  readonly node: Expression;
  readonly index?: number;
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

/** A piece of a statement that can be changed. The model may hold it in several slots. */
interface Site {
  readonly original: Expression;
  readonly slots: readonly Slot[];
  readonly place: Span;
}

const MOST_NEIGHBOURS = 40;
const MOST_VARIABLES_TRIED = 4;
const MOST_OPERANDS_DROPPED = 12;

const operandOf = (node: Expression, index: number, place: Span): Site => ({
  original: node.operands[index],
  slots: [{ node, index }],
  place,
});

/** The mutations of one statement, in one instance. */
class Mutator {
  readonly mutations: (Mutation & { readonly key: string })[] = [];
  private readonly nodes: readonly Expression[];
  /** The cases that give an assignment its value. */
  private readonly results = new Set<Expression>();

  /** `names` says how the instance's module writes each signal. */
  constructor(
    private readonly program: Program,
    private readonly statement: Statement,
    private readonly names: ReadonlyMap<Signal, string>,
  ) {
    const { expression, span, time, action } = statement;
    this.nodes = program.nodesOf(statement);
    for (const node of this.nodes) {
      if (node.operator === 'assign') this.assignment(node);
      else if (node.operator === 'equal') this.equation(node);
      else if (node.operator === 'case' && !this.results.has(node)) this.otherCase(node);
    }
    const whole = { original: expression, slots: [{ node: expression }], place: span };
    if (time === 'definition') this.definition(whole);
    else if (action && expression.operator === 'and' && this.isWhen)
      this.condition(this.inTransition(expression.operands[0]), 'transition');
    else if (expression.operator !== 'assign' && !action)
      this.add('condition', whole, 'without this constraint', build.constant(true, span));
  }

  private get isWhen(): boolean {
    return this.statement.expression.operands.length > 2;
  }

  private readonly textOf = (expression: Expression): string | undefined => {
    if (expression.operator === 'constant') return formatValue(expression.value, expression.type);
    const signal = this.program.signalOf(expression);
    if (signal) return this.program.model.mealy ? signal.name : this.names.get(signal);
    return this.program.model.mealy ? this.program.describe(expression) : this.program.text(expression.span, 40);
  };

  /** A guarded transition also has its guard and its values where it says whether it is enabled. */
  private inTransition(original: Expression): Site {
    const { span, action } = this.statement;
    const { stuck, interleaving } = this.program.model;
    const disabled =
      stuck?.operator === 'and' ? stuck.operands[interleaving?.actions.indexOf(action as Action) ?? -1] : stuck;
    const isOwn = (node: Expression): boolean => node.span.start === span.start && node.span.end === span.end;
    const own = [
      ...walk([this.statement.expression, ...(disabled ? [disabled] : [])], (node) =>
        isOwn(node) || node === stuck ? node.operands : [],
      ),
    ].filter(isOwn);
    return {
      original,
      place: span,
      slots: own.flatMap((node) =>
        node.operands.flatMap((operand, index) => (operand === original ? { node, index } : [])),
      ),
    };
  }

  private assignment(node: Expression & { operator: 'assign' }): void {
    const { variable, operands } = node;
    const isGuarded = node !== this.statement.expression;
    const leaves: Site[] = [];
    const pending = [isGuarded ? this.inTransition(operands[1]) : operandOf(node, 1, this.statement.span)];
    for (const site of pending) {
      const { original } = site;
      if (original.operator !== 'case' || this.program.signalOf(original)) leaves.push(site);
      else if (!this.results.has(original)) pending.push(...this.branches(original));
      this.results.add(original);
    }
    const like = variablesIn([operands[1]]).filter(
      (other) => other !== variable && other.type.kind === variable.type.kind && other.type.kind !== 'boolean',
    );
    const others = like.slice(0, MOST_VARIABLES_TRIED).map((other) => build.reference(other, node.span));
    for (const [i, site] of leaves.entries()) {
      const nearest = [...leaves.keys()]
        .slice(Math.max(0, i - MOST_NEIGHBOURS), i + MOST_NEIGHBOURS)
        .sort((left, right) => Math.abs(left - i) - Math.abs(right - i));
      const neighbours = [...nearest.map((k) => leaves[k].original), ...others];
      const stepping = operands[0].operator === 'next' ? variable : undefined;
      this.value(
        site,
        { domain: variable, stepping, neighbours },
        (each) => !isGuarded || operands[1].isSet || !each.isSet,
      );
    }
  }

  /** `next(x) = …` in a constraint is an assignment in all but name. */
  private equation(node: Expression): void {
    const [left, right] = node.operands;
    const [target] = left.operator === 'next' ? left.operands : [];
    if (target?.operator !== 'variable' || right.operator === 'case' || this.statement.action) return;
    const { program, statement } = this;
    const branches = this.nodes.flatMap((each) =>
      each.operator === 'case'
        ? (each.branches ?? []).flatMap((branch, i) =>
            encloses(branch, node.span) ? program.placeOfBranch(each, i, statement) : [],
          )
        : [],
    );
    const isSpread = encloses(statement.span, node.span) && program.sources.slice(statement.span).includes('\n');
    const site = operandOf(node, 1, branches.at(-1) ?? (isSpread ? node.span : statement.span));
    this.value(site, { domain: target.variable, stepping: target.variable, neighbours: [] }, ({ isSet }) => !isSet);
  }

  private otherCase(node: Expression): void {
    const sites = this.branches(node);
    const neighbours = sites.slice(0, MOST_NEIGHBOURS).map(({ original }) => original);
    for (const site of sites) {
      const isValue =
        site.original.operator !== 'case' && !(site.original.uses & USES_NEXT && node.type.kind === 'boolean');
      if (isValue) this.value(site, { domain: node, neighbours }, (each) => fitsIn(each, node));
    }
  }

  private definition(site: Site): void {
    const { original, place } = site;
    if (original.type.kind !== 'boolean' || original.isSet || original.operator === 'case') return;
    const name = code(this.statement.name.slice(this.statement.instance.length).replace(/^\./, ''));
    for (const value of [false, true])
      this.add(
        'definition',
        site,
        `with ${name} always ${code(formatValue(value, original.type))}`,
        build.constant(value, place),
      );
    this.add('definition', site, `with ${name} negated`, build.not(original, place));
    this.dropOperands(site);
  }

  /** Adds the changes to a case's conditions, and returns its values. */
  private branches(node: Expression): Site[] {
    return Array.from({ length: node.operands.length / 2 }, (_, i) => {
      const place = this.program.placeOfBranch(node, i, this.statement);
      if (node.operator === 'case' && node.branches && node.operands[2 * i].operator !== 'constant')
        this.condition(operandOf(node, 2 * i, place), 'branch');
      return operandOf(node, 2 * i + 1, place);
    });
  }

  private value(
    site: Site,
    surroundings: Omit<Surroundings, 'textOf'>,
    isAllowed: (expression: Expression) => boolean,
  ): void {
    const was = this.textOf(site.original);
    const alternatives: Alternative[] =
      was === undefined ? [] : alternativesTo(site.original, { ...surroundings, textOf: this.textOf });
    for (const { text, expression } of alternatives)
      if (isAllowed(expression))
        this.add('value', site, `with ${code(text)} in place of ${code(was as string)}`, expression);
  }

  private condition(site: Site, owner: string): void {
    this.add('condition', site, `without this ${owner}`, build.constant(false, site.place));
    if (!this.program.signalOf(site.original)) this.dropOperands(site);
  }

  private dropOperands(site: Site): void {
    const { original } = site;
    const isOr = original.operator === 'or';
    // An implication is held as a disjunction, and has no operand to spare.
    if (isOr && original.operands[0].span === original.span && !this.program.model.mealy) return;
    const parts = isOr
      ? original.operands
      : conjunctsOf(original, (part) => part !== original && this.program.signalOf(part) !== undefined);
    for (const part of parts.length > 1 && parts.length <= MOST_OPERANDS_DROPPED ? parts : []) {
      const text = this.textOf(part);
      const rest = build.logical(
        isOr ? 'or' : 'and',
        parts.filter((other) => other !== part),
        original.span,
      );
      if (text !== undefined) this.add('condition', site, `without ${code(text)}`, rest);
    }
  }

  private add(kind: Mutation['kind'], { slots, place }: Site, description: string, replacement: Expression): void {
    if (slots.length === 0) return;
    const key = `${place.start} ${slots[0].node.span.start} ${slots[0].index} ${description}`;
    this.mutations.push({
      key,
      place,
      kind,
      description,
      replacements: slots.map((slot) => ({ ...slot, replacement })),
    });
  }
}

function namesIn(program: Program, instance: string): Map<Signal, string> {
  const names = new Map<Signal, string>();
  for (const { span, expression, isName } of program.observations.occurrences.get(instance) ?? []) {
    const signal = isName ? program.signalOf(expression) : undefined;
    if (signal && !names.has(signal)) names.set(signal, program.text(span, 40));
  }
  return names;
}

/** By the start of their place. A change to the text is made in every instance, so one that some instance lacks is left out. */
export function mutationsOf(program: Program, isWanted: (span: Span) => boolean = () => true): Map<number, Mutation[]> {
  const names = new Map<string, Map<Signal, string>>();
  const copies = new Map<string, Statement[]>();
  for (const statement of program.statements)
    if (isWanted(statement.span)) addTo(copies, `${statement.span.start} ${statement.time}`, statement);
  const byPlace = new Map<number, Mutation[]>();
  for (const statements of copies.values()) {
    const byKey = new Map<string, (Mutation & { readonly statement: Statement })[]>();
    for (const statement of statements) {
      const own = names.get(statement.instance) ?? namesIn(program, statement.instance);
      names.set(statement.instance, own);
      for (const mutation of new Mutator(program, statement, own).mutations)
        addTo(byKey, mutation.key, { ...mutation, statement });
    }
    for (const same of byKey.values()) {
      const [{ place, kind, description }] = same;
      if (new Set(same.map(({ statement }) => statement)).size === statements.length)
        addTo(byPlace, place.start, {
          place,
          kind,
          description,
          replacements: same.flatMap(({ replacements }) => replacements),
        });
    }
  }
  return byPlace;
}
