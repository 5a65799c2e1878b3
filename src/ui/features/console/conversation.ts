// The console's log, and the worker that runs its shell. Both outlast the pane.
import { proxy, type Remote } from 'comlink';
import { create } from 'zustand';
import type { ShellOutput, ShellService } from '../../../../workers/shell.worker';
import { messageOf } from '../../state/asking';
import { Connection, Interrupted } from '../../state/connection';
import { showPrintedTrace } from '../../state/console';
import { pathAsTrace, simulateFrom } from '../../state/simulation';
import { checkOptions, useApp } from '../../state/store';

const FIRST_PROMPT = 'NuSMV > ';
const MOST_ENTRIES = 400;
const LONGEST_ENTRY = 100_000;

export type Entry = Exclude<ShellOutput, { kind: 'simulation' }> | { readonly kind: 'typed'; readonly text: string };

export const useConversation = create(() => ({
  entries: [] as readonly (Entry & { readonly id: number })[],
  history: [] as readonly string[],
  prompt: FIRST_PROMPT,
  readSource: undefined as string | undefined,
  isBusy: false,
}));

let connection: Connection<ShellService> | undefined;
let nextId = 0;
/** The simulator's path as the shell last knew it. */
let sharedPath = useApp.getState().path;
let isOutOfDate = false;

function call<Result>(request: (shell: Remote<ShellService>) => Promise<Result>): Promise<Result> {
  if (!connection?.open)
    connection = new Connection(
      new Worker(new URL('../../../../workers/shell.worker.ts', import.meta.url), { type: 'module' }),
    );
  return connection.call(request);
}

function log(entry: Entry): void {
  const isLong = (entry.kind === 'out' || entry.kind === 'error') && entry.text.length > LONGEST_ENTRY;
  const shown = isLong
    ? { ...entry, text: `${entry.text.slice(0, LONGEST_ENTRY)}\n… The rest is left out. Use -o FILE for all of it.\n` }
    : entry;
  useConversation.setState(({ entries }) => ({
    entries: [...entries.slice(1 - MOST_ENTRIES), { ...shown, id: nextId++ }],
  }));
}

export function openTrace({ number, description, trace }: Extract<Entry, { kind: 'trace' }>): void {
  showPrintedTrace(`Trace ${number}: ${description}`, trace);
}

/** The views are the editor's, and would contradict a trace of an older text. */
function hear(output: ShellOutput): void {
  if (output.kind !== 'simulation') log(output);
  if (isOutOfDate) return;
  if (output.kind === 'simulation') {
    simulateFrom(output.trace, output.trace.states.length - 1);
    sharedPath = useApp.getState().path;
  } else if (output.kind === 'trace' && !output.description.startsWith('Simulation')) openTrace(output);
}

export function commandNames(): Promise<string[]> {
  return call((shell) => shell.commandNames());
}

export async function enter(typed: string): Promise<void> {
  const { draft, path } = useApp.getState();
  const { prompt, history, readSource = draft.source } = useConversation.getState();
  const isEdited = readSource !== draft.source;
  const line = isEdited && /^\s*(go|go_bmc|read_model)\b/.test(typed) ? `reset; ${typed}` : typed;
  isOutOfDate = isEdited && !/^\s*(reset|(\.\/)?NuSMV)\b/i.test(line);
  log({ kind: 'typed', text: `${prompt}${line}\n` });
  const named = /(?:NuSMV|read_model).*?([^\s/"]+\.smv)/i.exec(line)?.[1] ?? draft.name;
  if (named !== draft.name) log({ kind: 'error', text: `The editor’s ${draft.name} stands in for ${named}.\n` });
  const simulation =
    !isEdited && path !== sharedPath && path.length > 0 && prompt === FIRST_PROMPT ? pathAsTrace(path) : undefined;
  useConversation.setState({ isBusy: true, history: line.trim() ? [...history, line] : history });
  try {
    const model = { source: draft.source, options: checkOptions(draft) };
    useConversation.setState(await call((shell) => shell.enter(line, model, proxy(hear), simulation)));
  } catch (error) {
    log({ kind: 'error', text: `${messageOf(error)}\n` });
    useConversation.setState({ prompt: FIRST_PROMPT, readSource: undefined });
  }
  useConversation.setState({ isBusy: false });
}

export function interrupt(): void {
  connection?.close(new Interrupted('Stopped. The shell has forgotten the model: type "go" to start again.'));
}
