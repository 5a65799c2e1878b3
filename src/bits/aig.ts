import { enlarged } from '../model/arrays';
import { checkpoint } from '../model/limits';
import { LimitError } from '../model/problem';
import { type BooleanAlgebra, FALSE, type Literal, not, TRUE } from './algebra';

const MOST_NODES = 2 ** 24;
const FIRST_CAPACITY = 1024;
const NO_OPERAND = -1;

/**
 * An and-inverter graph in which equal gates are one. A literal is twice a node's number, plus 1 for its complement.
 * Node 0 is FALSE, and a gate comes after its operands.
 */
export class Aig implements BooleanAlgebra {
  /** By literal: a gate has its lesser operand at its own, and its greater at its complement's. */
  operands = new Int32Array(FIRST_CAPACITY).fill(NO_OPERAND, 0, 2);
  /** The gates, by open addressing. It is as long as `operands`, and so at most half full. */
  private slots = new Int32Array(FIRST_CAPACITY);
  /** Every literal is below this. */
  end: Literal = 2;

  input(): Literal {
    return this.add(NO_OPERAND, NO_OPERAND);
  }

  isGate(f: Literal): boolean {
    return this.operands[f] !== NO_OPERAND;
  }

  left(gate: Literal): Literal {
    return this.operands[gate & ~1];
  }

  right(gate: Literal): Literal {
    return this.operands[gate | 1];
  }

  and(f: Literal, g: Literal): Literal {
    if (f > g) return this.and(g, f);
    if (f === FALSE || f === not(g)) return FALSE;
    if (f === TRUE || f === g) return g;
    if (this.end === this.operands.length) this.grow();
    const slot = this.slotOf(f, g);
    this.slots[slot] ||= this.add(f, g);
    return this.slots[slot];
  }

  or(f: Literal, g: Literal): Literal {
    return not(this.and(not(f), not(g)));
  }

  xor(f: Literal, g: Literal): Literal {
    return this.ite(f, not(g), g);
  }

  iff(f: Literal, g: Literal): Literal {
    return not(this.xor(f, g));
  }

  ite(f: Literal, g: Literal, h: Literal): Literal {
    return g === h ? g : this.or(this.and(f, g), this.and(not(f), h));
  }

  andAll(operands: readonly Literal[]): Literal {
    return operands.reduce((f, g) => this.and(f, g), TRUE);
  }

  orAll(operands: readonly Literal[]): Literal {
    return operands.reduce((f, g) => this.or(f, g), FALSE);
  }

  /**
   * Copies functions into `target`, with `replacement` for each input. Shared gates are copied once, over all calls.
   * `representatives` has, by node, that node's literal or one to copy in its place, which must not depend on it.
   * `replacement` must not call the result.
   */
  copier(
    target: Aig,
    replacement: (input: Literal) => Literal,
    representatives?: ArrayLike<Literal>,
  ): (f: Literal) => Literal {
    // By node: the copy plus 1, or 0.
    let copies = Int32Array.of(FALSE + 1);
    const pending: number[] = [];
    return (root) => {
      if (root >> 1 >= copies.length) copies = enlarged(copies, Math.max(this.end / 2, 2 * copies.length));
      pending[0] = root >> 1;
      for (let size = 1; size > 0; ) {
        const node = pending[size - 1];
        if (copies[node] !== 0) {
          size--;
          continue;
        }
        const same = representatives?.[node] ?? 2 * node;
        const isReplaced = same !== 2 * node;
        const f = isReplaced ? same : this.operands[2 * node];
        const g = isReplaced ? TRUE : this.operands[2 * node + 1];
        if (f === NO_OPERAND) copies[node] = replacement(2 * node) + 1;
        else if (copies[f >> 1] === 0) pending[size++] = f >> 1;
        else if (copies[g >> 1] === 0) pending[size++] = g >> 1;
        else copies[node] = target.and((copies[f >> 1] - 1) ^ (f & 1), (copies[g >> 1] - 1) ^ (g & 1)) + 1;
      }
      return (copies[root >> 1] - 1) ^ (root & 1);
    };
  }

  // Nothing is ever collected.
  scope(body: () => Literal): Literal {
    return body();
  }

  discarding<T>(body: () => T): T {
    return body();
  }

  hold(f: Literal): Literal {
    return f;
  }

  fold<T>(items: Iterable<T>, start: Literal, step: (value: Literal, item: T) => Literal): Literal {
    let value = start;
    for (const item of items) value = step(value, item);
    return value;
  }

  /** Where the gate is, or belongs. */
  private slotOf(f: Literal, g: Literal): number {
    const { slots, operands } = this;
    const mask = slots.length - 1;
    let slot = (Math.imul(Math.imul(f, 0x2545f491) + g, 0x61c88647) >>> 6) & mask;
    while (slots[slot] !== 0 && (operands[slots[slot]] !== f || operands[slots[slot] + 1] !== g))
      slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    if (this.end >= 2 * MOST_NODES)
      throw new LimitError('size-limit', `The circuit has more than ${MOST_NODES} gates.`);
    this.operands = enlarged(this.operands, 2 * this.end);
    this.slots = new Int32Array(2 * this.end);
    for (let gate = 2; gate < this.end; gate += 2)
      if (this.isGate(gate)) this.slots[this.slotOf(this.operands[gate], this.operands[gate + 1])] = gate;
  }

  private add(left: Literal, right: Literal): Literal {
    checkpoint();
    if (this.end === this.operands.length) this.grow();
    this.operands[this.end++] = left;
    this.operands[this.end++] = right;
    return this.end - 2;
  }
}
