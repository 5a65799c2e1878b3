// The ways that files come in. The code that reads and writes them is loaded when it is first needed.

import { create } from 'zustand';
import type { ModelDocument } from '../../../state/document';
import { complain } from '../../../state/notices';
import type { TextFile } from '../../../state/text-file';

/** What becomes of the files that are no models. */
export interface OtherFiles {
  /** A lesson, or a student's answers to an assignment. */
  readonly openLesson: (file: TextFile) => Promise<void>;
  /** Resolves to whether it has taken them. `entries` has the folders among what was dropped. */
  readonly takeForGrading: (files: readonly File[], entries: readonly FileSystemEntry[]) => Promise<boolean>;
}

export function download(document: ModelDocument): void {
  import('./download').then((loaded) => loaded.download(document)).catch(complain);
}

export function downloadAll(): void {
  import('./download').then((loaded) => loaded.downloadAll()).catch(complain);
}

const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true });

export function pickFiles(): void {
  picker.click();
}

/** Whether files are being dragged over the page. */
export const useDragging = create<boolean>(() => false);

/** Opens the files that are picked or dropped from now on. */
export function acceptFiles({ openLesson, takeForGrading }: OtherFiles): void {
  function open(list: FileList | null | undefined, entries: readonly FileSystemEntry[] = []): void {
    const files = [...(list ?? [])];
    if (files.length === 0) return;
    takeForGrading(files, entries)
      .then(async (isTaken) => isTaken || (await import('./open')).openFiles(files, openLesson))
      .catch(complain);
  }
  picker.addEventListener('change', () => {
    open(picker.files);
    // Otherwise choosing the same file again would be no change.
    picker.value = '';
  });
  function follow(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // Neither the editor nor the browser may take the file, as both would replace the text.
    event.preventDefault();
    event.stopPropagation();
    useDragging.setState(
      event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null),
      true,
    );
    if (event.type !== 'drop') return;
    const { files, items } = event.dataTransfer;
    open(
      files,
      [...items].flatMap((item) => item.webkitGetAsEntry() ?? []),
    );
  }
  for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, follow, { capture: true });
}
