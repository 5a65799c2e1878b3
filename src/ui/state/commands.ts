import { create } from 'zustand';
import { check, stop } from './checking';
import { type Command, registerCommands } from './command-registry';
import { selectNextProperty, selectSubject, showTab, toggleView } from './selection';
import type { ViewName } from './store';

export * from './command-registry';

/** The command palette, while it is open. `opener` had the focus before. */
export const usePalette = create<{ readonly opener: Element | null; readonly search: string } | null>(() => null);

export function searchPalette(search: string): void {
  usePalette.setState((open) => open && { ...open, search }, true);
}

export function closePalette(then?: () => void): void {
  const opener = usePalette.getState()?.opener;
  usePalette.setState(null, true);
  // Once the dialog has let go of the focus, which `then` may want to move.
  setTimeout(() => {
    if (opener instanceof HTMLElement) opener.focus();
    then?.();
  });
}

function togglePalette(): void {
  if (usePalette.getState()) closePalette();
  else usePalette.setState({ opener: document.activeElement, search: '' }, true);
}

function showReachability(): void {
  selectSubject('reachability');
  showTab('explain');
}

export const COMMANDS = {
  palette: {
    id: 'palette',
    title: 'All commands',
    keys: ['Mod+K', 'Mod+Shift+P'],
    run: togglePalette,
  },
  check: { id: 'check', title: 'Check the model', keys: ['Mod+Enter'], run: () => void check() },
  stop: { id: 'stop', title: 'Stop the check', keys: ['Mod+Shift+Enter'], run: () => void stop() },
  nextProperty: { id: 'property.next', title: 'Next property', keys: ['J'], run: () => selectNextProperty(1) },
  previousProperty: {
    id: 'property.previous',
    title: 'Previous property',
    keys: ['K'],
    run: () => selectNextProperty(-1),
  },
  reachability: { id: 'reachability', title: 'Step through the reachable states', keys: ['I'], run: showReachability },
} as const satisfies Record<string, Command>;

function viewCommand(view: ViewName, name: string, key: string): Command {
  return { id: `view.${view}`, title: `Show or hide the ${name}`, keys: [key], run: () => toggleView(view) };
}

export const VIEW_COMMANDS: Readonly<Record<ViewName, Command>> = {
  graph: viewCommand('graph', 'state graph', 'G'),
  bdd: viewCommand('bdd', 'BDD', 'D'),
  charts: viewCommand('charts', 'chart', 'C'),
};

registerCommands([...Object.values(COMMANDS), ...Object.values(VIEW_COMMANDS)]);
