import type { Aig } from '../../bits/aig';
import { FALSE, type Literal, not } from '../../bits/algebra';
import { enlarged } from '../../model/arrays';
import type { Query, Solver } from '../../sat';
import type { Slices } from '../engine';
import type { SolverPool } from './solver-pool';
import { TUNING } from './tuning';

const WIDEST_CONJUNCTION = 16;
/** A gate in its graph's table and in the arrays here. */
const BYTES_OF_A_GATE = 80;

/** A solver that speaks in the literals of a graph. A gate gets its clauses (Tseitin) when it is first mentioned. */
export class Clauses {
  private readonly solver: Solver;
  /** By node: the solver's literal, or -1. */
  private encoded = Int32Array.of(FALSE);
  private fanouts = Int32Array.of(0);
  /** How many nodes these two have. */
  private counted = 1;
  // Most gates are encoded before this code has been optimised, so it allocates nothing for each.
  private readonly operands = new Int32Array(WIDEST_CONJUNCTION);
  private readonly pending: Literal[] = [];
  private bytes = 0;
  /** What the solver has been given. */
  readonly size = { variables: 0, clauses: 0 };

  constructor(
    private readonly aig: Aig,
    private readonly pool: SolverPool,
  ) {
    this.solver = pool.take();
  }

  get steps(): number {
    return this.solver.steps;
  }

  dispose(): void {
    this.pool.memory.allocate(-this.bytes);
    this.pool.giveBack(this.solver);
  }

  add(clause: readonly Literal[]): void {
    this.size.clauses++;
    this.solver.add(clause.map(this.encode));
  }

  keepInDomain(input: Literal): void {
    this.solver.keepInDomain(this.encode(input));
  }

  solve({ assumptions, clause, isRestricted }: Query, budget?: number): Slices<boolean | undefined> {
    const query = { assumptions: assumptions.map(this.encode), clause: clause?.map(this.encode), isRestricted };
    return this.pool.solve(this.solver, query, budget);
  }

  /** Undefined where the query does not depend on it. */
  valueOf(f: Literal): boolean | undefined {
    const literal = f >> 1 < this.counted ? this.encoded[f >> 1] : -1;
    return literal < 0 ? undefined : this.solver.valueOf(literal ^ (f & 1));
  }

  /** After an unsatisfiable query: whether it needed this assumption. */
  readonly isInCore = (f: Literal): boolean => this.solver.isInCore(this.encoded[f >> 1] ^ (f & 1));

  private readonly encode = (f: Literal): number => {
    if (2 * this.counted < this.aig.end) this.countFanouts();
    if (this.encoded[f >> 1] < 0) this.encodeCone(f & ~1);
    return this.encoded[f >> 1] ^ (f & 1);
  };

  private encodeCone(root: Literal): void {
    const { aig, encoded, operands, pending } = this;
    pending[0] = root;
    for (let size = 1; size > 0; ) {
      const node = pending[size - 1];
      if (encoded[node >> 1] >= 0) size--;
      else if (!aig.isGate(node)) {
        this.size.variables++;
        encoded[node >> 1] = this.solver.newLiteral();
      } else {
        const select = this.selectOf(node);
        const count = select === FALSE ? this.listConjuncts(node) : this.listChoice(node, select);
        const before = size;
        for (let i = 0; i < count; i++) if (encoded[operands[i] >> 1] < 0) pending[size++] = operands[i] & ~1;
        if (size === before) encoded[node >> 1] = this.addGate(count, select !== FALSE);
      }
    }
  }

  private countFanouts(): void {
    const { operands, end } = this.aig;
    const bytes = (end / 2 - this.counted) * BYTES_OF_A_GATE;
    this.pool.memory.allocate(bytes);
    this.bytes += bytes;
    if (2 * this.encoded.length < end) {
      const length = Math.max(end / 2, 2 * this.encoded.length);
      this.encoded = enlarged(this.encoded, length).fill(-1, this.counted);
      this.fanouts = enlarged(this.fanouts, length);
    }
    const { fanouts } = this;
    for (let f = 2 * this.counted; f < end; f++) if (operands[f] >= 0) fanouts[operands[f] >> 1]++;
    this.counted = end / 2;
  }

  /** A gate that only one other reads needs no variable. */
  private isInner(f: Literal): boolean {
    return this.aig.isGate(f) && this.fanouts[f >> 1] === 1 && this.encoded[f >> 1] < 0;
  }

  /** If the gate is ¬(s ∧ t) ∧ ¬(¬s ∧ e), this is s. Otherwise it is FALSE. */
  private selectOf(gate: Literal): Literal {
    const { operands } = this.aig;
    const f = operands[gate];
    const g = operands[gate + 1];
    if (!(f & g & 1) || operands[f] < 0 || operands[g] < 0) return FALSE;
    for (let at = f - 1; at <= f; at++)
      if (operands[at] === not(operands[g - 1]) || operands[at] === not(operands[g])) return operands[at];
    return FALSE;
  }

  /** Puts the three of `select ? then : otherwise` in `operands`. */
  private listChoice(gate: Literal, select: Literal): number {
    const { aig, operands } = this;
    const f = aig.left(gate);
    const g = aig.right(gate);
    operands[0] = select;
    operands[1] = not(aig.left(f) === select ? aig.right(f) : aig.left(f));
    operands[2] = not(aig.left(g) === not(select) ? aig.right(g) : aig.left(g));
    return 3;
  }

  /** Puts them in `operands`, and returns their number. */
  private listConjuncts(gate: Literal): number {
    const { aig, operands } = this;
    operands[0] = aig.left(gate);
    operands[1] = aig.right(gate);
    let count = 2;
    for (let i = 0; i < count && count < WIDEST_CONJUNCTION; ) {
      const f = operands[i];
      if (f & 1 || !this.isInner(f) || this.selectOf(f) !== FALSE) i++;
      else {
        operands[i] = aig.left(f);
        operands[count++] = aig.right(f);
      }
    }
    return count;
  }

  /** Of the listed operands, which have all been encoded. */
  private addGate(count: number, isChoice: boolean): number {
    const { solver, operands, encoded, size } = this;
    for (let i = 0; i < count; i++) operands[i] = encoded[operands[i] >> 1] ^ (operands[i] & 1);
    size.variables++;
    size.clauses += 1 + count;
    this.pool.steps += TUNING.stepsOfAGate * (1 + count);
    return isChoice ? solver.addChoice(operands[0], operands[1], operands[2]) : solver.addConjunction(operands, count);
  }
}

/** Runs `work` with a solver for the graph, which it gives back however that ends. */
export function* withClauses<Result>(
  aig: Aig,
  pool: SolverPool,
  work: (clauses: Clauses) => Slices<Result>,
): Slices<Result> {
  const clauses = new Clauses(aig, pool);
  try {
    return yield* work(clauses);
  } finally {
    clauses.dispose();
  }
}
