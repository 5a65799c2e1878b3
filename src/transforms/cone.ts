import type { Expression } from '../model/expression';
import { conditionsOf } from '../model/formula';
import { assigned, type Constraint, type Model, stepConstraints } from '../model/model';
import { walk } from '../model/recursion';
import { readsNext } from '../model/totality';
import type { Variable } from '../model/variable';

/**
 * Cones of influence. An assignment can always be satisfied, so those of variables that a question does not depend on
 * can be left out. Any other constraint may rule out a state or a step, and fairness may rule out a path, so those are
 * in every cone, with all that they depend on. So are assignments that may form a cycle through next values.
 */
export class Cones {
  private readonly assignments = new Map<Variable, Expression[]>();
  private readonly always: Expression[];

  constructor(readonly model: Model) {
    const constraints = [...model.initial, ...model.invariants, ...stepConstraints(model)];
    for (const constraint of constraints) {
      const variable = assigned(constraint);
      if (variable && !this.assignments.get(variable)?.push(constraint.expression))
        this.assignments.set(variable, [constraint.expression]);
    }
    this.always = [
      ...[
        ...constraints.filter((each) => !assigned(each)),
        ...(readsNext(model) ? model.invariants : []),
        ...model.justice,
        ...model.compassion.flat(),
      ].map(({ expression }) => expression),
      ...(model.temporalJustice ?? []).flatMap(({ formula }) => conditionsOf(formula)),
    ];
  }

  /** The variables that the expressions depend on, in the model's order; undefined once `isTooLarge` says so. */
  variablesOf(expressions: readonly Expression[], isTooLarge: (added: Variable) => boolean): Variable[] | undefined {
    let givenUp = false;
    const found = new Set<Variable>(this.model.interleaving && [this.model.interleaving.selector]);
    const operandsOf = (node: Expression): readonly Expression[] => {
      if (givenUp) return [];
      if (node.operator !== 'variable' || found.has(node.variable)) return node.operands;
      found.add(node.variable);
      givenUp ||= isTooLarge(node.variable);
      return this.assignments.get(node.variable) ?? [];
    };
    walk([...this.always, ...expressions], operandsOf);
    return givenUp ? undefined : [...found].sort((a, b) => a.index - b.index);
  }

  /** The model with only these variables, which keep their indices. */
  slice(variables: readonly Variable[]): Model {
    const { model } = this;
    const inside = new Set(variables);
    const within = (constraints: readonly Constraint[]): Constraint[] =>
      constraints.filter((constraint) => !assigned(constraint) || inside.has(assigned(constraint) as Variable));
    const actions = model.interleaving?.actions.map((action) => ({
      ...action,
      constraints: within(action.constraints),
      writes: action.writes.filter((variable) => inside.has(variable)),
    }));
    return {
      ...model,
      variables,
      initial: within(model.initial),
      invariants: within(model.invariants),
      transitions: within(model.transitions),
      interleaving: model.interleaving && actions && { ...model.interleaving, actions },
    };
  }
}
