/**
 * A Boolean function, as an edge: twice the index of its top node, plus 1 if the edge complements it.
 * Node 0 is the only terminal. No low edge is complemented, so equal functions have equal handles.
 */
export type Bdd = number;

export const FALSE: Bdd = 0;
export const TRUE: Bdd = 1;

export function not(f: Bdd): Bdd {
  return f ^ 1;
}
