import type { Constraint, Instance } from '../../model/model';
import { ProblemError } from '../../model/problem';
import type { Variable } from '../../model/variable';
import type { Syntax } from '../smv/syntax';
import { asOperand, elementsOf } from './denotations';
import type { Evaluator } from './evaluator';
import type { Component, Scope } from './scope';
import type { Steps } from './steps';

/** The `order` and `part` statements. What is listed twice keeps its first place. */
export class Layout {
  private readonly groups: Variable[][] = [];
  private readonly parts: (Variable | Instance)[][] = [];

  constructor(
    private readonly evaluator: Evaluator,
    private readonly variables: readonly Variable[],
  ) {}

  addOrder(items: readonly Syntax[], scope: Scope): void {
    for (const item of items) {
      const interleaves = item.kind === 'apply' && item.text === 'interleave';
      const listed = (interleaves ? item.operands.slice(1) : [item])
        .flatMap((each) => this.members(each, scope))
        .flatMap((member) => ('role' in member ? member : this.within(member, this.variables)));
      if (interleaves) this.groups.push(listed);
      else for (const variable of listed) this.groups.push([variable]);
    }
  }

  addPart(items: readonly Syntax[], scope: Scope): void {
    this.parts.push(items.flatMap((item) => this.members(item, scope)));
  }

  order(): Variable[][] | undefined {
    return withoutRepeats(this.groups);
  }

  /** A variable stands for the constraints that write it, and an instance for all those within it. */
  partition(steps: Steps, constraints: readonly Constraint[]): Constraint[][] | undefined {
    return withoutRepeats(
      this.parts.map((part) =>
        part.flatMap((member) => ('role' in member ? steps.constraintsOn(member) : this.within(member, constraints))),
      ),
    );
  }

  private within<T extends { readonly instance: string }>({ path, span }: Instance, all: readonly T[]): T[] {
    this.evaluator.budget.spend(all.length >> 6, span);
    const prefix = `${path}.`;
    return all.filter(({ instance }) => instance === path || instance.startsWith(prefix));
  }

  private members(item: Syntax, scope: Scope): (Variable | Instance)[] {
    const value = this.evaluator.denotation(item, scope);
    if ('scope' in value || 'family' in value) return instancesOf(value);
    const elements = elementsOf(asOperand(value, item).meaning);
    this.evaluator.budget.spend(elements.length, item.span);
    return elements.map((element) => {
      if (element.operator === 'variable') return element.variable;
      throw new ProblemError('type', 'Expected a variable, an array or an instance here.', item.span);
    });
  }
}

function instancesOf(component: Component): Instance[] {
  let level = [component];
  while (level.some((each) => 'family' in each))
    level = level.flatMap((each) => ('family' in each ? [...each.family.values()] : each));
  return level.flatMap((each) => ('scope' in each ? each.scope.instance : []));
}

function withoutRepeats<T>(groups: readonly (readonly T[])[]): T[][] | undefined {
  const seen = new Set<T>();
  const kept = groups.map((group) => group.filter((item) => !seen.has(item) && seen.add(item)));
  return groups.length === 0 ? undefined : kept.filter((group) => group.length > 0);
}
