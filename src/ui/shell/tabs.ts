import { type ComponentType, lazy } from 'react';
import { loadLabTab } from '../features/bdd-lab';
import { loadCompareTab } from '../features/compare';
import { loadDrawTab } from '../features/draw';
import { loadExplainTab } from '../features/explain';
import { COMPARE_FORMULAS } from '../features/formula-comparison';
import { loadModulesTab } from '../features/modules';
import { loadRelationTab } from '../features/relation';
import { loadSimulateTab } from '../features/simulate';
import { loadTraceTab } from '../features/trace';
import { registerCommands } from '../state/command-registry';
import { TOGGLE_CONSOLE } from '../state/console';
import type { LoadView } from '../state/lazy-view';
import { showTab } from '../state/selection';
import { TAB_TITLES, type TabId } from '../state/tabs';

interface Tab {
  readonly id: string;
  readonly title: string;
  readonly Content: ComponentType;
}

const CONTENTS: Readonly<Record<TabId, LoadView>> = {
  explain: loadExplainTab,
  trace: loadTraceTab,
  simulate: loadSimulateTab,
  relation: loadRelationTab,
  compare: loadCompareTab,
  modules: loadModulesTab,
  draw: loadDrawTab,
  lab: loadLabTab,
};

/** A tab's code is fetched when it is first shown. Alt and its number opens it. */
export const TABS: readonly Tab[] = Object.entries(TAB_TITLES).map(([id, title]) => ({
  id,
  title,
  Content: lazy(CONTENTS[id as TabId]),
}));

registerCommands([
  COMPARE_FORMULAS,
  TOGGLE_CONSOLE,
  ...TABS.map(({ id, title }, at) => ({
    id: `tab.${id}`,
    title: `Go to ${title}`,
    keys: [`Alt+${at + 1}`],
    run: () => showTab(id),
  })),
]);
