import { check, stop } from '../state/checking';
import { openFile } from '../state/draft';
import { type Command, registerCommands } from './command-registry';

export * from './command-registry';

const picker = document.createElement('input');
picker.type = 'file';
picker.addEventListener('change', () => {
  if (picker.files?.[0]) void openFile(picker.files[0]);
  // Otherwise choosing the same file again would be no change.
  picker.value = '';
});

export const COMMANDS = {
  check: { id: 'check', title: 'Check the model', keys: ['Mod+Enter'], run: () => void check() },
  stop: { id: 'stop', title: 'Stop the check', keys: ['Mod+Shift+Enter'], run: () => void stop() },
  open: { id: 'open', title: 'Open a file', keys: ['Mod+O'], run: () => picker.click() },
} as const satisfies Record<string, Command>;

registerCommands(Object.values(COMMANDS));
