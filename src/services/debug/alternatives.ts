// What else might have been written in the place of a value.
import * as build from '../../model/build';
import { type Expression, USES_INPUT, USES_NEXT } from '../../model/expression';
import { boundsOf, join, type Type, type Value } from '../../model/types';
import { inDomain, type Variable } from '../../model/variable';

/** A type with no more values offers each of them. */
const MOST_VALUES = 12;
const MOST_ALTERNATIVES = 40;

export interface Alternative {
  readonly text: string;
  readonly expression: Expression;
}

export interface Surroundings {
  /** The variable that gets the value, or else the type that it has. */
  readonly domain: Pick<Variable, 'type' | 'values'>;
  /** Set where the value is that variable's next, so that it might also stay, or count up or down. */
  readonly stepping?: Variable;
  /** What stands in like places nearby, the nearest first. */
  readonly neighbours: readonly Expression[];
  /** An expression as the module writes it. Undefined if it has no words for it. */
  readonly textOf: (expression: Expression) => string | undefined;
}

function valuesOf({ type, values }: Surroundings['domain']): readonly Value[] {
  if (values || type.kind === 'boolean') return values ?? [false, true];
  const bounds = type.kind === 'symbolic' ? undefined : boundsOf(type);
  if (!bounds) return [];
  const { min, max } = bounds;
  return max - min < MOST_VALUES
    ? Array.from({ length: Number(max - min) + 1 }, (_, i) => min + BigInt(i))
    : [min, max];
}

/** Whether a value may stand where the types round it were inferred for `outer`. */
export function fitsIn({ type, isSet }: Expression, outer: Expression): boolean {
  const common = join(type, outer.type) as Type;
  const [inner, wide] = [boundsOf(common), boundsOf(outer.type)];
  return (
    common.kind === outer.type.kind && inner?.min === wide?.min && inner?.max === wide?.max && (!isSet || outer.isSet)
  );
}

/** The likeliest first. A value of the type that no neighbour gives is probably missing. */
export function alternativesTo(
  original: Expression,
  { domain, stepping, neighbours, textOf }: Surroundings,
): Alternative[] {
  const { span } = original;
  const { type } = domain;
  const constant = (value: Value): Expression => build.constant(value, span, type.kind === 'word' ? type : undefined);
  const given = new Set(neighbours.map((each) => each.operator === 'constant' && each.value));
  const missing = (domain.values ?? []).filter((value) => !given.has(value)).slice(0, MOST_VALUES);
  const number = original.operator === 'constant' && typeof original.value === 'bigint' ? original.value : undefined;
  const near =
    number === undefined ? [] : [number - 1n, number + 1n].filter((value) => inDomain(domain as Variable, value));
  const kept = stepping && build.reference(stepping, span);
  const plain = [
    ...(kept ? [kept] : []),
    ...(original.operator === 'union' ? original.operands : []),
    ...missing.map(constant),
    ...neighbours,
    ...[...near, ...valuesOf(domain)].map(constant),
  ].filter((each) => join(each.type, type) && (stepping || !(each.uses & ~original.uses & (USES_INPUT | USES_NEXT))));
  const all = new Map(plain.map((each) => [textOf(each), each]));
  if (type.kind === 'boolean' && original.operator !== 'constant' && !original.isSet)
    all.set(`!(${textOf(original)})`, build.not(original, span));
  if (kept && type.kind === 'integer' && textOf(kept)) {
    all.set(`${textOf(kept)} + 1`, build.arithmetic('add', kept, constant(1n), span));
    all.set(`${textOf(kept)} - 1`, build.arithmetic('subtract', kept, constant(1n), span));
  }
  all.delete(textOf(original));
  return [...all]
    .flatMap(([text, expression]) => (text === undefined ? [] : { text, expression }))
    .slice(0, MOST_ALTERNATIVES);
}
