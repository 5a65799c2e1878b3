import * as v from 'valibot';
import { momentField } from '../../state/moment-field';
import { showTab } from '../../state/selection';

/** `formulas` are the two that the Explain tab compares, while it does. With `assumption`, which may be empty, it compares them on all structures. */
export const comparisonField = momentField('comparison', {
  formulas: v.tuple([v.string(), v.string()]),
  assumption: v.string(),
});

export function compareFormulas(first = '', second = ''): void {
  comparisonField.set({ formulas: [first, second] });
  showTab('explain');
}

export function closeComparison(): void {
  comparisonField.replace();
}

export const COMPARE_FORMULAS = {
  id: 'formulas.compare',
  title: 'Compare two formulas',
  keys: ['X'],
  run: () => compareFormulas(...(comparisonField.get().formulas ?? [])),
};

// The comparison takes the explanation's place, so it gives way when something else is chosen to be explained.
comparisonField.lapseWhen(
  ({ selection }, previous) => selection !== previous.selection && selection.universe === previous.selection.universe,
  'formulas',
);
