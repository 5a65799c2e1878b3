import { checkpoint } from '../model/limits';
import { type Bounds, boundsOf, type Type, type Value } from '../model/types';
import type { Variable } from '../model/variable';
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from './algebra';
import { constantVector, shifted, type Vector, Vectors } from './vectors';

/** Where `guard` holds, a set has this number, or all the integers of this range. */
export type Member = { readonly guard: Literal } & (
  | { readonly vector: Vector; readonly range?: undefined }
  | { readonly range: Bounds; readonly vector?: undefined }
);

/**
 * An expression as Boolean functions. Every value is a number: a boolean is 0 or 1, and in a symbolic type the integer n is 2n and
 * the k-th constant 2k + 1. A single value is one member whose guard is TRUE.
 */
export interface Term {
  readonly members: readonly Member[];
  /** Where the expression has no value. The members mean nothing there. */
  readonly fault: Literal;
}

export function single(vector: Vector, fault: Literal = FALSE): Term {
  return { members: [{ guard: TRUE, vector }], fault };
}

export function vectorOf(term: Term): Vector {
  return term.members[0].vector as Vector;
}

export function truthOf(term: Term): Literal {
  return vectorOf(term)[0];
}

export function mapLiterals(term: Term, change: (f: Literal) => Literal): Term {
  const members = term.members.map(
    ({ guard, vector, range }): Member =>
      vector ? { guard: change(guard), vector: vector.map(change) } : { guard: change(guard), range },
  );
  return { members, fault: change(term.fault) };
}

/** A term with the type that says how to read its numbers. */
export interface TypedTerm {
  readonly term: Term;
  readonly type: Type;
}

/** Sets of values, and the numbers that stand for symbolic constants. */
export class Terms {
  private readonly vectors: Vectors;
  private readonly symbolNumbers = new Map<string, bigint>();

  constructor(private readonly algebra: BooleanAlgebra) {
    this.vectors = new Vectors(algebra);
  }

  constant(value: Value, type: Type): Vector {
    checkpoint();
    if (typeof value !== 'string') return constantVector(type.kind === 'symbolic' ? BigInt(value) * 2n : BigInt(value));
    const number = this.symbolNumbers.get(value) ?? BigInt(2 * this.symbolNumbers.size + 1);
    this.symbolNumbers.set(value, number);
    return constantVector(number);
  }

  /** The members of a term, as numbers of a type that covers its own. Ranges stay ranges of integers. */
  widen({ term, type }: TypedTerm, wider: Type): readonly Member[] {
    if (wider.kind !== 'symbolic' || type.kind === 'symbolic') return term.members;
    return term.members.map((member) =>
      member.vector ? { guard: member.guard, vector: shifted(member.vector, 1) } : member,
    );
  }

  /** Joins equal members and drops absent ones, so that sets built from sets do not multiply. */
  merge(members: Iterable<Member>): Member[] {
    const merged = new Map<string, Member>();
    for (const member of members) {
      if (member.guard === FALSE) continue;
      const key = member.vector ? member.vector.join() : `${member.range.min}..${member.range.max}`;
      merged.set(key, { ...member, guard: this.algebra.or(member.guard, merged.get(key)?.guard ?? FALSE) });
    }
    return [...merged.values()];
  }

  /** Where the set has the value. Both are numbers of `type`. */
  contains(set: readonly Member[], vector: Vector, type: Type): Literal {
    const { algebra, vectors } = this;
    const matches = (member: Member): Literal => {
      if (member.vector) return vectors.equal(vector, member.vector);
      if (type.kind !== 'symbolic') return vectors.within(vector, member.range);
      return algebra.and(not(vector[0]), vectors.within(shifted(vector, -1), member.range));
    };
    return algebra.scope(() =>
      algebra.orAll(set.map((member) => algebra.scope(() => algebra.and(member.guard, matches(member))))),
    );
  }

  includes(set: readonly Member[], subset: readonly Member[], type: Type): Literal {
    const { algebra } = this;
    const covered = ({ vector, range }: Member): Literal => {
      if (vector) return this.contains(set, vector, type);
      // A range is covered if its minimum is, and each value of it that follows the end of one of the set's members.
      const integer = (number: Vector): Vector => (type.kind === 'symbolic' ? shifted(number, 1) : number);
      const afterEnds = set.map((member) =>
        member.vector
          ? this.vectors.add(member.vector, integer(constantVector(1n)))
          : integer(constantVector(member.range.max + 1n)),
      );
      const whole = [{ guard: TRUE, range }];
      const candidates = [integer(constantVector(range.min)), ...afterEnds];
      return algebra.andAll(
        candidates.map((value) => algebra.or(not(this.contains(whole, value, type)), this.contains(set, value, type))),
      );
    };
    return algebra.andAll(subset.map((member) => algebra.scope(() => algebra.or(not(member.guard), covered(member)))));
  }

  /** A variable's values, as a set of numbers of `type`. */
  domain(variable: Variable, type: Type): Member[] {
    if (!variable.values) return [{ guard: TRUE, range: boundsOf(variable.type) as Bounds }];
    return variable.values.map((value) => ({ guard: TRUE, vector: this.constant(value, type) }));
  }
}
