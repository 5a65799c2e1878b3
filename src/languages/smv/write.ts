// Any model as one module of plain SMV.

import * as build from '../../model/build';
import { type Expression, USES_NEXT, USES_STATE } from '../../model/expression';
import { conditionsOf, type Formula, temporalOperands } from '../../model/formula';
import { type Constraint, type Gate, type Model, type Property, stepConstraints } from '../../model/model';
import type { Span } from '../../model/problem';
import { foldUp } from '../../model/recursion';
import { unfoldNext } from '../../model/unfold-next';
import { formatDomain, type Variable } from '../../model/variable';
import { qualify } from './symbols';
import { bare, ExpressionWriter, isSetOfWords } from './write-expression';
import { writeOperator } from './write-formula';
import { NameSupply } from './write-names';

export interface WrittenSmv {
  readonly text: string;
  /** The properties that were left out, by their place in the model's. */
  readonly omitted: ReadonlyMap<number, string>;
}

const SECTIONS = { input: 'IVAR', frozen: 'FROZENVAR', state: 'VAR' } as const;
const KEYWORDS = {
  ctl: 'CTLSPEC',
  ltl: 'LTLSPEC',
  justice: 'LTLSPEC',
  invar: 'INVARSPEC',
  hazard: 'INVARSPEC',
  compute: 'COMPUTE',
};
/** A DEFINE cannot hold a temporal operator, so what a formula shares is written out, up to this many characters. */
const LONGEST_FORMULA = 20_000_000;

/** On this step, every excited gate fires or stays excited. */
function noHazard(gates: readonly Gate[], span: Span): Expression {
  const safe = gates.map(({ output, value }) => {
    const now = build.reference(output, span);
    const stable = build.compare('equal', now, value, span);
    const fires = build.not(build.compare('equal', build.next(now, span), now, span), span);
    return build.logical('or', [stable, fires, build.not(build.next(stable, span), span)], span);
  });
  return build.logical('and', safe, span);
}

function comment(text: string): string {
  return `-- ${text.replace(/[\p{C}\s]+/gu, ' ')}`;
}

class ModelWriter {
  private readonly names = new NameSupply();
  private readonly propertyNames = new NameSupply();
  private readonly variableNames = new Map<Variable, string>();
  private readonly expressions: ExpressionWriter;
  /** Undefined for a temporal constraint that is no condition on the state. */
  private readonly justice: readonly (Expression | undefined)[];
  private readonly formulas: readonly (Formula | undefined)[];
  private readonly omitted = new Map<number, string>();

  constructor(private readonly model: Model) {
    const selector = model.interleaving?.selector;
    for (const variable of model.variables)
      if (variable !== selector) this.variableNames.set(variable, this.names.path(variable.name));
    if (selector) this.variableNames.set(selector, this.names.word('action'));
    this.justice = [
      ...model.justice.map(({ expression }) => expression),
      ...(model.temporalJustice ?? []).map(({ formula }) => unfoldNext(formula, model)),
    ];
    this.formulas = model.properties.map(({ kind, formula, span }) =>
      kind === 'hazard'
        ? { operator: 'atom', operands: [], expression: noHazard(model.gates ?? [], span), span }
        : formula,
    );
    const constraints = [...model.initial, ...model.invariants, ...stepConstraints(model), ...model.compassion.flat()];
    const roots = [
      ...constraints.map(({ expression }) => expression),
      ...this.justice.flatMap((expression) => expression ?? []),
      ...this.formulas.flatMap((formula) => (formula ? conditionsOf(formula) : [])),
    ];
    this.expressions = new ExpressionWriter(roots, this.names, this.variableNames);
  }

  write(): WrittenSmv {
    const { model, expressions } = this;
    const settings = model.parameters?.map(({ name, value }) => `${name} = ${value}`).join(', ');
    const declarations = this.declarations();
    const declared = expressions.constants.size;
    const body = [
      this.behaviour(),
      this.actions(),
      this.justice.flatMap((expression) => (expression ? `FAIRNESS ${this.text(expression)}` : [])),
      model.compassion.map((pair) => `COMPASSION (${pair.map(({ expression }) => this.text(expression)).join(', ')})`),
      model.properties.flatMap((property, index) => this.property(property, index)),
    ];
    const constants = [...expressions.constants.values()].slice(declared);
    const paragraphs = [
      [...(settings ? [comment(settings)] : []), 'MODULE main'],
      declarations,
      constants.length > 0 ? [`CONSTANTS ${constants.join(', ')};`] : [],
      section('DEFINE', expressions.defines),
      ...body,
    ];
    const text = paragraphs.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
    return { text, omitted: this.omitted };
  }

