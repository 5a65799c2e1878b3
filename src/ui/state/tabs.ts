/** The tabs' titles, in their order. An id is stored in links, so it never changes. */
export const TAB_TITLES = {
  explain: 'Explain',
  trace: 'Trace',
  simulate: 'Simulate',
  relation: 'Relation',
  compare: 'Compare',
  modules: 'Modules',
  draw: 'Draw',
  lab: 'BDD lab',
} as const;

export type TabId = keyof typeof TAB_TITLES;

/** The others appear when they apply, or are asked for. */
export const FIRST_TABS: readonly string[] = ['explain', 'trace', 'simulate'];
