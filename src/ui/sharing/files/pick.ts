// The ways that files come in. The code that reads and writes them is loaded when it is first needed.
import { create } from 'zustand';
import type { LabDocument } from '../document';
import { complain } from '../notices';

function open(list: FileList | null | undefined): void {
  const files = [...(list ?? [])];
  if (files.length > 0) import('./open').then(({ openFiles }) => openFiles(files)).catch(complain);
}

export function download(document: LabDocument): void {
  import('./download').then((loaded) => loaded.download(document)).catch(complain);
}

export function downloadAll(): void {
  import('./download').then((loaded) => loaded.downloadAll()).catch(complain);
}

const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
picker.addEventListener('change', () => {
  open(picker.files);
  // Otherwise choosing the same file again would be no change.
  picker.value = '';
});

export function pickFiles(): void {
  picker.click();
}

/** Whether files are being dragged over the page. */
export const useDragging = create<boolean>(() => false);

export function acceptDrops(): void {
  function follow(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Neither the editor nor the browser may take the file, as both would replace the text.
    event.preventDefault();
    event.stopPropagation();
    useDragging.setState(
      event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      true,
    );
    if (event.type === 'drop') open(event.dataTransfer.files);
  }
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow, { capture: true });
}
