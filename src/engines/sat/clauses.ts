import type { Aig } from '../../bits/aig';
import { FALSE, type Literal, not } from '../../bits/algebra';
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
  private readonly encoded: number[] = [FALSE];
  private readonly fanouts: number[] = [0];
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
    this.solver.add(this.encodeAll(clause));
  }

  keepInDomain(input: Literal): void {
    this.solver.keepInDomain(this.encode(input));
  }

  solve({ assumptions, clause, isRestricted }: Query, budget?: number): Slices<boolean | undefined> {
    const query = { assumptions: this.encodeAll(assumptions), clause: clause && this.encodeAll(clause), isRestricted };
    return this.pool.solve(this.solver, query, budget);
  }

  /** Undefined where the query does not depend on it. */
  valueOf(f: Literal): boolean | undefined {
    const literal = this.encoded[f >> 1] ?? -1;
    return literal < 0 ? undefined : this.solver.valueOf(literal ^ (f & 1));
  }

  /** After an unsatisfiable query: tells the assumptions that it needed. */
  core(): (assumption: Literal) => boolean {
    const core = this.solver.core();
    return (f) => core.has(this.encoded[f >> 1] ^ (f & 1));
  }

  private encodeAll(functions: readonly Literal[]): number[] {
    const literals: number[] = [];
    for (const f of functions) literals.push(this.encode(f));
    return literals;
  }

  private encode(root: Literal): number {
    const { aig, encoded } = this;
    if (2 * encoded.length < aig.end) this.countFanouts();
    if (encoded[root >> 1] >= 0) return encoded[root >> 1] ^ (root & 1);
    for (const pending = [root & ~1]; pending.length > 0; ) {
      const node = pending[pending.length - 1];
      if (encoded[node >> 1] >= 0) pending.pop();
      else if (!aig.isGate(node)) encoded[node >> 1] = this.newLiteral();
      else {
        const choice = this.asChoice(node);
        const operands = choice ?? this.conjunctsOf(node);
        const { length } = pending;
        for (const operand of operands) if (encoded[operand >> 1] < 0) pending.push(operand & ~1);
        if (pending.length === length)
          encoded[node >> 1] = this.addGate(this.encodeAll(operands), choice !== undefined);
      }
    }
    return encoded[root >> 1] ^ (root & 1);
  }

  private newLiteral(): number {
    this.size.variables++;
    return this.solver.newLiteral();
  }

  private countFanouts(): void {
    const { aig, encoded, fanouts } = this;
    const bytes = (aig.end / 2 - encoded.length) * BYTES_OF_A_GATE;
    this.pool.memory.allocate(bytes);
    this.bytes += bytes;
    for (let node = 2 * encoded.length; node < aig.end; node += 2) {
      encoded.push(-1);
      fanouts.push(0);
      if (!aig.isGate(node)) continue;
      fanouts[aig.left(node) >> 1]++;
      fanouts[aig.right(node) >> 1]++;
    }
  }

  /** A gate that only one other reads needs no variable. */
  private isInner(f: Literal): boolean {
    return this.aig.isGate(f) && this.fanouts[f >> 1] === 1 && this.encoded[f >> 1] < 0;
  }

  /** If the gate is `s ? t : e`, these three. */
  private asChoice(gate: Literal): Literal[] | undefined {
    const { aig } = this;
    const [f, g] = [aig.left(gate), aig.right(gate)];
    if (!(f & g & 1) || !aig.isGate(f) || !aig.isGate(g)) return undefined;
    const [a, b, c, d] = [aig.left(f), aig.right(f), aig.left(g), aig.right(g)];
    if (a === not(c) || a === not(d)) return [a, not(b), not(a === not(c) ? d : c)];
    return b === not(c) || b === not(d) ? [b, not(a), not(b === not(c) ? d : c)] : undefined;
  }

  private conjunctsOf(gate: Literal): Literal[] {
    const { aig } = this;
    const conjuncts = [aig.left(gate), aig.right(gate)];
    for (let i = 0; i < conjuncts.length && conjuncts.length < WIDEST_CONJUNCTION; ) {
      const f = conjuncts[i];
      if (f & 1 || !this.isInner(f) || this.asChoice(f)) i++;
      else {
        conjuncts[i] = aig.left(f);
        conjuncts.push(aig.right(f));
      }
    }
    return conjuncts;
  }

  private addGate(operands: readonly number[], isChoice: boolean): number {
    const { solver } = this;
    const output = this.newLiteral();
    this.size.clauses += isChoice ? 4 : 1 + operands.length;
    solver.define(output, operands);
    this.pool.steps += TUNING.stepsOfAGate * (1 + operands.length);
    if (isChoice) {
      const [select, then, otherwise] = operands;
      for (const sign of [0, 1]) {
        solver.add([not(select), then ^ sign, not(output) ^ sign]);
        solver.add([select, otherwise ^ sign, not(output) ^ sign]);
      }
    } else {
      for (const operand of operands) solver.add([not(output), operand]);
      solver.add([output, ...operands.map(not)]);
    }
    return output;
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
