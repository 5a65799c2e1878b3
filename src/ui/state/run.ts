import type {
  CheckEvent,
  IterationBatch,
  ParameterSummary,
  PropertyResult,
  Report,
  VariableSummary,
} from '../../services/check';
import type { Diagnostic, ReadOptions } from '../../services/load';
import { Curve, type Point } from './curve';

export interface Draft extends Pick<ReadOptions, 'language' | 'parameters' | 'files' | 'additions'> {
  readonly name: string;
  readonly source: string;
  /** The text as it was opened, to tell whether there are edits to lose. */
  readonly opened: string;
  /** The rest of the options for the check, such as `gates`. */
  readonly options?: Readonly<Record<string, unknown>>;
}

export type Measure = Exclude<keyof IterationBatch, 'first'>;
export type Curves = Readonly<Record<Measure, readonly Point[]>>;

/** A model that takes longer than this is no longer checked as you type. */
export const SLOW_MILLISECONDS = 1500;
/** Either takes some tens of milliseconds. */
const SMALL = { effort: 100_000, characters: 10_000 };

/** What is known of one check. It belongs to `draft`, and is stale whenever the editor holds another model. */
export interface Run extends Omit<Report, 'status'> {
  readonly id: number;
  readonly draft: Draft;
  readonly source: string;
  readonly status: Report['status'] | 'running' | 'stopped';
  /** Whether the model was free of errors, so that there are results to show. */
  readonly loaded: boolean;
  /** Indices of the properties that the check has yet to come to. */
  readonly pending: ReadonlySet<number>;
  readonly iterations: number;
  readonly curves: Curves;
  readonly variables: readonly VariableSummary[];
  readonly parameters: readonly ParameterSummary[];
  readonly activity: string;
  readonly liveNodes: number;
  /** On the clock of `performance.now()`. */
  readonly startedAt: number;
  readonly milliseconds?: number;
}

/** A short text that took little work is not to blame for its time: a first check, on a busy machine, can take as long. */
export function isSlow({ milliseconds = 0, statistics, source, draft }: Run): boolean {
  const characters = [source, draft.additions, ...Object.values(draft.files ?? {})].reduce(
    (sum: number, text) => sum + (text?.length ?? 0),
    0,
  );
  const isSmall = statistics !== undefined && statistics.effort < SMALL.effort && characters < SMALL.characters;
  return milliseconds > SLOW_MILLISECONDS && !isSmall;
}

/** Whether questions about the model may be costly, so that the page asks only those that the user does. */
export function isHeavy(run: Run): boolean {
  const { reachable, properties, draft } = run;
  const hasBeatenBdds = !draft.options?.engine && properties.some(({ engine }) => engine && engine !== 'explicit');
  return reachable === undefined || hasBeatenBdds || isSlow(run);
}

export function byMeasure<Value>(make: (measure: Measure) => Value): Record<Measure, Value> {
  return {
    log10States: make('log10States'),
    nodes: make('nodes'),
    log10FrontierStates: make('log10FrontierStates'),
    frontierNodes: make('frontierNodes'),
  };
}

/** Folds a check's events into a `Run`, so that what was found outlives a worker that had to be ended. */
export class RunRecorder {
  readonly #curves = byMeasure(() => new Curve());
  #properties: PropertyResult[] = [];
  #pending = new Set<number>();
  #run: Omit<Run, 'properties' | 'pending'>;

  constructor(id: number, draft: Draft) {
    this.#run = {
      id,
      draft,
      source: draft.source,
      status: 'running',
      loaded: false,
      diagnostics: [],
      iterations: 0,
      curves: byMeasure(() => []),
      variables: [],
      parameters: [],
      activity: 'Reading the model',
      liveNodes: 0,
      startedAt: performance.now(),
    };
  }

  snapshot(): Run {
    return { ...this.#run, properties: [...this.#properties], pending: new Set(this.#pending) };
  }

  record(event: CheckEvent): void {
    switch (event.type) {
      case 'loaded':
        this.#properties = [...event.properties];
        this.#pending = new Set(event.properties.flatMap(({ verdict }, index) => (verdict === 'unknown' ? index : [])));
        this.#update({
          loaded: true,
          diagnostics: event.diagnostics,
          variables: event.variables,
          parameters: event.parameters,
        });
        break;
      case 'property':
        this.#properties[event.index] = event.result;
        this.#pending.delete(event.index);
        break;
      case 'iterations':
        this.#extendCurves(event.batch);
        break;
      case 'deadlock':
        this.#update({ deadlock: event.deadlock, deadlockTrace: event.trace });
        break;
      case 'progress':
        this.#update({ activity: event.activity, liveNodes: event.nodes });
        break;
    }
  }

  /** `stopAsked` counts only if the check had work left, which ends with the count and the search for deadlocks. */
  finish({ properties, status, ...findings }: Report, stopAsked: boolean): void {
    this.#properties = [...properties];
    this.#update(findings);
    const cutShort = stopAsked && status === 'ok' && (findings.deadlock === undefined || findings.depth === undefined);
    this.#end(cutShort ? 'stopped' : status, findings.statistics?.milliseconds);
  }

  interrupt(): void {
    this.#end('stopped');
  }

  crash(message: string): void {
    const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    const diagnostic: Diagnostic = { ...place, severity: 'error', code: 'internal', message };
    this.#update({ diagnostics: [...this.#run.diagnostics, diagnostic] });
    this.#end('internal');
  }

  #end(status: Run['status'], milliseconds = performance.now() - this.#run.startedAt): void {
    this.#pending.clear();
    this.#update({ status, milliseconds });
  }

  #extendCurves(batch: IterationBatch): void {
    const curves = byMeasure((measure) => {
      this.#curves[measure].append(batch.first, batch[measure]);
      return this.#curves[measure].points();
    });
    this.#update({ curves, iterations: batch.first + batch.nodes.length });
  }

  #update(changes: Partial<Run>): void {
    this.#run = { ...this.#run, ...changes };
  }
}
