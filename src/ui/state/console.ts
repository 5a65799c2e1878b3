// What the console shares with the rest of the page.
import { create } from 'zustand';
import type { Trace } from '../../services/check';
import type { Command } from './command-registry';
import { showTab } from './selection';
import { useApp } from './store';

export const useConsoleIsOpen = create(() => false);

export const TOGGLE_CONSOLE: Command = {
  id: 'console',
  title: 'NuSMV console: show or hide',
  keys: ['Alt+J'],
  run: () => useConsoleIsOpen.setState((isOpen) => !isOpen, true),
};

/** A trace that the console has printed. The Trace tab shows it until something else is chosen. */
export const usePrintedTrace = create<{ readonly title: string; readonly trace: Trace } | null>(() => null);

export function showPrintedTrace(title: string, trace: Trace): void {
  usePrintedTrace.setState({ title, trace }, true);
  showTab('trace');
  const stop = useApp.subscribe(({ selection, draft }, before) => {
    if (selection.subject === before.selection.subject && draft.source === before.draft.source) return;
    usePrintedTrace.setState(null, true);
    stop();
  });
}
