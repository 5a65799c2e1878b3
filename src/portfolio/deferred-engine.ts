import type { Answer, Background, Counterexample, Engine, Question, Slices, Task } from '../engines/engine';
import type { Model } from '../model/model';
import type * as OtherEngines from './other-engines';

/** The module itself, or how to fetch it. */
export type EngineSource = typeof OtherEngines | (() => Promise<typeof OtherEngines>);

/** An engine that is made, and if need be fetched, when it is first given work. If that fails, it knows no answer. */
export class DeferredEngine<Made extends Engine = Engine> implements Engine {
  made?: Made;
  isLoading = false;
  private isRequested = false;

  constructor(
    private readonly source: EngineSource,
    private readonly make: (engines: typeof OtherEngines) => Made,
    readonly background?: Background,
    readonly needsWholeModel = false,
  ) {}

  get effort(): number {
    return this.made?.effort ?? 0;
  }

  *load(): Slices<Made | undefined> {
    const { source } = this;
    if (!this.isRequested && typeof source !== 'function') this.made = this.make(source);
    else if (!this.isRequested && typeof source === 'function') void this.fetch(source);
    this.isRequested = true;
    while (this.isLoading) yield;
    return this.made;
  }

  start(model: Model, question: Question, wantsCounterexample: boolean): Task {
    const load = (): Slices<Made | undefined> => this.load();
    let task: Task | undefined;
    return {
      *decide(effort): Slices<Answer | undefined> {
        task ??= (yield* load())?.start(model, question, wantsCounterexample);
        return task ? yield* task.decide(effort) : { verdict: 'unknown' };
      },
      findCounterexample: (effort): Slices<Counterexample | undefined> => (task as Task).findCounterexample(effort),
      dispose: () => task?.dispose(),
    };
  }

  private async fetch(source: () => Promise<typeof OtherEngines>): Promise<void> {
    this.isLoading = true;
    const engines = await source().catch(() => undefined);
    this.made = engines && this.make(engines);
    this.isLoading = false;
  }
}
