import { type Command, useCommands } from '../state/command-registry';
import { useApp } from '../state/store';

function isPresenting(): boolean {
  return useApp.getState().presenting;
}

function toggle(): void {
  useApp.setState({ presenting: !isPresenting() });
}

/** Does what a key does in the view on show. */
function runKey(key: string): void {
  useCommands
    .getState()
    .findLast(({ keys, when }) => keys?.includes(key) && (when?.() ?? true))
    ?.run();
}

export const PRESENT: Command = { id: 'present', title: 'Present', keys: ['E', 'Alt+P'], run: toggle };

/** A clicker sends the page keys. */
export const WHILE_PRESENTING: readonly Command[] = [
  { id: 'stop-presenting', title: 'Stop presenting', keys: ['Escape'], when: isPresenting, run: toggle },
  {
    id: 'clicker-forward',
    title: 'Clicker: next step',
    keys: ['PageDown'],
    when: isPresenting,
    run: () => runKey(']'),
  },
  { id: 'clicker-back', title: 'Clicker: previous step', keys: ['PageUp'], when: isPresenting, run: () => runKey('[') },
];
