// What the SAT engines work on: a circuit with one output that must never rise.
import { Aig } from '../../bits/aig';
import { FALSE, type Literal, TRUE } from '../../bits/algebra';

export interface Register {
  /** An input of the graph. */
  readonly literal: Literal;
  readonly initial: boolean;
  readonly next: Literal;
}

/** The graph's inputs that are no latches are free in every cycle. */
export interface System {
  readonly aig: Aig;
  readonly latches: readonly Register[];
  readonly bad: Literal;
}

/** For each cycle, the free inputs that are high. `bad` rises in the last. */
export type Stimulus = readonly (readonly Literal[])[];

/** A smaller system with the same runs. */
export interface Reduction extends System {
  readonly inputs: readonly Literal[];
  /** For each of its inputs and latches: the one in the system that it was made from. */
  readonly origins: ReadonlyMap<Literal, Literal>;
}

export function translate(origins: Reduction['origins'], f: Literal): Literal {
  return (origins.get(f & ~1) as Literal) ^ (f & 1);
}

/** The cone of influence of `bad`, with each node replaced by its representative, which is the same or an earlier one. */
export function reduce({ aig, latches, bad }: System, representatives?: ArrayLike<Literal>): Reduction {
  const target = new Aig();
  const byLiteral = new Map(latches.map((latch) => [latch.literal, latch]));
  const [origins, inputs, kept] = [new Map<Literal, Literal>(), [] as Literal[], [] as [Literal, Register][]];
  const copy = aig.copier(
    target,
    (input) => {
      const [literal, latch] = [target.input(), byLiteral.get(input)];
      origins.set(literal, input);
      if (latch) kept.push([literal, latch]);
      else inputs.push(literal);
      return literal;
    },
    representatives,
  );
  const reduced = { aig: target, bad: copy(bad), latches: [] as Register[], inputs, origins };
  for (const [literal, { initial, next }] of kept) reduced.latches.push({ literal, initial, next: copy(next) });
  return reduced;
}

/** Copies of a system's logic, one for each cycle, in one graph. */
export class Unrolling {
  readonly aig = new Aig();
  private readonly cycles: ((f: Literal) => Literal)[] = [];
  private readonly inputs: Map<Literal, Literal>[] = [];
  /** By node: a latch's place among the latches, from 1. */
  private readonly places: Int32Array;

  constructor(
    private readonly system: System,
    private readonly isFromTheStart: boolean,
  ) {
    this.places = new Int32Array(system.aig.end / 2);
    for (const [place, { literal }] of system.latches.entries()) this.places[literal >> 1] = place + 1;
  }

  at(cycle: number, f: Literal): Literal {
    while (this.cycles.length <= cycle) this.addCycle();
    return this.cycles[cycle](f);
  }

  /** `isHigh` gives the values of this graph's inputs. */
  stimulus(lastCycle: number, isHigh: (input: Literal) => boolean | undefined): Stimulus {
    return this.inputs
      .slice(0, lastCycle + 1)
      .map((inputs) => [...inputs].flatMap(([input, copy]) => (isHigh(copy) ? input : [])));
  }

  private addCycle(): void {
    const { aig, latches } = this.system;
    const before = this.cycles.at(-1);
    const state = before
      ? latches.map(({ next }) => before(next))
      : this.isFromTheStart && latches.map(({ initial }) => (initial ? TRUE : FALSE));
    const inputs = new Map<Literal, Literal>();
    this.inputs.push(inputs);
    this.cycles.push(
      aig.copier(this.aig, (input) => {
        const place = this.places[input >> 1];
        return state && place ? state[place - 1] : (inputs.set(input, this.aig.input()).get(input) as Literal);
      }),
    );
  }
}

/** Runs a system on 32 stimuli at once, one in each bit of a word. */
export class Simulator {
  /** By node. */
  readonly words: Int32Array;
  private readonly operands: Int32Array;

  constructor(private readonly system: System) {
    const { aig, latches } = system;
    this.words = new Int32Array(aig.end / 2);
    this.operands = aig.operands;
    for (const { literal, initial } of latches) this.words[literal >> 1] = -Number(initial);
  }

  wordOf(f: Literal): number {
    return this.words[f >> 1] ^ -(f & 1);
  }

  /** Once the inputs' words are set. */
  evaluate(): void {
    const { words, operands } = this;
    for (let node = 1; node < words.length; node++) {
      const f = operands[2 * node];
      const g = operands[2 * node + 1];
      if (f >= 0) words[node] = (words[f >> 1] ^ -(f & 1)) & (words[g >> 1] ^ -(g & 1));
    }
  }

  clock(): void {
    const { latches } = this.system;
    const following = latches.map(({ next }) => this.wordOf(next));
    for (let i = 0; i < latches.length; i++) this.words[latches[i].literal >> 1] = following[i];
  }
}
