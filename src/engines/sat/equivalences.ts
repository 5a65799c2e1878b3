// Signals that are equal, or constant, in every reachable state: guessed by simulation and proved by induction (van Eijk).
import { Aig } from '../../bits/aig';
import { FALSE, type Literal, not, TRUE } from '../../bits/algebra';
import type { Slices } from '../engine';
import { type Clauses, withClauses } from './clauses';
import type { SolverPool } from './solver-pool';
import { type Reduction, Simulator } from './system';
import { TUNING } from './tuning';

/** After a counterexample, its successors tell more signals apart. */
const CYCLES_AFTER_A_COUNTEREXAMPLE = 3;

/** One cycle in which every signal is read through its representative. */
interface Cycle {
  /** By node: its own function, and the one that its readers get. */
  readonly own: Int32Array;
  readonly read: Int32Array;
}

const literalIn = ({ read }: Cycle, f: Literal): Literal => read[f >> 1] ^ (f & 1);

class Classes {
  /** By node: the literal of the first node of its class, in the sign that makes them equal. */
  readonly representatives: Int32Array;
  private candidates: number[];
  /** By node: the first node of the class that it has last left. */
  private readonly origins: Int32Array;
  private readonly simulator: Simulator;
  private seed = 1;
  private spent = 0;

  constructor(
    private readonly system: Reduction,
    private readonly pool: SolverPool,
  ) {
    this.simulator = new Simulator(system);
    this.simulator.evaluate();
    this.representatives = this.simulator.words.map((word) => word & 1);
    this.origins = new Int32Array(this.representatives.length);
    const inputs = new Set(system.inputs);
    for (const input of inputs) this.representatives[input >> 1] = input;
    this.candidates = [...this.representatives.keys()].filter((node) => node > 0 && !inputs.has(2 * node));
  }

  /** Returns whether the classes were proved within the budget. */
  *prove(): Slices<boolean> {
    yield* this.simulate(TUNING.simulatedCycles);
    for (const isStep of [false, true])
      while (yield* this.refute(isStep)) if (this.spent > TUNING.stepsForEquivalences) return false;
    return true;
  }

  private random(): number {
    this.seed ^= this.seed << 13;
    this.seed ^= this.seed >>> 17;
    this.seed ^= this.seed << 5;
    return this.seed;
  }

  /** `given` has the inputs of the first cycle, for the lowest bit. */
  private *simulate(cycles: number, given?: (input: Literal) => boolean | undefined): Slices {
    const { simulator, system } = this;
    for (let cycle = 0; cycle < cycles; cycle++) {
      for (const input of system.inputs) {
        const word = this.random();
        simulator.words[input >> 1] = given && cycle === 0 ? (word & ~1) | Number(given(input) ?? false) : word;
      }
      simulator.evaluate();
      this.split();
      simulator.clock();
      this.spent += simulator.words.length;
      yield* this.pool.spend(simulator.words.length);
    }
  }

  /** Parts the signals that differ in the cycle just simulated. */
  private split(): void {
    const { representatives, candidates, origins, simulator } = this;
    const { words } = simulator;
    const founders = new Map<number, Literal>();
    for (let i = 0; i < candidates.length; i++) {
      const node = candidates[i];
      const old = representatives[node];
      const difference = words[node] ^ words[old >> 1] ^ -(old & 1);
      if (difference === 0) continue;
      // A small integer, which V8 need not allocate. After a collision the next one is tried.
      let key = (Math.imul(old >> 1, 0x2545f491) + Math.imul(difference, 0x61c88647)) >> 2;
      let founder = founders.get(key);
      while (
        founder !== undefined &&
        (origins[founder >> 1] !== old >> 1 || simulator.wordOf(founder) !== simulator.wordOf(2 * node + (old & 1)))
      )
        founder = founders.get(++key);
      if (founder === undefined) founders.set(key, 2 * node + (old & 1));
      origins[node] = old >> 1;
      representatives[node] = founder === undefined ? 2 * node : founder ^ (old & 1);
    }
    if (founders.size > 0) this.candidates = candidates.filter((node) => representatives[node] !== 2 * node);
  }

