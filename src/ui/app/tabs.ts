import { type ComponentType, lazy } from 'react';
import { create } from 'zustand';
import { showTab } from '../state/selection';
import '../views/difference/open';
import { registerCommands } from './command-registry';

export interface Tab {
  /** Stored in links, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly Content: ComponentType;
}

export const useTabs = create<readonly Tab[]>(() => []);

/** Adds a tab, whose code is fetched when it is first shown. Alt and its number opens it. */
export function registerTab(id: string, title: string, load: () => Promise<{ default: ComponentType }>): void {
  const tabs = [...useTabs.getState(), { id, title, Content: lazy(load) }];
  useTabs.setState(tabs, true);
  registerCommands([
    { id: `tab.${id}`, title: `Go to ${title}`, keys: [`Alt+${tabs.length}`], run: () => showTab(id) },
  ]);
}

registerTab('explain', 'Explain', () => import('../views/explain/ExplainTab'));
registerTab('trace', 'Trace', () => import('../views/trace/TraceTab'));
registerTab('simulate', 'Simulate', () => import('../views/simulate/SimulateTab'));

/** What a view's folder exports as the default of its `tab.ts`, to get a tab after these. */
export interface FurtherTab {
  readonly id: string;
  readonly title: string;
  readonly position: number;
  readonly load: () => Promise<{ default: ComponentType }>;
}

const further = Object.values(import.meta.glob<FurtherTab>('../views/*/tab.ts', { eager: true, import: 'default' }));
for (const { id, title, load } of further.sort((a, b) => a.position - b.position)) registerTab(id, title, load);
