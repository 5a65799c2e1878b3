import type { LanguageService } from '../../../../workers/language.worker';
import type { Diagnostic } from '../../../services/load';
import { askLanguage, describeProblem, draftSource, isInMainText, type Problems } from '../../state/problems';
import { LANGUAGES } from './grammars';
import { editor, languages, MarkerSeverity, MarkerTag, type Range } from './monaco';
import { textModel, toRange, toWorkspaceEdit } from './text-model';

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, info: MarkerSeverity.Info };

/** Empty unless the problems are those of the present text, since a fix is a list of places. */
let fixable: readonly Diagnostic[] = [];

export function toMarker(problem: Diagnostic): editor.IMarkerData {
  const isDead = problem.code === 'dead-branch';
  return {
    ...toRange(problem),
    severity: SEVERITIES[problem.severity],
    tags: isDead ? [MarkerTag.Unnecessary] : [],
    message: describeProblem(problem),
    relatedInformation: problem.related?.filter(isInMainText).map((related) => ({
      ...toRange(related),
      resource: textModel.uri,
      message: related.message,
    })),
  };
}

export function showProblems({ diagnostics, current }: Problems): void {
  fixable = current ? diagnostics.filter(isInMainText) : [];
  // Older markers move with the text, which their diagnostics do not.
  if (current) editor.setModelMarkers(textModel, 'problems', fixable.map(toMarker));
}

/** More than this many on the chosen lines would make a menu that nobody reads. */
const MOST_MENDED = 5;

/** Monaco asks whenever the cursor moves, and some fixes take a trial of the whole model. */
const knownFixes = new WeakMap<Diagnostic, ReturnType<typeof askFixes>>();

function askFixes(problem: Diagnostic): Promise<Awaited<ReturnType<LanguageService['quickFixes']>> | undefined> {
  return askLanguage((service) => service.quickFixes(draftSource(), problem));
}

async function toActions(problem: Diagnostic): Promise<languages.CodeAction[]> {
  const version = textModel.getVersionId();
  const fixes = knownFixes.get(problem) ?? askFixes(problem);
  knownFixes.set(problem, fixes);
  return ((await fixes) ?? []).map(({ title, edits }) => ({
    title,
    kind: 'quickfix',
    diagnostics: [toMarker(problem)],
    edit: toWorkspaceEdit(edits, version),
  }));
}

/** Monaco drops the user's request for its own, soon after the cursor or a marker has moved. Slow fixes would never show. */
function askAgain(range: Range, version: number): void {
  const view = editor.getEditors().find((each) => each.getModel() === textModel && each.hasTextFocus());
  if (view?.getSelection()?.equalsRange(range) && textModel.getVersionId() === version)
    view.trigger('quick fix', 'editor.action.quickFix', {});
}

languages.registerCodeActionProvider(LANGUAGES, {
  async provideCodeActions(_model, range, { trigger }, token) {
    const version = textModel.getVersionId();
    const here = fixable.filter(({ line, endLine }) => line <= range.endLineNumber && range.startLineNumber <= endLine);
    const actions = await Promise.all(here.slice(0, MOST_MENDED).map(toActions));
    if (trigger === languages.CodeActionTriggerType.Invoke && token.isCancellationRequested) askAgain(range, version);
    return { actions: actions.flat(), dispose: () => undefined };
  },
});
