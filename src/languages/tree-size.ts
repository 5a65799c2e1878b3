import type { Span } from '../model/problem';
import { enforce } from './limits';

/** How large a module is once its instances are unfolded, found without unfolding them. */
export class TreeSize {
  private instances = 1;
  private depth = 1;
  /** Of the instance paths in front of the members' names. */
  private characters = 0;

  /** `amount` is the module's own, in the unit of `limit`. */
  constructor(
    private readonly limit: 'tokens' | 'signals',
    private amount: number,
    private members: number,
  ) {}

  /** Adds an instance, or with no `name` a module's text alone, as ISA does. Throws `LimitError`. */
  add(part: TreeSize, name: string | undefined, span: Span): void {
    this.instances += part.instances - (name === undefined ? 1 : 0);
    this.depth = Math.max(this.depth, part.depth + 1);
    this.characters += part.characters + (name === undefined ? 0 : part.members * (name.length + 1));
    this.amount += part.amount;
    this.members += part.members;
    enforce('instances', this.instances, span);
    enforce('nesting', this.depth, span);
    enforce(this.limit, this.amount, span);
    enforce('names', this.characters, span);
  }
}
