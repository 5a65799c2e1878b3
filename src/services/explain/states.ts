import type { Assignment, Bdd } from '../../bdd';
import { valueOfCode } from '../../bits/codes';
import type { Encoding } from '../../engines/bdd/encoding';
import type { Value } from '../../model/types';
import { inDomain, type Variable } from '../../model/variable';
import { valuationOf } from '../check';
import type { Valuation } from '../load';

export function stateVariables({ variables }: Encoding): Variable[] {
  return variables.filter(({ role }) => role !== 'input');
}

export function describeState(
  encoding: Encoding,
  point: Assignment,
  variables: readonly Variable[] = stateVariables(encoding),
): Valuation {
  return valuationOf(variables, encoding.decode(point));
}

export function parseValue(variable: Variable, text: string): Value {
  const [, sign, digits] = /^(-?)(?:0[us]d\d+_)?(\d+)$/.exec(text) ?? [];
  const value =
    variable.type.kind === 'boolean'
      ? ({ TRUE: true, FALSE: false }[text] ?? text)
      : digits
        ? BigInt(sign + digits)
        : text;
  if (!inDomain(variable, value)) throw new Error(`${variable.name} cannot be ${text} in this model.`);
  return value;
}

/** The variables that a valuation mentions, and a point with its values. */
export function readValuation(encoding: Encoding, valuation: Valuation): { variables: Variable[]; point: Assignment } {
  const variables = stateVariables(encoding).filter(({ name }) => Object.hasOwn(valuation, name));
  if (variables.length < Object.keys(valuation).length)
    throw new Error('This state has variables that the model lacks.');
  const state = encoding.variables.map((variable) => valueOfCode(variable, 0n));
  for (const variable of variables) state[variable.index] = parseValue(variable, valuation[variable.name]);
  return { variables, point: encoding.encode(state) };
}

export function readState(encoding: Encoding, valuation: Valuation): Assignment {
  const { variables, point } = readValuation(encoding, valuation);
  if (variables.length < stateVariables(encoding).length)
    throw new Error('This state lacks values for some variables.');
  return point;
}

export function bitsOfAll(encoding: Encoding, variables: readonly Variable[]): number[] {
  return variables.flatMap(({ index }) => encoding.bitsOf[index]);
}

/** The states that have the values of a valuation. */
export function statesWith(encoding: Encoding, valuation: Valuation): Bdd {
  const { variables, point } = readValuation(encoding, valuation);
  return encoding.bdd.cube(bitsOfAll(encoding, variables), point);
}