  private unroll(target: Aig, stateOf: (latch: Reduction['latches'][number]) => Literal): Cycle {
    const { aig, latches, inputs } = this.system;
    const { representatives } = this;
    const cycle = { own: new Int32Array(representatives.length), read: new Int32Array(representatives.length) };
    for (const latch of latches) cycle.own[latch.literal >> 1] = stateOf(latch);
    for (const input of inputs) cycle.own[input >> 1] = target.input();
    for (let node = 1; node < representatives.length; node++) {
      if (aig.isGate(2 * node))
        cycle.own[node] = target.and(literalIn(cycle, aig.left(2 * node)), literalIn(cycle, aig.right(2 * node)));
      cycle.read[node] = representatives[node] === 2 * node ? cycle.own[node] : literalIn(cycle, representatives[node]);
    }
    return cycle;
  }

  /** Tries every pair in the first cycle, or after a cycle in which all were equal. Returns whether any differed. */
  private refute(isStep: boolean): Slices<boolean> {
    const target = new Aig();
    const before = isStep ? this.unroll(target, () => target.input()) : undefined;
    const now = this.unroll(target, ({ initial, next }) => (before ? literalIn(before, next) : initial ? TRUE : FALSE));
    return withClauses(target, this.pool, (clauses) => this.tryPairs(clauses, now, before));
  }

  private *tryPairs(clauses: Clauses, now: Cycle, before?: Cycle): Slices<boolean> {
    const { representatives, pool } = this;
    const tried = representatives.slice();
    const equate = (f: Literal, g: Literal): void => {
      if (f === g) return;
      clauses.add([f, not(g)]);
      clauses.add([not(f), g]);
    };
    if (before) for (const node of this.candidates) equate(before.own[node], before.read[node]);
    const cost = 2 * representatives.length * TUNING.stepsOfAGate;
    this.spent += 2 * cost;
    yield* pool.spend(cost);
    let isRefuted = false;
    for (const node of this.candidates) {
      const [f, g] = [now.own[node], now.read[node]];
      if (f === g || representatives[node] !== tried[node]) continue;
      if (this.spent > TUNING.stepsForEquivalences) return true;
      const start = clauses.steps;
      let differs: boolean | undefined = false;
      for (const sign of [0, 1])
        if (differs === false)
          differs = yield* clauses.solve(
            { assumptions: [f ^ sign, not(g) ^ sign], isRestricted: !before },
            TUNING.stepsForAPair,
          );
      this.spent += clauses.steps - start;
      if (differs === false) equate(f, g);
      else if (differs) yield* this.follow(clauses, now, before);
      // After the first, a difference may come of a pair that has been parted since.
      if (differs === undefined || (differs && !isRefuted && representatives[node] === tried[node])) {
        representatives[node] = 2 * node;
        this.candidates = this.candidates.filter((other) => other !== node);
      }
      isRefuted ||= differs !== false;
    }
    return isRefuted;
  }

  private *follow(clauses: Clauses, now: Cycle, before?: Cycle): Slices {
    const { simulator, system } = this;
    const valueIn = ({ own }: Cycle, f: Literal): boolean | undefined => clauses.valueOf(own[f >> 1]);
    for (const { literal } of system.latches)
      simulator.words[literal >> 1] = -Number(valueIn(before ?? now, literal) ?? false);
    if (before) {
      for (const input of system.inputs) simulator.words[input >> 1] = -Number(valueIn(before, input) ?? false);
      simulator.evaluate();
      simulator.clock();
    }
    yield* this.simulate(CYCLES_AFTER_A_COUNTEREXAMPLE, (input) => valueIn(now, input));
  }
}

/** By node: its own literal, or an earlier one that equals it. Together the equalities are inductive. */
export function* findEquivalences(system: Reduction, pool: SolverPool): Slices<Int32Array | undefined> {
  const classes = new Classes(system, pool);
  return (yield* classes.prove()) ? classes.representatives : undefined;
}
