import { useApp } from '../../state/store';

const KEEP_MILLISECONDS = 60_000;

/** Downloads a file named after the model: `suffix`, such as `.ord`, takes the place of its ending. */
export function saveFile(suffix: string, content: Blob | string): void {
  const link = document.createElement('a');
  // With a text type, a browser may add `.txt` to the name.
  const blob = typeof content === 'string' ? new Blob([content], { type: 'application/octet-stream' }) : content;
  link.href = URL.createObjectURL(blob);
  link.download = (useApp.getState().draft.name.replace(/\.[^.]*$/, '') || 'model') + suffix;
  link.click();
  setTimeout(URL.revokeObjectURL, KEEP_MILLISECONDS, link.href);
}
