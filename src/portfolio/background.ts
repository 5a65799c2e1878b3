// Turns for the engines that work in the pauses of the others.
import type { Background, Engine, Slices } from '../engines/engine';
import type { Group } from './group';
import { TUNING } from './tuning';

interface Runner {
  readonly engine: Engine;
  readonly group: Group;
  /** The engine's effort when it was entered. */
  readonly start: number;
}

/** A BDD operation that is cut short is lost. So these engines catch up while it pauses, and end it only with an answer. */
export class BackgroundTurns {
  private readonly runners: Runner[] = [];
  /** A turn that had to wait for an engine's code. */
  private unfinished?: Slices;

  constructor(
    private readonly foregroundEffort: () => number,
    private readonly takeTurn: (group: Group, effort: number) => Slices,
  ) {}

  get isDone(): boolean {
    return this.runners.every(({ group }) => group.isDone);
  }

  add(engine: Engine, group: Group): void {
    this.runners.push({ engine, group, start: engine.effort });
  }

  /** Gives each engine what it is owed, if that is enough for a turn. */
  *catchUp(): Slices {
    if (this.unfinished) yield* this.unfinished;
    this.unfinished = undefined;
    for (const runner of this.runners) if (this.owed(runner) > 0) yield* this.takeTurn(runner.group, this.owed(runner));
  }

  /** The same, within a pause. Returns false if it cannot go on there. */
  catchUpNow(): boolean {
    for (const runner of this.unfinished ? [] : this.runners) {
      if (this.owed(runner) === 0) continue;
      const turn = this.takeTurn(runner.group, this.owed(runner));
      while (!turn.next().done) {
        if (!runner.engine.isLoading) continue;
        this.unfinished = turn;
        return false;
      }
    }
    return !this.unfinished;
  }

  /** For when the foreground has nothing left to do. */
  *goOnAlone(effortLeft: () => number): Slices {
    yield* this.catchUp();
    for (let turn = TUNING.firstGroupTurn; !this.isDone && effortLeft() > 0; turn *= TUNING.groupTurnGrowth)
      for (const { group } of this.runners) yield* this.takeTurn(group, Math.min(turn, effortLeft()));
  }

  /** Turns grow with the work done, since a task that is not resumed soon may have to start afresh. */
  private owed({ engine, group, start }: Runner): number {
    const { delay, firstTurn, share } = engine.background as Background;
    const [others, own] = [this.foregroundEffort() - delay, engine.effort - start];
    const owed = others < 0 ? 0 : firstTurn + share * others - own;
    return owed >= Math.max(Math.min(firstTurn, TUNING.leastBackgroundTurn), own * TUNING.backgroundTurnGrowth) &&
      !group.isDone
      ? owed
      : 0;
  }
}
