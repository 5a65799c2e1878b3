import { create } from 'zustand';
import { registerCommands } from '../../app/command-registry';
import { showTab } from '../../state/selection';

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
