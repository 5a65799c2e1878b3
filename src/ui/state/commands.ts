import { create } from 'zustand';
import { check, stop } from './checking';
import { type Command, registerCommands } from './command-registry';
import { selectNextProperty, selectSubject, showTab, toggleView } from './selection';
import type { ViewName } from './store';

export * from './command-registry';

/** Whether the command palette is open. */
export const usePalette = create<boolean>(() => false);

function showReachability(): void {
  selectSubject('reachability');
  showTab('explain');
}

export const COMMANDS = {
  palette: {
    id: 'palette',
    title: 'All commands',
    keys: ['Mod+K', 'Mod+Shift+P'],
    run: () => usePalette.setState((open) => !open, true),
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
