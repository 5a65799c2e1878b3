import { followDebugger } from './step-decorations';
import './providers';
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { isInText, useProblems } from '../../state/problems';
import { selectSubject } from '../../state/selection';
import { type AppState, isStale, useApp } from '../../state/store';
import { useTheme } from '../../state/theme';
import { registerEditorCommands } from './editor-commands';
import { applyEditorTheme, designToken } from './editor-theme';
import { showProblems } from './markers';
import { editor } from './monaco';
import { textModel, toRange } from './text-model';
import { glyphsByLine, verdictDecorations } from './verdict-glyphs';

/** `file` names a text beside the model. */
export function createEditor(host: HTMLElement, model = textModel, file?: string): editor.IStandaloneCodeEditor {
  const view = editor.create(host, {
    model,
    ariaLabel: 'Model',
    automaticLayout: true,
    fontFamily: designToken('mono'),
    fontSize: Number.parseFloat(designToken('text-code')),
    lineHeight: 20,
    wordWrap: 'on',
    wrappingIndent: 'indent',
    glyphMargin: true,
    lineNumbersMinChars: 3,
    lineDecorationsWidth: 4,
    wordBasedSuggestions: 'off',
    // Enter starts a new line unless the choice would change the text.
    acceptSuggestionOnEnter: 'smart',
    renderFinalNewline: 'on',
    minimap: { enabled: false },
    guides: { indentation: false },
    padding: { top: 6, bottom: 6 },
    scrollBeyondLastLine: false,
    scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 10, horizontalScrollbarSize: 10 },
    overviewRulerBorder: false,
    fixedOverflowWidgets: true,
    'semanticHighlighting.enabled': false,
  });
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  view.onMouseDown(({ target }) => {
    const state = useApp.getState();
    if (target.type !== editor.MouseTargetType.GUTTER_GLYPH_MARGIN || !state.results || isStale(state)) return;
    const glyph = glyphsByLine(state.results, file).get(target.position.lineNumber);
    if (glyph) selectSubject(glyph.index);
  });
  return view;
}

/** A text beside the model may get its editor only after a place in it was asked for. */
let revealed: AppState['reveal'] = null;

/** Keeps the margin's verdicts, the debugger's marks and the scroll position in step with the store. */
export function follow(view: editor.IStandaloneCodeEditor, file?: string): () => void {
  const verdicts = view.createDecorationsCollection();
  function update(state: AppState, previous?: AppState): void {
    const { results, reveal } = state;
    // Stale verdicts keep the marks they have, which move with the text.
    if (!results) verdicts.clear();
    else if (!isStale(state) && (results !== previous?.results || state.draft !== previous.draft)) {
      verdicts.set(verdictDecorations(results, file));
    }
    const isNew = previous ? reveal !== previous.reveal : file !== undefined && reveal !== revealed;
    if (isNew && reveal && isInText(reveal.location, file)) {
      revealed = reveal;
      const range = toRange(reveal.location);
      view.setPosition(range.getStartPosition());
      view.revealRangeInCenterIfOutsideViewport(range.collapseToStart());
      if (reveal.focus) view.focus();
    }
  }
  update(useApp.getState());
  const endings = [useApp.subscribe(update), followDebugger(view, file)];
  return () => {
    for (const end of endings) end();
  };
}

export function CodeEditor(): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<editor.IStandaloneCodeEditor>();
  const theme = useTheme();
  const problems = useProblems();
  const stale = useApp(isStale);

  useLayoutEffect(() => applyEditorTheme(theme), [theme]);
  useLayoutEffect(() => {
    if (!host.current) return;
    const created = createEditor(host.current);
    setView(created);
    // Monaco measures characters once, perhaps before the font has arrived.
    void document.fonts.ready.then(editor.remeasureFonts);
    return () => created.dispose();
  }, []);
  useEffect(() => view && follow(view), [view]);
  useEffect(() => view && registerEditorCommands(view), [view]);
  useEffect(() => showProblems(problems), [problems]);

  return <div ref={host} className="code-editor" data-stale={stale} />;
}
