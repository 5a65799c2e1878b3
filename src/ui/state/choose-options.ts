import { create } from 'zustand';
import { checkSoon } from './checking';
import { editDraft } from './draft';
import { type Options, validOptions } from './options';
import type { Draft } from './run';
import { useApp } from './store';

/** Whether the methods panel is open. */
export const useMethodsPanel = create<boolean>(() => false);

export function showMethods(open = true): void {
  useMethodsPanel.setState(open, true);
}

export function useOptions(): Options {
  return validOptions(useApp((state) => state.draft.options));
}

function merged<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  change: Readonly<Record<string, Value | undefined>>,
): Record<string, Value> | undefined {
  const entries = Object.entries({ ...record, ...change }).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Record<string, Value>) : undefined;
}

/** A choice is often the way out of a slow check, so it does not wait for that one, or for Check. */
function choose(change: Partial<Draft>): void {
  useApp.setState({ slow: false });
  editDraft(change);
  checkSoon(true);
}

/** Undefined is a return to the default. */
export function chooseOptions(change: Options): void {
  choose({ options: merged<unknown>(useApp.getState().draft.options, { ...change }) });
}

export function chooseParameters(change: Readonly<Record<string, string | undefined>>): void {
  choose({ parameters: merged(useApp.getState().draft.parameters, change) });
}
