import { useEffect, useRef } from 'react';
import { create } from 'zustand';

/** An action. Registering it gives it its keys, a place in the palette and a line in the help. */
export interface Command {
  readonly id: string;
  readonly title: string;
  /**
   * Such as `Mod+Shift+Enter`, `Alt+1`, `]` or `ArrowRight`; `Mod` is Ctrl or ⌘, and the first is the one shown. A key
   * without Mod or Alt is left to any field or control that has the focus and a use for it.
   */
  readonly keys?: readonly string[];
  /** While this is false the command is not offered, and its keys do what they otherwise would. */
  readonly when?: () => boolean;
  readonly run: () => void;
  /** Whether it belongs to a view on show. Those are listed after the page's own. */
  readonly ofView?: boolean;
}

export const useCommands = create<readonly Command[]>(() => []);

/** Returns a function that takes them away again. Of two commands with one key, the later wins. */
export function registerCommands(commands: readonly Command[]): () => void {
  const others = useCommands.getState().filter(({ id }) => !commands.some((command) => command.id === id));
  useCommands.setState([...others, ...commands], true);
  return () => useCommands.setState((all) => all.filter((command) => !commands.includes(command)), true);
}

/** Registers a view's commands for as long as it is shown. Each runs as it stood at the last render. */
export function useViewCommands(commands: readonly Command[]): void {
  const latest = useRef(commands);
  useEffect(() => {
    latest.current = commands;
  });
  const signature = commands.map(({ id, title }) => `${id} ${title}`).join();
  useEffect(() => {
    const current = (index: number): Command | undefined => latest.current[index];
    return registerCommands(
      commands.map((command, index) => ({
        ...command,
        ofView: true,
        when: () => current(index)?.when?.() ?? true,
        run: () => current(index)?.run(),
      })),
    );
  }, [signature]);
}

/** The commands that can be run now. Those with a key are the common ones, and come first. */
export function useOfferedCommands(): Command[] {
  const offered = useCommands().filter(({ when }) => when?.() ?? true);
  const rank = ({ keys, ofView }: Command): number => 2 * Number(!keys) + Number(ofView ?? false);
  return offered.toSorted((a, b) => rank(a) - rank(b));
}

const KEY_NAMES: Readonly<Record<string, string>> = {
  Mod: /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

function split(keys: string): string[] {
  return keys.split(/\+(?=.)/);
}

export function keyLabel(keys: string): string {
  return split(keys)
    .map((key) => KEY_NAMES[key] ?? key)
    .join('+');
}

export function shortcutLabel({ keys }: Pick<Command, 'keys'>): string {
  return keys?.[0] ? keyLabel(keys[0]) : '';
}

export function commandHint(command: Pick<Command, 'title' | 'keys'>): string {
  return command.keys?.length ? `${command.title} (${shortcutLabel(command)})` : command.title;
}

function isPressed(keys: string, event: KeyboardEvent): boolean {
  const modifiers = split(keys);
  const key = (modifiers.pop() as string).toLowerCase();
  const pressed = event.key === ' ' ? 'space' : event.key?.toLowerCase();
  // Layouts differ in the modifiers that a sign needs.
  const isSign = /^[^a-z0-9]$/.test(key);
  if (isSign && modifiers.length === 0 && event.getModifierState('AltGraph')) return pressed === key;
  // On a Mac, Alt changes the character.
  const same = pressed === key || (event.altKey && event.code.replace(/^(Key|Digit)/, '').toLowerCase() === key);
  return (
    same &&
    modifiers.includes('Mod') === (event.ctrlKey || event.metaKey) &&
    modifiers.includes('Alt') === event.altKey &&
    (isSign || modifiers.includes('Shift') === event.shiftKey)
  );
}

const TAKES_ANY_KEY =
  'input:not([type="range"]), textarea, select, [contenteditable], .monaco-editor, [role="dialog"], [role="menu"]';
const TAKES_ARROWS =
  'input, [role="slider"], [role="application"], [role="tab"], [role="radio"], [role="separator"], [data-arrows]';
const TAKES_PRESSES = 'button, a, summary, [role="button"], [role="application"]';

function isSpokenFor({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  // A one-line field has no use for the page keys, which a clicker sends.
  if (key.startsWith('Page') && target.matches('input')) return false;
  if (target.closest(TAKES_ANY_KEY)) return true;
  if (/^(Arrow.*|Home|End)$/.test(key)) return target.closest(TAKES_ARROWS) !== null;
  return (key === ' ' || key === 'Enter') && target.closest(TAKES_PRESSES) !== null;
}

export function runShortcut(event: KeyboardEvent): void {
  const fits = (keys: string): boolean => isPressed(keys, event) && (/^(Mod|Alt)\+/.test(keys) || !isSpokenFor(event));
  const command = useCommands.getState().findLast(({ keys, when }) => keys?.some(fits) && (when?.() ?? true));
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command.run();
}
