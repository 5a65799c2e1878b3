import type { Roots } from '../../../bdd';
import { type Bdd, type BddManager, FALSE, not, TRUE } from '../../../bdd';
import { complete, descend, type Recursion } from '../../../model/recursion';
import type { Branch } from '../image/branch';
import type { Machine } from '../machine';
import { TUNING } from '../tuning';
import type { Accelerator } from './accelerator';

export interface Moves {
  /** No state outside it is added. It must outlive the saturation. */
  readonly bound: Bdd;
  /** Default: all that can lead to another state. */
  readonly branches?: readonly Branch[];
  by(branch: Branch, states: Bdd): Bdd;
  /** Within the bound. */
  byAll(states: Bdd): Bdd;
}

/** The branches whose top variable is at one level. */
interface Group {
  readonly level: number;
  readonly branches: Branch[];
  /** By bound and set: the set closed under this group and those below it. */
  readonly closed: Map<Bdd, Map<Bdd, Bdd>>;
}

/** The sets that one call of the recursion is working on. */
interface Frame {
  readonly given: Bdd;
  /** The result so far. */
  states: Bdd;
  /** The states whose moves have been taken. */
  moved: Bdd;
}

/**
 * Saturation (Ciardo, Lüttgen and Siminiceanu): each node is closed under the branches that touch nothing above it
 * before its parents are, so a branch works on the small diagrams below its own top level. A bound on the states to add
 * is taken apart along with the set (Zhao and Ciardo).
 *
 * A branch must leave alone every variable above its top level, so the order is fixed while a step runs.
 */
export class Saturation implements Accelerator {
  /** From the top down. */
  private groups: Group[] = [];
  private orderSeen = -1;
  private frames: Frame[] = [];
  /** Every handle in the groups' results. */
  private remembered: Bdd[] = [];
  /** The last set that is known to be closed under all moves. */
  private closure = FALSE;
  private shouldPause = (): boolean => false;
  private readonly bdd: BddManager;

  constructor(
    private readonly machine: Machine,
    roots: Roots,
    private readonly moves: Moves = {
      bound: TRUE,
      by: (branch, states) => branch.imageOfReachable(states),
      byAll: (states) => machine.relation.imageOfReachable(states),
    },
  ) {
    this.bdd = machine.bdd;
    roots.track(() => [this.closure, ...this.frames.flatMap((frame) => Object.values(frame))]);
    roots.track(() => this.remembered);
  }

  step(start: Bdd, shouldPause: () => boolean): Bdd {
    const { bdd, moves } = this;
    if (start === this.closure) return start;
    bdd.tidyOrder();
    if (this.orderSeen !== bdd.reorderings) this.groupBranches();
    this.shouldPause = shouldPause;
    bdd.orderIsFixed = true;
    let states: Bdd;
    try {
      states = bdd.hold(complete(this.saturate(start, moves.bound, 0)));
    } finally {
      bdd.orderIsFixed = false;
      this.frames = [];
    }
    // A pause with nothing new would look like the fixpoint.
    if (shouldPause()) return states === start ? bdd.or(start, moves.byAll(start)) : states;
    this.forget();
    this.closure = states;
    return states;
  }

  /** `f` closed under the groups from `index` down, unless there is a pause. The caller must keep the result at once. */
  private *saturate(f: Bdd, bound: Bdd, index: number): Recursion<Bdd> {
    if (f <= TRUE || f === bound || bound === FALSE || index === this.groups.length || this.shouldPause()) return f;
    const { table } = this.bdd;
    const { level, closed } = this.groups[index];
    const known = closed.get(bound)?.get(f);
    if (known !== undefined) return known;
    const frame: Frame = { given: f, states: f, moved: FALSE };
    this.frames.push(frame);
    const top = Math.min(table.level(f), table.level(bound));
    if (top < level) yield* this.saturateChildren(frame, bound, index, top);
    else yield* this.fireGroup(frame, bound, index);
    this.frames.pop();
    const { states } = frame;
    if (this.remembered.length > TUNING.mostSaturatedHandles) this.forget();
    if (this.shouldPause()) return states;
    this.remembered.push(bound, f, states);
    closed.set(bound, (closed.get(bound) ?? new Map<Bdd, Bdd>()).set(f, states).set(states, states));
    return states;
  }

  /** Above the group's level, no move touches the top variable, so its two cofactors are saturated apart. */
  private *saturateChildren(frame: Frame, bound: Bdd, index: number, top: number): Recursion<void> {
    const { bdd } = this;
    const { table } = bdd;
    const lowOf = (g: Bdd): Bdd => (table.level(g) === top ? table.low(g) : g);
    const highOf = (g: Bdd): Bdd => (table.level(g) === top ? table.high(g) : g);
    const low = yield* descend(this.saturate(lowOf(frame.given), lowOf(bound), index));
    frame.states = low;
    const high = yield* descend(this.saturate(highOf(frame.given), highOf(bound), index));
    frame.states = bdd.discarding(() => {
      bdd.hold(high);
      return bdd.ite(bdd.variable(table.variableAt[top]), high, low);
    });
  }

  /** At the group's level: saturate below, fire the group's branches on the states that are new, and repeat. */
  private *fireGroup(frame: Frame, bound: Bdd, index: number): Recursion<void> {
    const { bdd, moves } = this;
    while (frame.states !== frame.moved && !this.shouldPause()) {
      frame.states = yield* descend(this.saturate(frame.states, bound, index + 1));
      const { states, moved } = frame;
      frame.states = bdd.discarding(() => {
        const newest = bdd.restrict(states, not(moved));
        return bdd.fold(this.groups[index].branches, states, (all, branch) =>
          bdd.or(all, bdd.and(bound, moves.by(branch, moved === FALSE ? all : newest))),
        );
      });
      frame.moved = states;
    }
  }

  private groupBranches(): void {
    const { levelOf } = this.bdd.table;
    const { owners } = this.machine.encoding;
    const byLevel = new Map<number, Branch[]>();
    for (const branch of this.moves.branches ?? this.machine.relation.movingBranches) {
      const parts = [...branch.clusters, ...branch.targetConstraints];
      const top = [...branch.changing, ...parts.flatMap(({ support }) => support)].reduce(
        (level, bit) => (owners[bit].variable.role === 'input' ? level : Math.min(level, levelOf[bit])),
        levelOf.length,
      );
      byLevel.set(top, [...(byLevel.get(top) ?? []), branch]);
    }
    this.groups = [...byLevel]
      .sort(([a], [b]) => a - b)
      .map(([level, branches]) => ({ level, branches, closed: new Map() }));
    this.orderSeen = this.bdd.reorderings;
    this.remembered = [];
  }

  private forget(): void {
    for (const { closed } of this.groups) closed.clear();
    this.remembered = [];
  }
}
