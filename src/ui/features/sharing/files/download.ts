import type { ModelDocument } from '../../../state/document';
import { splitName } from '../../../state/file-names';
import { listAll } from '../drafts/actions';
import { openSheet } from '../workspace';
import { fileName, writeZip } from './zip';

const KEEP_MILLISECONDS = 60_000;

function offer(name: string, content: BlobPart): void {
  const link = document.createElement('a');
  link.download = name;
  // With a text type, a browser may add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(URL.revokeObjectURL, KEEP_MILLISECONDS, link.href);
}

/** The plain text, or a zip where other texts belong to it. */
export function download(document: ModelDocument): void {
  const name = fileName(document);
  if (document.files || document.additions) offer(`${splitName(name)[0]}.zip`, writeZip([document]));
  else offer(name, document.source);
}

export async function downloadAll(): Promise<void> {
  const drafts = (await listAll()).filter(({ deleted }) => !deleted).map(({ document }) => document);
  offer('fixpoint-lab-drafts.zip', writeZip(drafts.length > 0 ? drafts : [openSheet().document]));
}
