// Types, dimensions and parameters: what must be constant.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Parameter } from '../../model/model';
import { ProblemError, type Span, spanning } from '../../model/problem';
import { BOOLEAN, type Bounds, boundsOf, formatValue, integerType, type Value, wordType } from '../../model/types';
import { formatDomain, inDomain, type Variable } from '../../model/variable';
import type { Syntax } from '../smv/syntax';
import { notConstant } from '../smv/typing';
import { enumeration } from '../smv/variables';
import { checkedWidth } from '../smv/words';
import { notDeclared } from './denotations';
import type { Evaluator } from './evaluator';
import type { Domain, Scope } from './scope';
import type { CellType, StatementOf } from './syntax';

function boundsFrom(from: Syntax, to: Syntax, scope: Scope, evaluator: Evaluator): Bounds {
  const [min, max] = [evaluator.integer(from, scope), evaluator.integer(to, scope)];
  if (min > max)
    throw new ProblemError('empty-range', `The range ${min}..${max} is empty.`, spanning(from.span, to.span));
  return { min, max };
}

/** The indices of `[n]`, which are `0..n-1`, or of `[a..b]`. */
export function dimension(size: Syntax, scope: Scope, evaluator: Evaluator): Bounds {
  const isRange = size.kind === 'binary' && size.text === '..';
  const [min, max] = isRange
    ? size.operands.map((end) => evaluator.integer(end, scope))
    : [0n, evaluator.integer(size, scope) - 1n];
  if (max < min - 1n)
    throw new ProblemError('empty-range', `An array cannot have ${max - min + 1n} elements.`, size.span);
  return { min, max };
}

export function domainOf(type: CellType, scope: Scope, evaluator: Evaluator): Domain {
  switch (type.kind) {
    case 'boolean':
      return { type: BOOLEAN };
    case 'word':
      return { type: wordType(type.signed, checkedWidth(evaluator.integer(type.width, scope), type.width.span)) };
    case 'range': {
      const { min, max } = boundsFrom(type.from, type.to, scope, evaluator);
      return { type: integerType(min, max) };
    }
    case 'enumeration':
      return enumeration(type.values);
    case 'named': {
      const entity = scope.find(type.name.text);
      if (entity?.kind === 'type') return entity.domain;
      if (entity?.kind === 'broken') throw entity.failure;
      const types = [...scope.visibleNames()].filter((name) => scope.find(name)?.kind === 'type');
      throw notDeclared(type.name, [...types, 'boolean'], 'a type');
    }
  }
}

export function bitsOf({ type, values }: Domain): number {
  const { min, max } = values ? { min: 1n, max: BigInt(values.length) } : (boundsOf(type) as Bounds);
  return (max - min).toString(2).length;
}

export function admits(domain: Domain, value: Value): boolean {
  return inDomain(domain as Variable, value);
}

function parseValue(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.toUpperCase() === 'TRUE';
  return /^[-+]?\d+$/.test(text) ? BigInt(text) : text;
}

export function parameterDomain({ domain, value }: StatementOf<'param'>, scope: Scope, evaluator: Evaluator): Domain {
  const stated = domain && domainOf(domain, scope, evaluator);
  if (stated && stated.type.kind !== 'word') return stated;
  if (!stated && evaluator.typing.scalar(evaluator.operand(value, scope)).type.kind === 'boolean')
    return { type: BOOLEAN };
  const message = 'A parameter is a boolean, or states its values, as in "in 1..8" or "in {fast, slow}".';
  throw new ProblemError('parameter', message, (domain ?? value).span);
}

/** `given` is the user's value, in place of the default. */
export function readParameter(
  statement: StatementOf<'param'>,
  given: string | undefined,
  scope: Scope,
  evaluator: Evaluator,
): { parameter: Parameter; constant: Expression } {
  const { name, span } = statement;
  const domain = parameterDomain(statement, scope, evaluator);
  const { type } = domain;
  const fallback = evaluator.typing.scalar(evaluator.operand(statement.value, scope));
  if (fallback.operator !== 'constant') throw notConstant(statement.value.span);
  let value = given === undefined ? fallback.value : parseValue(given.trim());
  if (type.kind === 'boolean' && (value === 0n || value === 1n)) value = value === 1n;
  if (!admits(domain, value)) {
    const place: Span = given === undefined ? statement.value.span : span;
    const values = type.kind === 'boolean' ? '{FALSE, TRUE}' : formatDomain(domain);
    const message = `The parameter ${name.text} must be in ${values}, and "${given ?? formatValue(value, type)}" is not.`;
    throw new ProblemError('parameter', message, place);
  }
  const choices =
    domain.values?.map(String) ??
    (type.kind === 'integer' ? { min: Number(type.min), max: Number(type.max) } : ['FALSE', 'TRUE']);
  return {
    parameter: { name: name.text, value: formatValue(value, type), domain: choices, span },
    constant: build.constant(value, name.span),
  };
}
