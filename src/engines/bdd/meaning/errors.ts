import { type Bdd, FALSE, not } from '../../../bdd';
import { type Expression, MAY_FAULT } from '../../../model/expression';
import { conditionsOf, type Formula } from '../../../model/formula';
import { type Constraint, type Model, stepConstraints } from '../../../model/model';
import type { Problem } from '../../../model/problem';
import { Compiler } from '../compiler';
import type { Encoding } from '../encoding';
import type { SymbolicModel } from '../symbolic-model';
import { describeFault } from './faults';

function mayFault(expression: Expression): boolean {
  return (expression.uses & MAY_FAULT) !== 0;
}

function expressionsOf(constraints: readonly Constraint[]): Expression[] {
  return constraints.map(({ expression }) => expression);
}

/** As in NuSMV, the initial conditions are one conjunction, and so are the invariants: one that fails excuses another's fault. */
function unexcused(encoding: Encoding, compiler: Compiler, expression: Expression, others: readonly Expression[]): Bdd {
  const { bdd } = encoding;
  const fault = compiler.fault(expression);
  if (fault === FALSE || others.length === 0) return fault;
  // A value outside the variable's type is never excused.
  const misfit = expression.operator === 'assign' ? bdd.and(fault, not(compiler.fault(expression.operands[1]))) : FALSE;
  const conditions = others.map((other) => compiler.condition(other));
  return bdd.or(
    misfit,
    bdd.fold(conditions, fault, (rest, other) => bdd.and(rest, bdd.or(other.fault, bdd.andAll(other.conjuncts)))),
  );
}

function errorsIn(
  encoding: Encoding,
  alone: readonly Expression[],
  conjunctions: readonly (readonly Expression[])[] = [],
): Problem[] {
  return encoding.bdd.discarding(() => {
    const compiler = new Compiler(encoding);
    const errors = (expressions: readonly Expression[], others: readonly Expression[]): Problem[] =>
      expressions.filter(mayFault).flatMap((expression) => {
        const fault = unexcused(encoding, compiler, expression, others);
        return encoding.bdd.discarding(() => describeFault(encoding, expression, fault)) ?? [];
      });
    return [...conjunctions.flatMap((conjunction) => errors(conjunction, conjunction)), ...errors(alone, [])];
  });
}

/** The errors that only BDDs show, such as a case that is not exhaustive. */
export function errorsOfMeaning(
  encodingOf: () => Encoding,
  model: Model,
  passesQuickly?: SymbolicModel['passesQuickly'],
): Problem[] {
  const formulas = [...model.properties, ...(model.temporalJustice ?? [])].flatMap(({ formula }) =>
    formula ? conditionsOf(formula) : [],
  );
  const constraints = expressionsOf([...stepConstraints(model), ...model.justice, ...model.compassion.flat()]);
  const alone = [...constraints, ...formulas];
  const conjunctions = [expressionsOf(model.initial), expressionsOf(model.invariants)];
  if (![alone, ...conjunctions].some((some) => some.some(mayFault))) return [];
  const errors = (encoding: Encoding): Problem[] => errorsIn(encoding, alone, conjunctions);
  return passesQuickly?.((encoding) => errors(encoding).length === 0) ? [] : errors(encodingOf());
}

export function errorsInFormula(encoding: Encoding, formula: Formula): Problem[] {
  return errorsIn(encoding, conditionsOf(formula));
}
