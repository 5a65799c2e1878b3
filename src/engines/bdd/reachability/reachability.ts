import { type Bdd, Roots } from '../../../bdd';
import { isLimit } from '../../../model/limits';
import { noteShortCut } from '../../../model/short-cuts';
import type { ForwardSearch, SearchMethod, Slices } from '../../engine';
import { Fixpoint } from '../fixpoint';
import type { Machine } from '../machine';
import type { Meter } from '../meter';
import { TUNING } from '../tuning';
import type { Accelerator } from './accelerator';
import { LocalFixpoints } from './local-fixpoints';
import { Saturation } from './saturation';
import { Squaring } from './squaring';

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

const ACTIVITY = 'Finding the reachable states';
const ACCELERATORS = { local: LocalFixpoints, saturation: Saturation, squaring: Squaring };

/**
 * The reachable states, μR. initial ∨ image(R). Breadth-first search gives the rings, and so the depth and shortest
 * traces. An accelerator gives the states alone, and often far sooner.
 */
export class Reachability {
  readonly rings: Fixpoint;
  /** Called after each iteration of `rings`, the last too. */
  onRing: () => void = () => {};
  outcome?: SearchOutcome;
  readonly breadthFirst: SearchMethod = { name: 'breadth-first', resume: (effort) => this.findRings(effort) };
  /** Null once it has been given up. */
  private faster?: (SearchMethod & { readonly roots: Roots }) | null;

  constructor(
    readonly machine: Machine,
    private readonly meter: Meter,
  ) {
    const { initial, relation, methods } = machine;
    this.rings = new Fixpoint(machine.roots, {
      kind: 'least',
      start: initial,
      step: (frontier) => relation.imageOfReachable(frontier),
      remember: true,
      mostRememberedNodes: TUNING.ringNodes,
      simplify: methods.search !== 'plain',
    });
  }

  get states(): Bdd | undefined {
    return this.outcome?.states;
  }

  methods(): ReturnType<ForwardSearch['methods']> {
    const name = this.faster === undefined && this.suitableAccelerator();
    if (name) this.faster = this.accelerate(name);
    const faster = this.faster ?? undefined;
    return faster && this.isChosen ? { faster } : { breadthFirst: this.breadthFirst, faster };
  }

  private get isChosen(): boolean {
    return (this.machine.methods.search ?? 'auto') !== 'auto';
  }

  private *findRings(effort: number): Slices {
    const { rings, machine, meter } = this;
    yield* meter.iterate(
      effort,
      () => rings.converged,
      () => {
        meter.limits.activity = ACTIVITY;
        rings.advance();
        this.onRing();
      },
    );
    if (rings.converged) this.conclude(machine.methods.search === 'plain' ? 'plain' : 'frontier', rings);
  }

  /** Saturation suits an interleaving, and squaring a relation of one part whose search goes on and on, as a counter's. */
  private suitableAccelerator(): keyof typeof ACCELERATORS | undefined {
    const { relation, methods } = this.machine;
    const { search = 'auto' } = methods;
    if (search !== 'auto') return search === 'frontier' || search === 'plain' ? undefined : search;
    if (relation.isInterleaved) return 'saturation';
    const isOnePart = relation.branches.every(({ clusters }) => clusters.length <= 1);
    return isOnePart && this.rings.index >= TUNING.iterationsBeforeSquaring ? 'squaring' : undefined;
  }

  private accelerate(name: keyof typeof ACCELERATORS): SearchMethod & { readonly roots: Roots } {
    const { machine, meter } = this;
    if (name !== 'local') noteShortCut(name);
    const roots = new Roots(machine.bdd, machine.roots);
    const accelerator: Accelerator = new ACCELERATORS[name](machine, roots);
    let shouldPause = (): boolean => false;
    const step = (states: Bdd): Bdd => accelerator.step(states, shouldPause);
    const fixpoint = new Fixpoint(roots, { kind: 'monotone', start: this.rings.value, step });
    const iteration = (isSpent: () => boolean): void => {
      meter.limits.activity = ACTIVITY;
      shouldPause = isSpent;
      try {
        if (!fixpoint.advance()) this.conclude(name, fixpoint);
      } catch (error) {
        if (!isLimit(error, 'memory-limit') || this.isChosen) throw error;
        this.dropFaster();
      }
    };
    const resume = (effort: number): Slices => {
      machine.bdd.tidyOrder();
      return meter.iterate(effort, () => !this.faster, iteration);
    };
    return { name, roots, resume };
  }

  private conclude(search: SearchName, { value, index }: Fixpoint): void {
    this.outcome ??= { search, iterations: index + 1, states: this.machine.roots.keep(value) };
    this.dropFaster();
  }

  private dropFaster(): void {
    this.faster?.roots.release();
    this.faster = null;
  }
}
