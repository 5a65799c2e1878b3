import { isSubmissionName, MOST_BYTES, type Submission, submissionsIn } from '../../../services/grade';
import { showDialog } from '../../state/dialogs';
import { useRubric } from '../../state/rubric';
import { readTextFile } from '../../state/text-file';
import { addSubmissions, useGrading } from './grading';

const MOST_BYTES_OF_A_ZIP = 2 ** 29;

function skip(file: string): void {
  useGrading.setState(({ skipped }) => ({ skipped: [...skipped, file] }));
}

async function read(file: File, path: string = file.name): Promise<Submission[]> {
  try {
    const isTooLarge = file.size > (/\.zip$/i.test(path) ? MOST_BYTES_OF_A_ZIP : MOST_BYTES);
    return submissionsIn(
      path,
      new Uint8Array(isTooLarge ? new ArrayBuffer(MOST_BYTES + 1) : await file.arrayBuffer()),
      skip,
    );
  } catch {
    return [{ file: path, text: '', failure: 'It cannot be read.' }];
  }
}

async function readEntry(entry: FileSystemEntry): Promise<Submission[]> {
  const path = entry.fullPath.replace(/^\//, '');
  if (entry.isFile && isSubmissionName(path))
    return read(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)), path);
  if (entry.isFile) {
    skip(path);
    return [];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Submission[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    for (const inner of batch) found.push(...(await readEntry(inner)));
  }
}

export async function takeRubric(file: File): Promise<void> {
  useRubric.setState(await readTextFile(file), true);
}

/** An assignment among them is the rubric. So is a file of properties that comes first, and alone. */
export async function takeFiles(files: readonly File[], entries: readonly FileSystemEntry[] = []): Promise<void> {
  showDialog('grade');
  const folders = entries.filter(({ isDirectory }) => isDirectory);
  const plain = files.filter(({ name }) => !folders.some((folder) => folder.name === name));
  const isAlone = !useRubric.getState() && files.length === 1;
  const rubric = plain.find(({ name }) => /\.md$/i.test(name) || (isAlone && /\.(smv|spec)$/i.test(name)));
  if (rubric) await takeRubric(rubric);
  const found = await Promise.all([
    ...plain.filter((file) => file !== rubric).map((file) => read(file)),
    ...folders.map(readEntry),
  ]);
  addSubmissions(found.flat());
}
