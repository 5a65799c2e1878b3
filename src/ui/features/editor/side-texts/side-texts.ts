// The texts beside the model's own: its additions, and the files that it may include. Each goes by `Location.file`.
import { ADDITIONS_FILE, isNetlist } from '../../../../services/files';
import { editDraft } from '../../../state/draft';
import type { Draft } from '../../../state/run';
import { languageOf, useApp } from '../../../state/store';

export function sideFiles(draft: Draft): string[] {
  const hasAdditions = Boolean(draft.additions) || isNetlist(languageOf(draft));
  return [...new Set([...(hasAdditions ? [ADDITIONS_FILE] : []), ...Object.keys(draft.files ?? {})])];
}

export function sideText({ additions = '', files = {} }: Draft, file: string): string {
  if (file === ADDITIONS_FILE) return additions;
  return Object.hasOwn(files, file) ? files[file] : '';
}

export function editSideText(file: string, text: string): void {
  const { files } = useApp.getState().draft;
  editDraft(file === ADDITIONS_FILE ? { additions: text || undefined } : { files: { ...files, [file]: text } });
}
