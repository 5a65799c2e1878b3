import type { Formula } from '../../model/formula';
import type { Property } from '../../model/model';
import { foldUp } from '../../model/recursion';
import type { SourceMap } from '../load';
import { atomText, isCompound, layoutOf, shorten } from './wording';

/** A larger formula is shown down to this many parts. */
const MOST_PARTS = 600;

export interface Occurrence {
  readonly formula: Formula;
  readonly parent?: number;
  /** Empty for an atom, and where the formula is too large to be shown further down. */
  readonly operands: number[];
}

/** A property's subformulas, numbered in pre-order, with their texts. */
export class Outline {
  readonly parts: Occurrence[] = [];
  private readonly texts = new Map<Formula, string>();

  constructor(
    readonly property: Property,
    readonly formula: Formula,
    sources: SourceMap,
  ) {
    foldUp(formula, this.texts, (part, operands) => {
      if (operands.length === 0) return shorten(atomText(part.text ?? part.name ?? sources.slice(part.span)));
      return shorten(
        layoutOf(part, operands)
          .map((piece) => (typeof piece === 'string' ? piece : operands[piece]))
          .join(''),
      );
    });
    const pending: Omit<Occurrence, 'operands'>[] = [{ formula }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const id = this.parts.push({ ...next, operands: [] }) - 1;
      if (next.parent !== undefined) this.parts[next.parent].operands.push(id);
      const { operands } = next.formula;
      if (this.parts.length + pending.length + operands.length > MOST_PARTS) continue;
      for (const operand of operands.toReversed()) pending.push({ formula: operand, parent: id });
    }
  }

  part(id: number): Formula {
    if (!this.parts[id]) throw new Error('The formula has no such part.');
    return this.parts[id].formula;
  }

  text(formula: Formula): string {
    return this.texts.get(formula) as string;
  }

  /** In parentheses if need be: for use in an equation. */
  operandText(formula: Formula): string {
    const text = this.text(formula);
    return isCompound(formula, text) ? `(${text})` : text;
  }

  /** The enclosing parts, innermost first. */
  ancestors(id: number): number[] {
    const ids: number[] = [];
    for (let at = this.parts[id].parent; at !== undefined; at = this.parts[at].parent) ids.push(at);
    return ids;
  }
}
