// Which dialog is open: one at a time. The shell shows it.
import { create } from 'zustand';
import type { Command } from './command-registry';

export type DialogName =
  'share' | 'drafts' | 'versions' | 'rename' | 'export' | 'examples' | 'lessons' | 'reference' | 'grade';

export const useDialog = create<DialogName | null>(() => null);

export function showDialog(name: DialogName | null): void {
  useDialog.setState(name, true);
}

export function closeDialog(): void {
  showDialog(null);
}

export const BROWSE_COMMANDS = {
  examples: { id: 'examples', title: 'Examples', keys: ['Alt+G'], run: () => showDialog('examples') },
  lessons: { id: 'lessons', title: 'Lessons', keys: ['Alt+K'], run: () => showDialog('lessons') },
  reference: {
    id: 'reference',
    title: 'Reference: languages and operators',
    keys: ['M', 'Alt+M'],
    run: () => showDialog('reference'),
  },
} as const satisfies Record<string, Command>;

export const GRADE: Command = {
  id: 'grade',
  title: 'Grade submissions',
  keys: ['Alt+Y'],
  run: () => showDialog('grade'),
};
