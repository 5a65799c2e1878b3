import { type BooleanAlgebra, type Literal, not } from '../../bits/algebra';

/** Atoms that speak of the same variables, such as `x = 1` and `x = 2`, with the values that they can have together. */
export interface AtomGroup {
  readonly atoms: readonly number[];
  readonly letters: readonly (readonly boolean[])[];
}

/** What a state may be labelled with. Atoms count from 0, and those in no group are free. */
export interface Alphabet {
  readonly size: number;
  readonly groups: readonly AtomGroup[];
}

export function isLetter(algebra: BooleanAlgebra, { groups }: Alphabet, values: readonly Literal[]): Literal {
  const spells = ({ atoms }: AtomGroup, letter: readonly boolean[]): Literal =>
    algebra.andAll(atoms.map((atom, i) => (letter[i] ? values[atom] : not(values[atom]))));
  return algebra.andAll(groups.map((group) => algebra.orAll(group.letters.map((letter) => spells(group, letter)))));
}
