import { type Bdd, FALSE } from '../../bdd';
import { truthOf, vectorOf } from '../../bits/terms';
import { Translator } from '../../bits/translator';
import type { Expression } from '../../model/expression';
import { MAY_FAULT } from '../../model/expression';
import { noteShortCut } from '../../model/short-cuts';
import type { Encoding } from './encoding';
import { TUNING } from './tuning';

/** A Boolean expression as BDDs. */
export interface Condition {
  /** Their conjunction is where it holds. An assignment has one for each bit, so that a wide word stays in parts. */
  readonly conjuncts: readonly Bdd[];
  readonly fault: Bdd;
}

/** The translation to BDDs, which can also give a constraint in parts, for a partitioned relation. */
export class Compiler extends Translator {
  constructor(encoding: Encoding) {
    super(encoding.bdd, encoding);
  }

  /** Two numbers are equal if each pair of their bits is. That is not so of a set, nor of an enumeration's codes. */
  condition(expression: Expression): Condition {
    if (expression.operator === 'assign' && !expression.operands[1].isSet) {
      const [target, value] = expression.operands.map((operand) => ({ term: this.term(operand), type: operand.type }));
      if (!expression.variable.values && vectorOf(target.term).length > TUNING.widestWholeAssignment) {
        noteShortCut('assignment by bits');
        const conjuncts = this.vectors.agreements(vectorOf(target.term), vectorOf(value.term));
        return { conjuncts, fault: this.fault(expression) };
      }
    }
    if (!(expression.uses & MAY_FAULT)) {
      return { conjuncts: this.conjunctsOf(expression).flatMap((part) => this.bitByBit(part)), fault: FALSE };
    }
    const term = this.term(expression);
    return { conjuncts: [truthOf(term)], fault: term.fault };
  }

  /** An equation of wide numbers, as generated models have for their registers, is one conjunct for each bit. */
  private bitByBit(expression: Expression): readonly Bdd[] {
    if (expression.operator !== 'equal' || expression.operands.some(({ type }) => type.kind === 'symbolic'))
      return [this.truth(expression)];
    const [a, b] = expression.operands.map((operand) => vectorOf(this.term(operand)));
    return Math.min(a.length, b.length) > TUNING.widestWholeAssignment
      ? this.vectors.agreements(a, b)
      : [this.truth(expression)];
  }

  private conjunctsOf(expression: Expression): Expression[] {
    const parts = new Set([expression]);
    for (const part of parts) if (part.operator === 'and') for (const operand of part.operands) parts.add(operand);
    return [...parts].filter((part) => part.operator !== 'and');
  }
}
