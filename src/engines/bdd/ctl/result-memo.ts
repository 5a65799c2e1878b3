import type { Bdd } from '../../../bdd';
import { noteShortCut } from '../../../model/short-cuts';

/**
 * Operators' results by their operands, shared between consecutive formulas. They hold for one universe and one set of
 * fairness constraints, so each `Ctl` has its own. Keeping more would keep too many nodes alive, so an entry goes
 * once two whole formulas have not used it. Generated properties often come in alternating kinds.
 */
export class ResultMemo {
  private current = new Map<string, readonly Bdd[]>();
  private previous = new Map<string, readonly Bdd[]>();

  private older = new Map<string, readonly Bdd[]>();

  *handles(): Iterable<Bdd> {
    for (const entries of [this.current, this.previous, this.older]) for (const entry of entries.values()) yield* entry;
  }

  nextFormula(): void {
    this.older = this.previous;
    this.previous = this.current;
    this.current = new Map();
  }

  get(operator: string, operands: readonly Bdd[], compute: () => Bdd): Bdd {
    const key = `${operator} ${operands}`;
    const known = this.current.get(key) ?? this.previous.get(key) ?? this.older.get(key);
    if (known) noteShortCut('shared subformula');
    const entry = known ?? [compute(), ...operands];
    this.current.set(key, entry);
    return entry[0];
  }
}
