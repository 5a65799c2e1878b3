import { check, stop } from '../state/checking';
import { openFile } from '../state/draft';

/** An action with a key, pressed together with Ctrl or ⌘. */
export interface Command {
  readonly title: string;
  readonly key: string;
  readonly shift?: boolean;
  readonly run: () => void;
}

const picker = document.createElement('input');
picker.type = 'file';
picker.addEventListener('change', () => {
  if (picker.files?.[0]) void openFile(picker.files[0]);
  // Otherwise choosing the same file again would be no change.
  picker.value = '';
});

export const COMMANDS = {
  check: { title: 'Check the model', key: 'Enter', run: () => void check() },
  stop: { title: 'Stop the check', key: 'Enter', shift: true, run: () => void stop() },
  open: { title: 'Open a file', key: 'O', run: () => picker.click() },
} as const satisfies Record<string, Command>;

export function shortcutLabel({ key, shift }: Pick<Command, 'key' | 'shift'>): string {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';
  return [modifier, ...(shift ? ['Shift'] : []), key].join('+');
}

export function commandHint(command: Command): string {
  return `${command.title} (${shortcutLabel(command)})`;
}

export function runShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const command = Object.values<Command>(COMMANDS).find(
    ({ key, shift = false }) => key.toLowerCase() === event.key.toLowerCase() && shift === event.shiftKey,
  );
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.run();
}
