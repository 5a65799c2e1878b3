import { allocate } from '../../model/limits';
import { LimitError, type Span } from '../../model/problem';
import { BYTES } from '../limits';

/** How far a text may unfold. docs/reference/cell-language.md states the same figures. */
export const CELL_LIMITS = {
  blockDepth: 100,
  instanceDepth: 1000,
  definitionDepth: 10_000,
  dimensions: 32,
  /** Statements, loop rounds and operators, once loops and definitions are expanded. */
  expansion: 2_000_000,
} as const;

/** Counts the work of expanding a text, so that a loop or a recursion without end is stopped. */
export class Budget {
  private spent = 0;

  spend(amount: number, span: Span): void {
    this.foresee(amount, span);
    this.spent += amount;
    allocate(amount * BYTES.expression);
  }

  /** Refuses at once work that is bound to pass the limit. */
  foresee(amount: number, span: Span): void {
    if (this.spent + amount <= CELL_LIMITS.expansion) return;
    const message = `The model expands to more than ${CELL_LIMITS.expansion} statements and operators here.`;
    throw new LimitError('size-limit', message, span);
  }

  renew(): void {
    this.spent = 0;
  }
}
