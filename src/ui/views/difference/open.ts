import { create } from 'zustand';
import { registerCommands } from '../../app/command-registry';
import { showTab } from '../../state/selection';
import { useLab } from '../../state/store';

/** The two formulas that the Explain tab compares, or null while it does not. */
export const useComparison = create<readonly [string, string] | null>(() => null);

export function compareFormulas(first = '', second = ''): void {
  useComparison.setState([first, second], true);
  showTab('explain');
}

export function closeComparison(): void {
  useComparison.setState(null, true);
}

export const COMPARE_FORMULAS = {
  id: 'formulas.compare',
  title: 'Compare two formulas',
  keys: ['X'],
  run: () => compareFormulas(...(useComparison.getState() ?? [])),
};

registerCommands([COMPARE_FORMULAS]);

// The comparison takes the explanation's place, so it gives way when something else is chosen to be explained.
useLab.subscribe(({ selection, draft }, previous) => {
  const isChosen = selection !== previous.selection && selection.universe === previous.selection.universe;
  if (isChosen || draft.opened !== previous.draft.opened) closeComparison();
});
