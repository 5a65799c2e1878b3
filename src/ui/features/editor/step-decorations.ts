import type { Annotation, StepRequest } from '../../../services/debug';
import { debug, debuggerField, useMarkedLines, useShownStep } from '../../state/debugging';
import { latestOnly } from '../../state/latest-only';
import { isInText } from '../../state/problems';
import { isStale, useApp } from '../../state/store';
import { editor, Range } from './monaco';
import { useShownInstances } from './StepBar';
import { toRange } from './text-model';

/** Lines are asked for in blocks, so that most scrolling needs no new answer. */
const BLOCK = 200;

/** Undefined while no step is shown, or the text has changed since. */
export function stepRequest(): StepRequest | undefined {
  const shown = useShownStep.getState();
  return shown && !isStale(useApp.getState()) ? { ...shown, instances: debuggerField.get().instances } : undefined;
}

function decorationOf({ kind, location, text = '' }: Annotation): editor.IModelDeltaDecoration {
  const range = toRange(location);
  if (kind === 'taken')
    return { range, options: { className: 'step-taken', linesDecorationsClassName: 'step-taken-line' } };
  if (kind === 'idle') return { range, options: { inlineClassName: 'step-idle' } };
  const after = {
    content: kind === 'choice' ? 'free' : text,
    inlineClassName: `step-${kind}`,
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: editor.InjectedTextCursorStops.None,
  };
  return { range, options: { after } };
}

function markDecorations(file?: string): editor.IModelDeltaDecoration[] {
  const marked = useMarkedLines.getState();
  if (!marked || isStale(useApp.getState())) return [];
  const lines = new Set<number>();
  return marked.lines.flatMap((location, index) => {
    if (!isInText(location, file)) return [];
    const { line } = location;
    const isSuspect = marked.kind === 'suspect';
    const underline = {
      range: toRange(location),
      options: { className: isSuspect && index > 0 ? undefined : `marked-${marked.kind}` },
    };
    const glyph = {
      glyphMarginClassName: `marked-glyph ${isSuspect ? `rank-${index + 1}` : 'conflict'}`,
      glyphMarginHoverMessage: { value: isSuspect ? `Suspect ${index + 1}` : 'Part of the conflict' },
    };
    return lines.size < lines.add(line).size
      ? [underline, { range: new Range(line, 1, line, 1), options: glyph }]
      : [underline];
  });
}

/** Returns a function that ends it. */
export function followDebugger(view: editor.IStandaloneCodeEditor, file?: string): () => void {
  const [values, marks] = [view.createDecorationsCollection(), view.createDecorationsCollection()];
  let [asked, isEnded] = ['', false];
  const annotate = latestOnly(async () => {
    const step = stepRequest();
    const top = Math.floor((view.getVisibleRanges()[0]?.startLineNumber ?? 1) / BLOCK) * BLOCK;
    const request = step && { ...step, file, from: Math.max(1, top - BLOCK / 2), to: top + 2 * BLOCK };
    const key = JSON.stringify([useApp.getState().results?.id, request]);
    if (key === asked) return;
    asked = key;
    const answer = request && (await debug('annotations', request).catch(() => undefined));
    if (isEnded) return;
    const shown = stepRequest() && answer;
    values.set(shown?.annotations.map(decorationOf) ?? []);
    if (file === undefined) useShownInstances.setState(shown?.modules ?? [], true);
    view.getContainerDomNode().dataset.step = shown ? String(request?.step) : '';
  });
  const mark = (): void => void marks.set(markDecorations(file));
  const scrolling = view.onDidScrollChange(() => void annotate());
  const endings = [
    useShownStep.subscribe(() => void annotate()),
    useMarkedLines.subscribe(mark),
    useApp.subscribe((state, previous) => {
      if (state.draft !== previous.draft || state.results !== previous.results) mark();
      if (state.draft !== previous.draft || state.results !== previous.results || state.fields !== previous.fields)
        void annotate();
    }),
  ];
  mark();
  void annotate();
  return () => {
    isEnded = true;
    scrolling.dispose();
    for (const end of endings) end();
  };
}
