// What the reachable states say of the model itself. A line of a module is reported only if it holds of every instance.
import { type Bdd, FALSE, not, TRUE } from '../../bdd';
import { Compiler } from '../../engines/bdd/compiler';
import type { Ctl } from '../../engines/bdd/ctl/ctl';
import { type Expression, isAboutSteps } from '../../model/expression';
import { expressionsOf } from '../../model/model';
import type { Span } from '../../model/problem';
import { walk } from '../../model/recursion';
import { formatValue, type Value } from '../../model/types';
import { inDomain, type Variable } from '../../model/variable';
import { declaredVariables } from '../check';
import { type Branch, branchesOf } from './branches';
import { addTo, type Program } from './program';
import { code, enumerate } from './prose';
import type { Finding } from './queries';

function byPlace<Item extends { readonly span: Span }>(items: readonly Item[]): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) addTo(groups, item.span.start, item);
  return [...groups.values()];
}

/** A range is often wider than it need be, so only those of its values are expected that the text compares it with. */
function expectedValues({ model }: Program): (variable: Variable) => readonly Value[] {
  const mentioned = new Map<Variable, Value[]>();
  const constraints = { ...model, properties: [] };
  for (const {
    operator,
    operands: [left, right],
  } of walk(expressionsOf(constraints)))
    if (
      operator === 'equal' &&
      left.operator === 'variable' &&
      right.operator === 'constant' &&
      inDomain(left.variable, right.value)
    )
      addTo(mentioned, left.variable, right.value);
  return (variable) =>
    variable.values ?? (variable.type.kind === 'boolean' ? [] : [...new Set(mentioned.get(variable))]);
}

export class Linter {
  constructor(
    private readonly program: Program,
    /** Over the reachable states. */
    private readonly ctl: Ctl,
  ) {}

  /** Each is a small piece of work. */
  checks(): (() => Finding[])[] {
    const { program } = this;
    const expected = expectedValues(program);
    const variables = byPlace(declaredVariables(program.model).filter(({ role }) => role === 'state'));
    const statements = new Map<number, Branch[]>();
    for (const branch of branchesOf(program)) addTo(statements, branch.statement.span.start, branch);
    return [
      ...variables.map((group) => () => this.declaration(group, expected)),
      ...[...statements.values()].map((group) => () => this.branches(group)),
    ];
  }

  private finding(span: Span, name: string, message: string): Finding[] {
    return [{ ...this.program.sources.locate(span), severity: 'info', code: name, message }];
  }

  /** A type of one value, or `x := 3`, says that the variable is not meant to change. */
  private isMeantToStay(variable: Variable): boolean {
    const { values, type } = variable;
    const hasOneValue = values?.length === 1 || (type.kind === 'integer' && type.min === type.max);
    return (
      hasOneValue ||
      this.program
        .constraintsOn(variable)
        .some(
          ({ time, expression }) =>
            expression.operator === 'assign' && time === 'always' && expression.operands[1].operator === 'constant',
        )
    );
  }

  private declaration(group: readonly Variable[], expected: (variable: Variable) => readonly Value[]): Finding[] {
    const { bdd, universe, machine } = this.ctl;
    const { encoding } = machine;
    const [first] = group;
    const name = code(this.program.model.mealy ? first.name : this.program.text(first.span));
    if (group.some((variable) => this.isMeantToStay(variable))) return [];
    const sample = encoding.decode(bdd.pick(universe));
    const isConstant = (variable: Variable): boolean =>
      !bdd.intersects(universe, not(encoding.hasValue(variable, sample[variable.index])));
    if (group.every(isConstant)) {
      const values = new Set(group.map(({ index, type }) => formatValue(sample[index], type)));
      return this.finding(
        first.span,
        'constant-variable',
        `${name} never changes${values.size === 1 ? `: it is always ${code([...values][0])}` : ''}.`,
      );
    }
    const moves = (variable: Variable): boolean =>
      this.ctl.predecessors(TRUE, not(encoding.unchanged(encoding.bitsOf[variable.index]))) !== FALSE;
    const isParameter = (variable: Variable): boolean =>
      this.program
        .constraintsOn(variable)
        .every(
          ({ time, expression }) =>
            time === 'initial' || expression.operator !== 'assign' || expression.operands[1].operator === 'variable',
        );
    if (!group.some(isParameter) && !group.some(moves))
      return this.finding(first.span, 'constant-variable', `${name} never changes: it keeps its first value.`);
    const isTaken = (value: Value): boolean =>
      group.some(
        (variable) => inDomain(variable, value) && bdd.intersects(universe, encoding.hasValue(variable, value)),
      );
    const missing = [...new Set(group.flatMap(expected))].filter((value) => !isTaken(value));
    if (missing.length === 0) return [];
    return this.finding(
      first.span,
      'value-never-taken',
      `${name} is never ${enumerate(
        missing.map((value) => code(formatValue(value, first.type))),
        5,
        'or',
      )}.`,
    );
  }

  /** A last `TRUE : …` is a precaution, and a branch within one that is never taken says nothing new. */
  private branches(all: readonly Branch[]): Finding[] {
    const isTaken = new Map<Branch, boolean>();
    const { bdd, universe, machine } = this.ctl;
    const compiler = new Compiler(machine.encoding);
    const statesWith = (condition: Expression): Bdd =>
      isAboutSteps(condition) ? this.ctl.predecessors(TRUE, compiler.truth(condition)) : compiler.truth(condition);
    for (const branch of all)
      isTaken.set(
        branch,
        bdd.intersects(branch.statement.time === 'initial' ? machine.initial : universe, statesWith(branch.condition)),
      );
    return byPlace(all).flatMap((group) => {
      const isNews = group.some(({ outer }) => !outer || isTaken.get(outer)) && !group[0].isDefault;
      const isNever = isNews && group.every((branch) => !isTaken.get(branch));
      return isNever ? this.finding(group[0].span, 'branch-never-taken', 'No reachable state takes this branch.') : [];
    });
  }
}
