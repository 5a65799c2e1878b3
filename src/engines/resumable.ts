// Tasks whose work is one generator, which loses nothing by pausing.
import type { Limits } from '../model/limits';
import { type Answer, type Counterexample, inOneSlice, type Slices, type Task } from './engine';

export interface Decision {
  readonly answer: Answer;
  readonly counterexample?: () => Counterexample;
}

export const UNDECIDED: Decision = { answer: { verdict: 'unknown' } };

/** What an engine of such tasks has. */
export interface Resumer {
  readonly effort: number;
  readonly limits: Limits;
  /** The tasks that have begun, and hold memory. Past `mostOpen`, the latest start afresh at each turn. */
  readonly open: Set<Task>;
  readonly mostOpen: number;
}

export class ResumableTask implements Task {
  private work?: Slices<Decision>;
  private decision?: Decision;

  constructor(
    private readonly engine: Resumer,
    private readonly begin: () => Slices<Decision>,
  ) {}

  *decide(effort: number): Slices<Answer | undefined> {
    const { engine } = this;
    const { open } = engine;
    open.delete(this);
    if (open.size >= engine.mostOpen) [...open].at(-1)?.dispose();
    open.add(this);
    this.work ??= this.begin();
    for (const end = engine.effort + effort; engine.effort < end; yield) {
      engine.limits.checkTime();
      const step = this.work.next();
      if (!step.done) continue;
      this.decision = step.value;
      open.delete(this);
      return step.value.answer;
    }
    return undefined;
  }

  findCounterexample(): Slices<Counterexample | undefined> {
    return inOneSlice(() => this.decision?.counterexample?.());
  }

  /** Gives its memory back. A later attempt starts afresh. */
  dispose(): void {
    this.work?.return(UNDECIDED);
    this.work = undefined;
    this.engine.open.delete(this);
  }
}
