/** A Boolean function: a BDD's handle, or an edge of an and-inverter graph. In both, the lowest bit complements it. */
export type Literal = number;

export const FALSE: Literal = 0;
export const TRUE: Literal = 1;

export function not(f: Literal): Literal {
  return f ^ 1;
}

/** What the translation to bits needs. `BddManager` and `Aig` are its two instances. */
export interface BooleanAlgebra {
  and(f: Literal, g: Literal): Literal;
  or(f: Literal, g: Literal): Literal;
  xor(f: Literal, g: Literal): Literal;
  iff(f: Literal, g: Literal): Literal;
  ite(f: Literal, g: Literal, h: Literal): Literal;
  andAll(operands: readonly Literal[]): Literal;
  orAll(operands: readonly Literal[]): Literal;

  // These tell an algebra that collects garbage what is still needed. `Heap` gives the rule.
  scope(body: () => Literal): Literal;
  discarding<T>(body: () => T): T;
  hold(f: Literal): Literal;
  fold<T>(items: Iterable<T>, start: Literal, step: (value: Literal, item: T) => Literal): Literal;
}
