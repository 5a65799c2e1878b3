import * as build from '../model/build';
import { type Expression, MAY_FAULT } from '../model/expression';
import { assigned, type Constraint, type Model } from '../model/model';
import { foldUp } from '../model/recursion';
import { noteShortCut } from '../model/short-cuts';
import { withOperands } from '../model/substitute';
import { readsNext } from '../model/totality';
import type { Variable } from '../model/variable';
import { correspondences } from './correspondence';

/** A model with the same runs, in which no constraint reads a redundant variable but the one that defines it. */
export interface Reduction {
  readonly model: Model;
  readonly redundant: ReadonlySet<Variable>;
}

/**
 * The variables that `x := …` gives one value of their own kind. The value must exist in every valuation that the other
 * invariants allow once x is gone: an INVAR may excuse a case that is not exhaustive by ruling out every value of x.
 */
function functionalVariables(model: Model): [Variable, Expression][] {
  // Put into `next(x) := next(y)`, the value of y may make an assignment that has no solution.
  if (readsNext(model)) return [];
  const mayExcuse = !model.invariants.every(assigned);
  return model.invariants.flatMap(({ expression }): [Variable, Expression][] => {
    if (expression.operator !== 'assign') return [];
    const { variable, operands } = expression;
    const [, value] = operands;
    const isFunction = !value.isSet && value.type.kind === variable.type.kind && !(mayExcuse && value.uses & MAY_FAULT);
    return isFunction && variable.role === 'state' ? [[variable, value]] : [];
  });
}

function equivalentLatches(model: Model): [Variable, Expression][] {
  return [...correspondences(model)].map(([variable, { twin, inverted }]) => {
    const { span } = variable;
    const value = twin ? build.reference(twin, span) : build.constant(false, span);
    return [variable, inverted ? build.not(value, span) : value];
  });
}

/** A constant that decides a gate cuts its other operands out of the cone of influence. */
function folded(node: Expression, operands: Expression[]): Expression {
  const hasOperand = (value: boolean): boolean =>
    operands.some((operand) => operand.operator === 'constant' && operand.value === value);
  if (node.operator === 'not' && operands[0].operator === 'constant') return build.not(operands[0], node.span);
  if (node.operator === 'and' && hasOperand(false)) return build.constant(false, node.span);
  if (node.operator === 'or' && hasOperand(true)) return build.constant(true, node.span);
  return withOperands(node, operands);
}

/**
 * Puts its value in the place of each variable that is constant, follows another, or is a function of others, so that
 * cones of influence leave it out. The model must have no error of meaning.
 */
export function withoutRedundantVariables(model: Model): Reduction {
  const [functions, latches] = [functionalVariables(model), equivalentLatches(model)];
  if (functions.length > 0) noteShortCut('functional variable');
  if (latches.length > 0) noteShortCut('equivalent latch');
  const values = new Map([...functions, ...latches]);
  const redundant = new Set(values.keys());
  if (redundant.size === 0) return { model, redundant };
  const valueFor = (node: Expression): Expression | undefined =>
    node.operator === 'variable' ? values.get(node.variable) : undefined;
  const known = new Map<Expression, Expression>();
  const rewrite = (expression: Expression): Expression =>
    foldUp(
      expression,
      known,
      // A variable has its value in every state.
      (node, operands) =>
        valueFor(node) ? { ...operands[0], uses: operands[0].uses & ~MAY_FAULT } : folded(node, operands),
      (node) => (valueFor(node) ? [valueFor(node) as Expression] : node.operands),
    );
  const rewritten = (constraint: Constraint): Constraint => ({
    ...constraint,
    expression: rewrite(constraint.expression),
  });
  const remaining = (constraints: readonly Constraint[]): Constraint[] =>
    constraints.filter((constraint) => !redundant.has(assigned(constraint) as Variable)).map(rewritten);
  const definitions = [...values].map(([variable, value]): Constraint => {
    const { name, instance, span } = variable;
    return { name, instance, span, expression: build.assign(variable, false, rewrite(value), span) };
  });
  const { interleaving } = model;
  return {
    redundant,
    model: {
      ...model,
      initial: remaining(model.initial),
      invariants: [...remaining(model.invariants), ...definitions],
      transitions: remaining(model.transitions),
      justice: model.justice.map(rewritten),
      compassion: model.compassion.map(([often, too]) => [rewritten(often), rewritten(too)]),
      interleaving: interleaving && {
        ...interleaving,
        actions: interleaving.actions.map((action) => ({ ...action, constraints: remaining(action.constraints) })),
      },
    },
  };
}
