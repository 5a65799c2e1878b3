import './grammars';
import type { Span } from '../../../services/language';
import type { Location } from '../../../services/load';
import { editSource } from '../../state/draft';
import { languageOf, useApp } from '../../state/store';
import { editor, type languages, Range } from './monaco';

export function toRange({ line, column, endLine, endColumn }: Location): Range {
  return new Range(line, column, endLine, endColumn);
}

/** The draft as Monaco holds it. It outlives any one editor, so a change of layout keeps the undo history. */
export const textModel = editor.createModel(useApp.getState().draft.source, languageOf(useApp.getState().draft));
textModel.setEOL(editor.EndOfLineSequence.LF);
textModel.updateOptions({ tabSize: 2, insertSpaces: true });

export function rangeOf({ start, end }: Span): Range {
  return Range.fromPositions(textModel.getPositionAt(start), textModel.getPositionAt(end));
}

/** Monaco refuses it unless the text still has the version `versionId`. */
export function toWorkspaceEdit(
  edits: readonly { readonly span: Span; readonly text: string }[],
  versionId: number,
): languages.WorkspaceEdit {
  return {
    edits: edits.map(({ span, text }) => ({
      resource: textModel.uri,
      versionId,
      textEdit: { range: rangeOf(span), text },
    })),
  };
}

let agreed = useApp.getState().draft.source;
let replacing = false;

textModel.onDidChangeContent(({ changes }) => {
  if (replacing) return;
  const wholesale = changes[0]?.rangeLength >= agreed.trim().length;
  agreed = textModel.getValue();
  editSource(agreed, wholesale);
});

/** The lengths of the whole lines that two texts start and end with. Leaving those alone keeps the editor's place. */
function sharedEnds(before: string, after: string): [number, number] {
  const shortest = Math.min(before.length, after.length);
  let [start, kept] = [0, 0];
  for (let at = 0; at < shortest && before[at] === after[at]; at++) if (before[at] === '\n') start = at + 1;
  for (let back = 1; back <= shortest - start && before.at(-back) === after.at(-back); back++) {
    if (before.at(-back) === '\n') kept = back - 1;
  }
  return [start, kept];
}

useApp.subscribe(({ draft }, previous) => {
  if (draft.source === agreed) return;
  const before = textModel.getValue();
  agreed = draft.source;
  const [start, kept] = draft.name === previous.draft.name ? sharedEnds(before, agreed) : [0, 0];
  const change = {
    range: rangeOf({ start, end: before.length - kept }),
    text: agreed.slice(start, agreed.length - kept),
  };
  // An edit rather than a new value, so that Undo brings back what it replaced.
  replacing = true;
  textModel.pushStackElement();
  textModel.pushEditOperations(null, [change], () => null);
  textModel.pushStackElement();
  replacing = false;
  for (const view of start + kept === 0 ? editor.getEditors() : []) {
    view.setPosition({ lineNumber: 1, column: 1 });
    view.setScrollPosition({ scrollTop: 0, scrollLeft: 0 });
  }
});

useApp.subscribe(({ draft }, previous) => {
  if (draft !== previous.draft) editor.setModelLanguage(textModel, languageOf(draft));
});
