import { openModel } from '../state/draft';
import { useApp } from '../state/store';

const SOURCES = import.meta.glob<string>('../../../examples/*.cell', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Opens one of the papers' circuits in the tab on show. The model that was open stays among the drafts. */
export function openCellExample(name: string, parameters: Readonly<Record<string, string>> = {}): void {
  openModel(name, SOURCES[`../../../examples/${name}`], { parameters, moment: { tab: useApp.getState().tab } });
}
