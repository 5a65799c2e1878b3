// What to tell a user whose check has run out of time or memory. It looks at the model's text alone.
import { stateBitsIn } from '../../bits/codes';
import { type Expression, isConstant } from '../../model/expression';
import { expressionsOf, type Model } from '../../model/model';
import type { Problem } from '../../model/problem';
import { walk } from '../../model/recursion';
import { boundsOf } from '../../model/types';
import type { CheckOptions, PropertyResult } from './report';

/** From about here, one variable's values or one product's BDD are too many. */
const WIDE_VARIABLE = 16;
const WIDE_FACTOR = 2n ** 9n;
const NONLINEAR: Readonly<Record<string, string>> = { multiply: 'multiplies', divide: 'divides', modulo: 'divides' };

function isWideProduct({ operator, operands }: Expression): boolean {
  return (
    operator in NONLINEAR &&
    operands.every((each) => !isConstant(each) && (boundsOf(each.type)?.max ?? 0n) >= WIDE_FACTOR)
  );
}

function likelyCause(model: Model): Pick<Problem, 'message' | 'span'> {
  const product = [...walk(expressionsOf(model))].find(isWideProduct);
  if (product)
    return {
      span: product.span,
      message: `This ${NONLINEAR[product.operator]} two wide numbers, which is hard for BDDs and for SAT. Try fewer bits.`,
    };
  const total = stateBitsIn(model.variables);
  const sized = model.variables.map((variable) => ({ variable, bits: stateBitsIn([variable]) }));
  const { variable, bits } = sized.reduce(
    (widest, each) => (each.bits > widest.bits ? each : widest),
    sized[0] ?? { bits: 0 },
  );
  if (bits >= WIDE_VARIABLE)
    return {
      span: variable.span,
      message: `${variable.name} has ${bits} of the state’s ${total} bits, and a search may have to count through its values. Try a smaller range.`,
    };
  return {
    span: model.instances[0].span,
    message: `A state has ${total} bits, and each may double the work. Try a smaller instance: fewer processes, shorter arrays or smaller ranges.`,
  };
}

export function whatWasHard(
  model: Model,
  activity: string,
  results: readonly PropertyResult[],
  { engine }: CheckOptions,
): Pick<Problem, 'message' | 'span'> {
  const { message, span } = likelyCause(model);
  const open = results.filter(({ verdict }) => verdict === 'unknown');
  const advice = [
    `That was while ${activity.charAt(0).toLowerCase()}${activity.slice(1)}.`,
    message,
    open.length > 1 && 'One property at a time may need less of the model.',
    engine && engine !== 'auto'
      ? 'Or let the engine be chosen automatically.'
      : open.some(({ kind }) => kind === 'ltl' || kind === 'invar') &&
        'If you expect a short counterexample, give all the time to the engine bmc.',
  ];
  return { message: advice.filter(Boolean).join(' '), span };
}
