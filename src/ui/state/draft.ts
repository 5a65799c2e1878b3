import { decodeText } from '../../engine/decode';
import { checkAfresh, checkSoon } from './checking';
import { diagnoseDraft } from './problems';
import { type Draft, NO_SELECTION, useLab } from './store';

const MAX_FILE_MEGABYTES = 16;

export function hasEdits({ source, opened }: Draft): boolean {
  return source !== opened;
}

function show(draft: Draft, replaced: Draft | null): void {
  useLab.setState({ draft, replaced, fileFailure: null, live: null, selection: NO_SELECTION });
  checkAfresh();
  diagnoseDraft();
}

export function openModel(name: string, text: string): void {
  const { draft, replaced } = useLab.getState();
  // The editor has one kind of line end, and results are matched to its text.
  const source = text.replace(/\r\n?/g, '\n');
  show({ name, source, opened: source }, hasEdits(draft) ? draft : replaced);
}

export async function openFile(file: File): Promise<void> {
  try {
    if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_FILE_MEGABYTES} MB.`);
    openModel(file.name, decodeText(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    useLab.setState({ fileFailure: `${file.name} was not opened. ${error instanceof Error ? error.message : ''}` });
  }
}

export function restoreReplaced(): void {
  const { draft, replaced } = useLab.getState();
  if (replaced) show(replaced, hasEdits(draft) ? draft : null);
}

/** `wholesale` is an edit of all the text, such as a paste over it: that is another model, whatever its name. */
export function editSource(source: string, wholesale: boolean): void {
  const { draft, replaced } = useLab.getState();
  if (source === replaced?.source) {
    show(replaced, null);
  } else if (wholesale) {
    show({ ...draft, source, name: 'untitled.smv' }, replaced);
  } else {
    useLab.setState({ draft: { ...draft, source } });
    diagnoseDraft();
    checkSoon();
  }
}
