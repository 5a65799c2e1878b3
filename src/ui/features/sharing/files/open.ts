import { messageOf } from '../../../state/asking';
import type { ModelDocument } from '../../../state/document';
import { complain, notify } from '../../../state/notices';
import type { TextFile } from '../../../state/text-file';
import { readTextFile } from '../../../state/text-file';
import { plural } from '../../../widgets/format';
import { importDraft } from '../drafts/actions';
import type { Sheet } from '../drafts/sheet';
import { visit } from '../workspace';
import { bundle } from './bundle';
import { isZip, MAX_ZIP_MEGABYTES, readZip } from './zip';

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function readZipFile(file: File): Promise<ModelDocument[]> {
  if (file.size > MAX_ZIP_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_ZIP_MEGABYTES} MB.`);
  const documents = readZip(await bytesOf(file));
  if (documents.length === 0) throw new Error('It is empty.');
  return documents;
}

function isLesson({ name }: TextFile): boolean {
  return /\.(md|markdown|json)$/i.test(name);
}

/** Each model becomes a draft of its own, and the first is shown. If there is none, a lesson is begun. */
export async function openFiles(files: readonly File[], openLesson: (file: TextFile) => Promise<void>): Promise<void> {
  const texts: TextFile[] = [];
  const zipped: ModelDocument[] = [];
  const failures: string[] = [];
  for (const file of files) {
    try {
      if (isZip(await bytesOf(file.slice(0, 4)))) zipped.push(...(await readZipFile(file)));
      else texts.push(await readTextFile(file));
    } catch (error) {
      failures.push(`${file.name} was not opened. ${messageOf(error)}`);
    }
  }
  const lesson = texts.find(isLesson);
  const models = texts.filter((file) => !isLesson(file));
  const sheets: Sheet[] = [];
  // The first is stored last, and so heads the list of drafts.
  for (const document of [...bundle(models), ...zipped].reverse()) sheets.unshift(await importDraft(document));
  if (sheets.length > 0) visit(sheets[0]);
  else if (lesson) await openLesson(lesson);
  if (failures.length > 0) complain(failures.join(' '));
  else if (sheets.length > 1)
    notify('document', { text: `Opened ${plural(sheets.length, 'draft')}, listed under Files.` });
}
