// What may be assigned, and what may be given to it.
import type { Expression } from '../../model/expression';
import { ProblemError } from '../../model/problem';
import { boundsOf, describeType, join } from '../../model/types';
import { formatDomain, type Variable } from '../../model/variable';
import { elementwise } from '../smv/operators';
import { isArray, type Meaning } from '../smv/symbols';
import type { Syntax } from '../smv/syntax';
import type { Operand, Typing } from '../smv/typing';
import { asOperand, elementsOf } from './denotations';
import { admits, dimension, domainOf } from './domains';
import type { Evaluator } from './evaluator';
import type { Domain, Macro, Scope } from './scope';
import type { AssignmentSyntax, Formal } from './syntax';

export interface Assignment {
  readonly variable: Variable;
  readonly value: Expression;
}

/** The variables that `target` names. A cell may write only its own, and its `out` formals. */
export function writable(target: Syntax, scope: Scope, evaluator: Evaluator): Operand {
  const operand = evaluator.operand(target, scope);
  const refuse = (message: string): never => {
    throw new ProblemError('not-assignable', message, target.span);
  };
  const pending = [target];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const entity = part.kind === 'name' ? scope.find(part.text) : undefined;
    if (part.kind === 'index') pending.push(part.operands[0]);
    else if (part.kind === 'array') for (const element of part.operands) pending.push(element);
    else if (part.kind === 'member') refuse('A cell cannot write a member of an instance. Pass it an "out" argument.');
    else if (entity?.kind === 'formal') {
      if (!entity.isWritable) refuse(`This cell may only read ${part.text}. Declare it as "out ${part.text}".`);
    } else if (entity?.kind !== 'variable') refuse('Only a variable can be written.');
  }
  const elements = elementsOf(operand.meaning);
  evaluator.budget.spend(elements.length, target.span);
  for (const element of elements) {
    if (element.operator !== 'variable') refuse('The index of a variable that is written must be a constant.');
    else if (element.variable.role === 'input') refuse(`The input ${element.variable.name} cannot be written.`);
  }
  return operand;
}

function valueFor(name: string, domain: Domain, operand: Operand, typing: Typing): Expression {
  const wanted = domain.type;
  if (wanted.kind === 'boolean') return typing.booleans(operand);
  const value = wanted.kind === 'integer' ? typing.numeric(operand) : typing.values(operand);
  const covering = join(wanted, value.type);
  if (covering?.kind === wanted.kind && !boundsOf(covering) === !boundsOf(wanted)) return value;
  const message = `${name} : ${formatDomain(domain)} cannot take ${describeType(value.type)}.`;
  throw new ProblemError('type', message, operand.syntax.span);
}

/** Pairs variables with their values. One value given to an array goes to each of its elements. */
export function pairUp(target: Operand, value: Operand, typing: Typing): Assignment[] {
  const assignments: Assignment[] = [];
  const add = (element: Meaning, operand: Operand): Expression => {
    const { variable } = element as Expression & { operator: 'variable' };
    assignments.push({ variable, value: valueFor(variable.name, variable, operand, typing) });
    return element as Expression;
  };
  if (isArray(value.meaning)) elementwise([target, value], ([element, operand]) => add(element.meaning, operand));
  else for (const element of elementsOf(target.meaning)) add(element, value);
  return assignments;
}

export function readAssignment({ target, value }: AssignmentSyntax, scope: Scope, evaluator: Evaluator): Assignment[] {
  return pairUp(writable(target, scope, evaluator), evaluator.operand(value, scope), evaluator.typing);
}

/** Checks what an instance, whose scope is `inner`, is given for one formal. */
export function checkActual({ name, indices, isOut, type }: Formal, inner: Scope, evaluator: Evaluator): void {
  const macro = inner.entities.get(name.text) as Macro;
  const { body } = macro;
  const actual = evaluator.actual(macro, body.span);
  if (isOut) writable(body, macro.scope, evaluator);
  if (!type && indices.length === 0) return;
  let meanings = [asOperand(actual, body).meaning];
  for (const size of indices) {
    const { min, max } = dimension(size, inner, evaluator);
    meanings = meanings.flatMap((meaning) => {
      if (isArray(meaning) && meaning.first === min && BigInt(meaning.elements.length) === max - min + 1n)
        return meaning.elements;
      throw new ProblemError('type', `${name.text} takes an array with the indices ${min}..${max}.`, body.span);
    });
  }
  evaluator.budget.spend(meanings.length >> 2, body.span);
  if (!type) return;
  const domain = domainOf(type, inner, evaluator);
  for (const meaning of meanings) {
    const value = valueFor(name.text, domain, { meaning, syntax: body }, evaluator.typing);
    const bounds = value.type.kind === 'integer' ? [value.type.min, value.type.max] : [];
    const offered =
      value.operator === 'constant'
        ? [value.value]
        : value.operator === 'variable'
          ? (value.variable.values ?? bounds)
          : [];
    const stray = offered.find((each) => !admits(domain, each));
    if (stray !== undefined)
      throw new ProblemError('type', `${name.text} : ${formatDomain(domain)} cannot take ${stray}.`, body.span);
  }
}