  private text(expression: Expression): string {
    return bare(this.expressions.write(expression));
  }

  /** In the stated order, which NuSMV takes for its own. */
  private declarations(): string[] {
    const { variables, order = [], interleaving } = this.model;
    const lines: string[] = [];
    let role: Variable['role'] | undefined;
    for (const variable of new Set([...(interleaving ? [interleaving.selector] : []), ...order.flat(), ...variables])) {
      if (variable.role !== role) lines.push(SECTIONS[variable.role]);
      role = variable.role;
      const values = variable.values?.map((value) => this.expressions.value(value, variable.type));
      lines.push(`  ${this.variableNames.get(variable)} : ${formatDomain({ type: variable.type, values })};`);
    }
    return lines;
  }

  /** An assignment stays one where that cannot make a cycle, which SMV would refuse. */
  private behaviour(): string[] {
    const { initial, invariants, transitions } = this.model;
    const assignments: string[] = [];
    const others: string[] = [];
    const add = (constraints: readonly Constraint[], keyword: string, time?: string, forbidden = 0): void => {
      for (const { expression } of constraints) {
        const value = expression.operands[1];
        if (time && expression.operator === 'assign' && !(value.uses & forbidden) && !isSetOfWords(value))
          assignments.push(`${time}(${this.variableNames.get(expression.variable)}) := ${this.text(value)};`);
        else others.push(`${keyword} ${this.text(expression)}`);
      }
    };
    add(initial, 'INIT', 'init', USES_STATE);
    add(invariants, 'INVAR');
    add(transitions, 'TRANS', 'next', USES_NEXT);
    return [...section('ASSIGN', assignments), ...others];
  }

  private actions(): string[] {
    const { interleaving } = this.model;
    if (!interleaving) return [];
    const { selector, actions } = interleaving;
    const lines: string[] = [];
    const writers = new Map<Variable, string[]>();
    for (const { name, constraints, writes } of actions) {
      const chosen = `${this.variableNames.get(selector)} = ${this.expressions.value(name, selector.type)}`;
      for (const { expression } of constraints) lines.push(`TRANS ${chosen} -> ${this.expressions.write(expression)}`);
      for (const variable of writes) if (!writers.get(variable)?.push(chosen)) writers.set(variable, [chosen]);
    }
    for (const [variable, choices] of writers) {
      const name = this.variableNames.get(variable);
      lines.push(`TRANS ${choices.join(' | ')} | next(${name}) = ${name}`);
    }
    return lines;
  }

  /** Undefined if it is too long. */
  private formula(root: Formula): string | undefined {
    const combine = (formula: Formula, operands: (string | undefined)[]): string | undefined => {
      const { expression } = formula;
      if (expression) return this.expressions.write(expression);
      if (!operands.every((operand) => operand !== undefined)) return undefined;
      if (operands.reduce((length, operand) => length + operand.length, 0) > LONGEST_FORMULA) return undefined;
      return writeOperator(formula, operands);
    };
    return foldUp(root, new Map(), combine, temporalOperands);
  }

  private property({ kind, instance, name, text }: Property, index: number): string[] {
    const omit = (reason: string): string[] => {
      this.omitted.set(index, reason);
      return [comment(`Left out: ${name ? `${name} : ` : ''}${text}`), comment(`  ${reason}`)];
    };
    if (kind === 'mu') return omit('SMV has no μ-calculus.');
    if (kind === 'psl') return omit('PSL is not read, so it cannot be written.');
    if (kind !== 'invar' && kind !== 'hazard' && this.justice.includes(undefined))
      return omit("It depends on a fairness constraint with temporal operators, and SMV's have none.");
    const written = this.formula(this.formulas[index] as Formula);
    if (!written) return omit('Without definitions that hold temporal operators, it is too long.');
    const label =
      name || kind === 'hazard' ? `NAME ${this.propertyNames.word(qualify(instance, name ?? text))} := ` : '';
    return [`${KEYWORDS[kind]} ${label}${bare(written)}`];
  }
}

function section(keyword: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [keyword, ...lines.map((line) => `  ${line}`)] : [];
}

/** SMV with the same states, steps and verdicts. Names change only where SMV could not read them. */
export function writeSmv(model: Model): WrittenSmv {
  return new ModelWriter(model).write();
}
