import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { SMV_KEYWORDS } from '../../../../services/files';
import { useProblems } from '../../../state/problems';
import { isStale, useApp } from '../../../state/store';
import { fileTitle } from '../../../widgets/places';
import { createEditor, follow } from '../CodeEditor';
import { SIDE_LANGUAGE } from '../grammars';
import { toMarker } from '../markers';
import { editor, languages, Range } from '../monaco';
import { toRange } from '../text-model';
import { editSideText, sideText } from './side-texts';

languages.registerCompletionItemProvider(SIDE_LANGUAGE, {
  provideCompletionItems(model, position) {
    const { startColumn } = model.getWordUntilPosition(position);
    const range = Range.fromPositions(position.with(undefined, startColumn), position);
    const { Keyword, Variable } = languages.CompletionItemKind;
    const words = [
      ...(useApp.getState().results?.variables ?? []).map(({ name }) => ({ label: name, kind: Variable })),
      ...[...SMV_KEYWORDS.sections, ...SMV_KEYWORDS.temporal].map((label) => ({ label, kind: Keyword })),
    ];
    return { suggestions: words.map((word) => ({ ...word, insertText: word.label, range })) };
  },
});

/** Keeps a text model and the draft's text equal. Returns a function that ends this. */
function bind(model: editor.ITextModel, file: string): () => void {
  let agreed = sideText(useApp.getState().draft, file);
  let replacing = false;
  model.onDidChangeContent(() => {
    if (replacing) return;
    agreed = model.getValue();
    editSideText(file, agreed);
  });
  return useApp.subscribe(({ draft }) => {
    if (sideText(draft, file) === agreed) return;
    agreed = sideText(draft, file);
    replacing = true;
    model.setValue(agreed);
    model.setEOL(editor.EndOfLineSequence.LF);
    replacing = false;
  });
}

/** An editor for a text beside the model, with its own problems, fixes and verdicts. */
export default function SideEditor({ file }: { readonly file: string }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [model, setModel] = useState<editor.ITextModel>();
  const problems = useProblems();
  const stale = useApp(isStale);

  useLayoutEffect(() => {
    if (!host.current) return;
    const created = editor.createModel(sideText(useApp.getState().draft, file), SIDE_LANGUAGE);
    created.setEOL(editor.EndOfLineSequence.LF);
    const view = createEditor(host.current, created, file);
    view.updateOptions({ ariaLabel: fileTitle(file) });
    const endings = [bind(created, file), follow(view, file)];
    setModel(created);
    return () => {
      for (const end of endings) end();
      view.dispose();
      created.dispose();
    };
  }, [file]);

  useEffect(() => {
    if (!model || model.isDisposed()) return;
    const own = problems.diagnostics.filter((problem) => problem.file === file);
    editor.setModelMarkers(model, 'problems', own.map(toMarker));
    const versionId = model.getVersionId();
    const provider = languages.registerCodeActionProvider(SIDE_LANGUAGE, {
      provideCodeActions: (_model, { startLineNumber, endLineNumber }) => ({
        actions: own
          .filter(({ line, endLine }) => line <= endLineNumber && startLineNumber <= endLine)
          .flatMap(({ fixes = [] }) => fixes.filter(({ edits }) => edits.every((edit) => edit.file === file)))
          .map(({ title, edits }) => ({
            title,
            kind: 'quickfix',
            edit: {
              edits: edits.map((edit) => ({
                resource: model.uri,
                versionId,
                textEdit: { range: toRange(edit), text: edit.text },
              })),
            },
          })),
        dispose: () => undefined,
      }),
    });
    return () => provider.dispose();
  }, [model, problems, file]);

  return <div ref={host} className="code-editor" data-stale={stale} />;
}
