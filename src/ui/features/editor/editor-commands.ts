import { registerCommands } from '../../state/command-registry';
import type { editor } from './monaco';

/** Monaco's actions that belong in the palette. Those without keys here have theirs only in the editor. */
const ACTIONS: readonly (readonly [action: string, title: string, keys?: string])[] = [
  ['editor.action.quickOutline', 'Outline of the model', 'Mod+Shift+O'],
  // Monaco's own chord starts with Mod+K, which opens the palette.
  ['editor.action.showHover', 'Describe the name at the cursor', 'Mod+I'],
  ['editor.action.rename', 'Rename', 'F2'],
  ['editor.action.revealDefinition', 'Go to definition (F12)'],
  ['editor.action.goToReferences', 'Find references (Shift+F12)'],
  ['editor.foldAll', 'Fold everything'],
  ['editor.unfoldAll', 'Unfold everything'],
];

/** Returns a function that takes them away again. */
export function registerEditorCommands(view: editor.IStandaloneCodeEditor): () => void {
  return registerCommands(
    ACTIONS.map(([id, title, keys]) => ({
      id,
      title,
      keys: keys ? [keys] : [],
      when: () => (view.getDomNode()?.offsetWidth ?? 0) > 0,
      // The palette first gives the focus back to where it was.
      run: () =>
        setTimeout(() => {
          view.focus();
          view.trigger('palette', id, undefined);
        }),
    })),
  );
}
