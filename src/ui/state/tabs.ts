import type { TAB_IDS } from '../../services/files';

export type TabId = (typeof TAB_IDS)[number];

/** In their order. */
export const TAB_TITLES: Readonly<Record<TabId, string>> = {
  explain: 'Explain',
  trace: 'Trace',
  simulate: 'Simulate',
  relation: 'Relation',
  compare: 'Compare',
  modules: 'Modules',
  draw: 'Draw',
  lab: 'BDD lab',
};

/** The others appear when they apply, or are asked for. */
export const FIRST_TABS: readonly string[] = ['explain', 'trace', 'simulate'];
