// The names of the page's views. Links and lessons hold them, so they never change.

export const TAB_IDS = ['explain', 'trace', 'simulate', 'relation', 'compare', 'modules', 'draw', 'lab'] as const;
/** The views of the Explain tab that can be put away. */
export const VIEWS = ['graph', 'bdd', 'charts'] as const;
export const LAB_MODES = ['diagram', 'reduce', 'apply', 'quantify', 'sift', 'compare'] as const;
