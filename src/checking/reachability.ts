import { type Bdd, MemoryLimitError } from '../bdd';
import type { Machine } from '../symbolic/machine';
import { Fixpoint } from './fixpoint';
import type { Meter, Slices } from './meter';
import { Saturation } from './saturation';
import { type Accelerator, LocalFixpoints, Squaring } from './searches';

const MILLISECONDS_IN_A_SLICE = 30;
/** After this many iterations with a relation of one part, the model is probably a counter, which squaring leaps through. */
const MANY_ITERATIONS = 300;
/** Stored rings weigh on collection and mislead sifting, and traces and views can compute the rest from a few. */
const REMEMBERED_NODES = 10_000;
const FIRST_TURN = 50_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

export const SEARCH_NAMES = {
  frontier: 'breadth-first search',
  plain: 'breadth-first search without frontier simplification',
  local: 'local fixpoints',
  saturation: 'saturation',
  squaring: 'iterative squaring',
} as const;
type SearchName = keyof typeof SEARCH_NAMES;

export interface SearchOutcome {
  readonly search: SearchName;
  /** With the one that found nothing new. */
  readonly iterations: number;
  readonly states: Bdd;
}

const ACCELERATORS = { local: LocalFixpoints, saturation: Saturation, squaring: Squaring };

/**
 * The search for the reachable states. Breadth-first rings give the depth and shortest traces; where those are not
 * needed, a faster search takes turns with it.
 */
export class Reachability {
  readonly rings: Fixpoint;
  /** Called after each iteration of `rings`, and when they have converged. */
  onRing: () => void = () => {};
  outcome?: SearchOutcome;
  private faster?: { readonly name: SearchName; readonly fixpoint: Fixpoint; readonly release: () => void };
  private isFasterTooLarge = false;
  private turn = FIRST_TURN;
  /** The effort at which the faster search's turn ends. */
  private fasterEnd = 0;

  constructor(
    private readonly machine: Machine,
    private readonly meter: Meter,
  ) {
    const { bdd, initial, relation, methods } = machine;
    const step = (newest: Bdd): Bdd => relation.imageOfReachable(newest);
    this.rings = new Fixpoint(bdd, {
      kind: 'least',
      start: initial,
      step,
      remember: true,
      mostRememberedNodes: REMEMBERED_NODES,
      simplify: methods.search !== 'plain',
    });
  }

  get states(): Bdd | undefined {
    return this.outcome?.states;
  }

  dispose(): void {
    this.rings.dispose();
    this.dropFaster();
  }

  /** Goes on until the states are known, or for `effort`. */
  *findStates(effort: number = UNLIMITED): Slices {
    const { bdd, methods } = this.machine;
    const end = bdd.effort + effort;
    while (!this.outcome && bdd.effort < end) {
      this.chooseFaster();
      const turn = Math.min(this.turn, end - bdd.effort);
      const isChosen = (methods.search ?? 'auto') !== 'auto';
      // Saturation nearly always wins, and squaring seldom does.
      const ringsShare = !this.faster ? 1 : isChosen ? 0 : this.faster.name === 'saturation' ? 0.1 : 0.75;
      if (this.faster) yield* this.runFaster(isChosen ? end - bdd.effort : turn * (1 - ringsShare));
      if (ringsShare > 0 && !this.outcome) yield* this.findRings(turn * ringsShare);
      if (turn === this.turn) this.turn *= 2;
    }
  }

  /** Goes on breadth first, to the end or for `effort`. */
  *findRings(effort: number = UNLIMITED): Slices {
    const { rings, machine } = this;
    yield* this.drive(rings, effort, () => this.onRing());
    if (!rings.converged) return;
    this.onRing();
    this.conclude(machine.methods.search === 'plain' ? 'plain' : 'frontier', rings);
  }

  private chooseFaster(): void {
    const { machine, rings } = this;
    const { search = 'auto' } = machine.methods;
    if (this.faster || this.isFasterTooLarge || search === 'frontier' || search === 'plain') return;
    const isCounter =
      rings.index >= MANY_ITERATIONS && machine.relation.branches.every(({ clusters }) => clusters.length <= 1);
    const chosen = machine.relation.isInterleaved ? 'saturation' : isCounter ? 'squaring' : undefined;
    const name = search === 'auto' ? chosen : search;
    if (!name) return;
    const accelerator: Accelerator = new ACCELERATORS[name](machine);
    const fixpoint = new Fixpoint(machine.bdd, {
      kind: 'monotone',
      start: rings.value,
      step: (states) => accelerator.step(states, this.fasterEnd - machine.bdd.effort),
    });
    this.faster = { name, fixpoint, release: machine.bdd.protect(() => accelerator.handles()) };
  }

  private *runFaster(effort: number): Slices {
    const { faster } = this;
    if (!faster) return;
    this.machine.bdd.tidyOrder();
    this.fasterEnd = this.machine.bdd.effort + effort;
    try {
      yield* this.drive(faster.fixpoint, effort);
    } catch (error) {
      if (!(error instanceof MemoryLimitError) || (this.machine.methods.search ?? 'auto') !== 'auto') throw error;
      this.isFasterTooLarge = true;
      this.dropFaster();
    }
    if (faster.fixpoint.converged) this.conclude(faster.name, faster.fixpoint);
  }

  private conclude(search: SearchName, { value, index }: Fixpoint): void {
    this.outcome ??= { search, iterations: index + 1, states: this.machine.keep(value) };
    this.dropFaster();
  }

  private dropFaster(): void {
    this.faster?.fixpoint.dispose();
    this.faster?.release();
    this.faster = undefined;
  }

  private *drive(fixpoint: Fixpoint, effort: number, observe?: () => void): Slices {
    const { meter } = this;
    const { bdd } = this.machine;
    const end = bdd.effort + effort;
    // A question asked between slices may have finished the search, and disposed of this fixpoint.
    while (!fixpoint.converged && bdd.effort < end && (fixpoint === this.rings || !this.outcome)) {
      meter.activity = 'Finding the reachable states';
      const pause = Date.now() + MILLISECONDS_IN_A_SLICE;
      // An iteration may overrun a little, since one that is cut short is lost.
      meter.within((end - bdd.effort) * 1.5 + FIRST_TURN, () => {
        while (bdd.effort < end && fixpoint.advance()) {
          observe?.();
          if (Date.now() > pause) break;
        }
      });
      meter.checkTime();
      yield;
    }
  }
}
