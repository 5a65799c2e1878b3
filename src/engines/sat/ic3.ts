// IC3 (Bradley), in the form of Eén, Mishchenko and Brayton, with predecessors lifted by a second solver.
import { type Literal, not } from '../../bits/algebra';
import type { Slices } from '../engine';
import type { Depth } from './bounded';
import { type Clauses, withClauses } from './clauses';
import { type Cube, Frames, type Lemma } from './frames';
import type { SolverPool } from './solver-pool';
import type { Reduction, Stimulus } from './system';
import { TUNING } from './tuning';

/** States that must be shown unreachable: with these inputs, each leads into `successor`, or else raises `bad`. */
interface Obligation {
  readonly cube: Cube;
  readonly inputs: readonly Literal[];
  readonly successor?: Obligation;
}

/** A run, or the cubes whose complement is an inductive invariant. */
export type Outcome = { readonly stimulus: Stimulus } | { readonly cubes: readonly Cube[] };

function stimulusFrom(first: Obligation): Stimulus {
  const stimulus: Literal[][] = [];
  for (let at: Obligation | undefined = first; at; at = at.successor)
    stimulus.push(at.inputs.filter((input) => !(input & 1)));
  return stimulus;
}

class Ic3 {
  /** By node: how often, and how lately, a latch has been in a lemma. */
  private readonly activities: Float64Array;
  private increment = 1;
  private readonly latches: readonly Literal[];
  /** By level. */
  private readonly obligations: Obligation[][] = [];

  constructor(
    private readonly system: Reduction,
    private readonly frames: Frames,
    private readonly lifter: Clauses,
  ) {
    this.activities = new Float64Array(system.aig.end / 2);
    this.latches = system.latches.map(({ literal }) => literal);
  }

  *run(depth: Depth): Slices<Outcome> {
    const { frames, system } = this;
    for (;;) {
      const { top } = frames;
      this.obligations[top] ??= [];
      this.obligations[top + 1] = [];
      for (;;) {
        const start = yield* this.discharge();
        if (start) return { stimulus: stimulusFrom(start) };
        if (!(yield* frames.meets(top, system.bad))) break;
        this.obligations[top].push(yield* this.lift([system.bad]));
      }
      depth.cleared = Math.max(depth.cleared, top + 1);
      frames.extend();
      const cubes = yield* this.propagate();
      if (cubes) return { cubes };
    }
  }

  private byActivity(cube: Cube): Literal[] {
    return cube.toSorted((f, g) => this.activities[g >> 1] - this.activities[f >> 1]);
  }

  /** Widens the state just found to all that make `targets` true with the same inputs. */
  private *lift(targets: readonly Literal[], successor?: Obligation): Slices<Obligation> {
    const { frames, system, lifter } = this;
    const valuesOf = (signals: readonly Literal[]): Literal[] => {
      const literals: Literal[] = [];
      for (let i = 0; i < signals.length; i++) {
        const value = frames.valueOf(signals[i]);
        if (value !== undefined) literals.push(value ? signals[i] : not(signals[i]));
      }
      return literals;
    };
    const inputs = valuesOf(system.inputs);
    let cube = this.byActivity(valuesOf(this.latches));
    // Another order often gives a smaller core.
    for (const isLast of [false, true]) {
      if (yield* lifter.solve({ assumptions: inputs.concat(cube), clause: targets.map(not), isRestricted: true }))
        throw new Error('A predecessor does not lead to its successor.');
      cube = cube.filter(lifter.isInCore);
      if (!isLast) cube.reverse();
    }
    return { cube: cube.sort((f, g) => f - g), inputs, successor };
  }

