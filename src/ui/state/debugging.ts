// The connection to the debugger, and what its views and the editor tell each other.
import * as v from 'valibot';
import { create } from 'zustand';
import type { DebugService } from '../../../workers/debug.worker';
import type { Trace } from '../../services/check';
import type { DebugAnswer, DebugName, DebugRequest, Excerpt } from '../../services/debug';
import type { Location } from '../../services/load';
import { type Asked, useAnswer } from './asking';
import { Connection } from './connection';
import { Superseded } from './engine-client';
import { Index, momentField, Names } from './moment-field';
import { reveal, shownSubject } from './selection';
import { checkOptions, useApp } from './store';

const MOST_CHOSEN_INSTANCES = 8;

let open: { readonly run: number; readonly connection: Connection<DebugService> } | undefined;

/** Asks about the results on show. */
export function debug<Name extends DebugName>(name: Name, request: DebugRequest<Name>): Promise<DebugAnswer<Name>> {
  const { results } = useApp.getState();
  if (!results) return Promise.reject(new Superseded('The model has not been checked.'));
  if (open?.run !== results.id || !open.connection.open) {
    if (open?.connection.busy) open.connection.close(new Superseded('The model has changed.'));
    const connection = open?.connection.open
      ? open.connection
      : new Connection<DebugService>(
          new Worker(new URL('../../../workers/debug.worker.ts', import.meta.url), { type: 'module' }),
        );
    open = { run: results.id, connection };
    const needsSat = useApp.getState().slow || results.properties.some(({ engine }) => engine);
    // If this fails, so does the question.
    connection
      .call((service) => service.open(results.source, checkOptions(results.draft), needsSat))
      .catch(() => undefined);
  }
  return open.connection.call<unknown>((service) => service.ask(name, request)) as Promise<DebugAnswer<Name>>;
}

export function stopDebugging(): void {
  open?.connection.close(new Error('It was stopped.'));
}

/** Gives no answer but that to this very request. `key` stands for a request that is too large to compare. */
export function useDebug<Name extends DebugName>(
  name: Name,
  request: DebugRequest<Name> | null,
  key: unknown = request,
): Omit<Asked<unknown, DebugAnswer<Name>>, 'request'> {
  const asked = useAnswer(request && [key], () => debug(name, request as DebugRequest<Name>));
  return asked.waiting ? { waiting: true } : asked;
}

/** A step with its neighbours. After a loop's last step comes its first. */
export function excerptOf({ states, inputs, processes, loopStart }: Trace, step: number): Excerpt {
  const first = Math.max(0, step - 1);
  const after = step + 1 < states.length ? step + 1 : loopStart;
  const steps = [...new Set([first, step]), ...(after === null ? [] : [after])];
  const of = <Item>(items: readonly Item[]): Item[] => steps.filter((at) => at < items.length).map((at) => items[at]);
  return { first, states: of(states), inputs: inputs && of(inputs), processes: processes && of(processes) };
}

/** The step whose values the editor shows. */
export const useShownStep = create<{ readonly excerpt: Excerpt; readonly step: number } | null>(() => null);

/** The lines that the editor's margin points at. Suspects come in the order of their rank. */
export const useMarkedLines = create<{
  readonly kind: 'suspect' | 'conflict';
  readonly lines: readonly (Location & { readonly reason: string })[];
} | null>(() => null);

export const debuggerField = momentField('debugger', {
  /** The instances that the editor shows, the latest choice first. */
  instances: Names,
  /** The cell of the trace whose value is explained. */
  cell: v.object({ name: v.string(), step: Index }),
  /** Whether the path's graph stands in place of the suspects. */
  graph: v.boolean(),
});
debuggerField.lapseWhen(
  (state, previous) =>
    state.tab !== previous.tab ||
    state.openings !== previous.openings ||
    (previous.results !== null && shownSubject(state) !== shownSubject(previous)),
  'cell',
  'instances',
);

export function chooseInstance(path: string): void {
  const others = debuggerField.get().instances?.filter((other) => other !== path) ?? [];
  debuggerField.set({ instances: [path, ...others].slice(0, MOST_CHOSEN_INSTANCES) });
}

/** Brings a line into sight, as it is in one instance. */
export function showLine(location: Location & { readonly instance?: string }): void {
  if (location.instance) chooseInstance(location.instance);
  reveal(location, false);
}
