// IC3's frames. Frame i holds every state within i steps of the start, and is what the lemmas of levels ≥ i leave.
import { type Literal, not } from '../../bits/algebra';
import type { Slices } from '../engine';
import { Clauses } from './clauses';
import type { SolverPool } from './solver-pool';
import type { Reduction } from './system';
import { TUNING } from './tuning';

/** Literals of latches, in ascending order: the states that have them all. A lemma excludes a cube. */
export type Cube = readonly Literal[];

/** `cube` is excluded from the frames up to `level`, at a time when the last was `top`. */
export interface Lemma {
  readonly cube: Cube;
  readonly level: number;
  readonly top: number;
  /** The states that had to be blocked, of which the cube is a generalisation. Absent if it has moved up a level. */
  readonly cause?: Cube;
}

export function isSubset(small: Cube, large: Cube): boolean {
  if (small.length > large.length) return false;
  let at = 0;
  for (let i = 0; i < small.length; i++) {
    const literal = small[i];
    while (at < large.length && large[at] < literal) at++;
    if (large[at] !== literal) return false;
  }
  return true;
}

export class Frames {
  /** The cubes that are blocked up to each level, and no further. Level 0 has none: it is the initial state. */
  readonly levels: Cube[][] = [[]];
  private clauses: Clauses;
  /** A level's lemmas hold while its literal is assumed. */
  private readonly activations: Literal[] = [];
  /** By a latch's literal. */
  private readonly nextOf: Int32Array;
  private readonly initially: Uint8Array;
  /** By a latch's node: its place among the latches. */
  private readonly places: Int32Array;
  /** Every lemma so far, in the order in which they came. */
  readonly history: Lemma[] = [];
  private readonly obstacles = new WeakMap<Cube, { readonly state: Uint8Array; since: number }>();
  private live = 0;
  private subsumed = 0;

  constructor(
    private readonly system: Reduction,
    private readonly pool: SolverPool,
  ) {
    this.nextOf = new Int32Array(system.aig.end);
    this.initially = new Uint8Array(system.aig.end);
    this.places = new Int32Array(system.aig.end / 2);
    for (const [place, { literal, next, initial }] of system.latches.entries()) {
      this.nextOf[literal] = next;
      this.nextOf[not(literal)] = not(next);
      this.initially[initial ? literal : not(literal)] = 1;
      this.places[literal >> 1] = place;
    }
    this.activations.push(system.aig.input());
    this.clauses = new Clauses(system.aig, pool);
  }

  dispose(): void {
    this.clauses.dispose();
  }

  get top(): number {
    return this.levels.length - 1;
  }

  extend(): void {
    this.levels.push([]);
    this.activations.push(this.system.aig.input());
  }

  hasInitialState(cube: Cube): boolean {
    return cube.every((literal) => this.initially[literal]);
  }

  primed(cube: Cube): Literal[] {
    return cube.map((literal) => this.nextOf[literal]);
  }

  /** In the model of the last query. */
  valueOf(f: Literal): boolean | undefined {
    return this.clauses.valueOf(f);
  }

  *meets(level: number, f: Literal): Slices<boolean> {
    return (yield* this.clauses.solve({ assumptions: [...this.assumptionsOf(level), f], isRestricted: true })) === true;
  }

  /**
   * If no state of the frame below `level` leads into the cube from outside it: a part of the cube of which that is true
   * too, and which lacks the initial state. `order` has the cube's literals, those that should stay first.
   */
  *inductivePart(level: number, cube: Cube, order: Cube = cube): Slices<Cube | undefined> {
    const assumptions = this.assumptionsOf(level - 1);
    for (let i = 0; i < order.length; i++) assumptions.push(this.nextOf[order[i]]);
    if (yield* this.clauses.solve({ assumptions, clause: cube.map(not), isRestricted: true })) return undefined;
    const isNeeded = this.clauses.isInCore;
    const part = cube.filter((literal) => isNeeded(this.nextOf[literal]));
    if (!this.hasInitialState(part)) return part;
    const apart = order.find((literal) => !this.initially[literal]);
    return cube.filter((literal) => literal === apart || isNeeded(this.nextOf[literal]));
  }

  /**
   * `inductivePart` for a lemma of `level` at the next. The state that stood in its way last time does so still, unless a
   * lemma has excluded it since, and then there is no need to ask.
   */
  *pushedPart(level: number, cube: Cube): Slices<Cube | undefined> {
    const { history } = this;
    const known = this.obstacles.get(cube);
    if (known) {
      const { state } = known;
      const isMet = (literal: Literal): boolean => state[this.places[literal >> 1]] !== (literal & 1);
      let at = known.since;
      while (at < history.length && (history[at].level < level || !history[at].cube.every(isMet))) at++;
      this.pool.steps += at - known.since;
      known.since = at;
      if (at === history.length) return undefined;
    }
    const part = yield* this.inductivePart(level + 1, cube);
    if (part) return part;
    const { latches } = this.system;
    const state = known?.state ?? new Uint8Array(latches.length);
    for (let i = 0; i < latches.length; i++) state[i] = Number(this.valueOf(latches[i].literal) ?? latches[i].initial);
    this.obstacles.set(cube, { state, since: history.length });
    return undefined;
  }

  /** The highest level from `least` at which a lemma excludes the cube, or -1. */
  levelBlocking(cube: Cube, least: number): number {
    for (let level = this.top; level >= least; level--) {
      this.pool.steps += this.levels[level].length;
      if (this.levels[level].some((other) => isSubset(other, cube))) return level;
    }
    return -1;
  }

  block(cube: Cube, level: number, cause?: Cube): void {
    for (let lower = 1; lower <= level; lower++) {
      const before = this.levels[lower];
      this.pool.steps += before.length;
      if (!before.some((other) => isSubset(cube, other))) continue;
      this.levels[lower] = before.filter((other) => !isSubset(cube, other));
      this.subsumed += before.length - this.levels[lower].length;
      this.live -= before.length - this.levels[lower].length;
    }
    this.levels[level].push(cube);
    this.history.push({ cube, level, top: this.top, cause });
    this.live++;
    if (this.subsumed > this.live + TUNING.mostSubsumedLemmas) this.renew();
    else this.addLemma(cube, level);
  }

  private assumptionsOf(level: number): Literal[] {
    if (level > 0) return this.activations.slice(level);
    return this.system.latches.map(({ literal, initial }) => (initial ? literal : not(literal)));
  }

  private addLemma(cube: Cube, level: number): void {
    for (const literal of cube) this.clauses.keepInDomain(literal);
    this.clauses.add([not(this.activations[level]), ...cube.map(not)]);
  }

  private renew(): void {
    const old = this.clauses;
    this.clauses = new Clauses(this.system.aig, this.pool);
    old.dispose();
    this.subsumed = 0;
    for (const [level, cubes] of this.levels.entries()) for (const cube of cubes) this.addLemma(cube, level);
  }
}