  /** Blocks the obligations, the lowest first. Returns one that has the initial state, if it comes to that. */
  private *discharge(): Slices<Obligation | undefined> {
    const { frames, obligations } = this;
    for (let level = 0; level <= frames.top; ) {
      const obligation = obligations[level].pop();
      if (!obligation) {
        level++;
        continue;
      }
      const { cube } = obligation;
      if (frames.hasInitialState(cube)) return obligation;
      let blocked = frames.levelBlocking(cube, level);
      if (blocked < 0) {
        const part = yield* frames.inductivePart(level, cube, this.byActivity(cube));
        if (!part) {
          obligations[level].push(obligation);
          obligations[--level].push(yield* this.lift(frames.primed(cube), obligation));
          continue;
        }
        blocked = yield* this.learn(yield* this.generalise(part, level, true), level, cube);
      }
      // It still leads to `bad`, so it must go from the later frames too.
      obligations[blocked + 1].push(obligation);
    }
    return undefined;
  }

  /** Blocks a cube at the highest level that it can be, and returns that. */
  private *learn(given: Cube, least: number, cause: Cube): Slices<number> {
    const { frames } = this;
    let [cube, level] = [given, least];
    for (; level < frames.top; level++) {
      const part = yield* frames.inductivePart(level + 1, cube);
      if (!part) break;
      cube = part;
    }
    frames.block(cube, level, cause);
    for (const literal of cube) this.activities[literal >> 1] += this.increment;
    this.increment *= 1.01;
    if (this.increment > 1e100) {
      for (const node of this.activities.keys()) this.activities[node] /= this.increment;
      this.increment = 1;
    }
    return level;
  }

  /** Drops literals while the cube stays inductive relative to the frame below. */
  private *generalise(given: Cube, level: number, mayBlockOthers: boolean): Slices<Cube> {
    let cube = given;
    const needed = new Set<Literal>();
    for (const literal of this.byActivity(given).reverse()) {
      if (!cube.includes(literal)) continue;
      const smaller = yield* this.down(
        cube.filter((other) => other !== literal),
        level,
        needed,
        mayBlockOthers,
      );
      if (smaller) cube = smaller;
      else needed.add(literal);
    }
    return cube;
  }

  /**
   * An inductive part of a cube that has all the needed literals. A predecessor that stands in the way is blocked if it
   * can be (Hassan, Bradley and Somenzi), and is otherwise taken into the cube.
   */
  private *down(
    given: Cube,
    level: number,
    needed: ReadonlySet<Literal>,
    mayBlockOthers: boolean,
  ): Slices<Cube | undefined> {
    const { frames } = this;
    let blocks = mayBlockOthers && level > 1 ? TUNING.mostCounterexamplesToGeneralisation : 0;
    for (let cube = given; !frames.hasInitialState(cube); ) {
      const part = yield* frames.inductivePart(level, cube, this.byActivity(cube));
      if (part) return part;
      const joined = cube.filter((literal) => frames.valueOf(literal));
      if (blocks-- > 0) {
        const { cube: obstacle } = yield* this.lift(frames.primed(cube));
        const blocked = frames.hasInitialState(obstacle) ? undefined : yield* frames.inductivePart(level - 1, obstacle);
        if (blocked) {
          yield* this.learn(yield* this.generalise(blocked, level - 1, false), level - 1, obstacle);
          continue;
        }
      }
      if (cube.some((literal) => needed.has(literal) && !joined.includes(literal))) return undefined;
      cube = joined;
    }
    return undefined;
  }

  /** Moves lemmas up. Once a level has none, two frames are equal, and the lemmas above it are the invariant. */
  private *propagate(): Slices<Cube[] | undefined> {
    const { frames } = this;
    for (let level = 1; level < frames.top; level++) {
      for (const cube of frames.levels[level].toSorted((a, b) => a.length - b.length)) {
        const part = frames.levels[level].includes(cube) && (yield* frames.pushedPart(level, cube));
        if (part) frames.block(part, level + 1);
      }
      if (frames.levels[level].length === 0) return frames.levels.slice(level).flat();
    }
    return undefined;
  }
}

/** It adds inputs to the system's graph. */
export function* ic3(
  system: Reduction,
  pool: SolverPool,
  depth: Depth,
): Slices<Outcome & { readonly history: readonly Lemma[] }> {
  const frames = new Frames(system, pool);
  try {
    const outcome = yield* withClauses(system.aig, pool, (lifter) => new Ic3(system, frames, lifter).run(depth));
    return { ...outcome, history: frames.history };
  } finally {
    frames.dispose();
  }
}
