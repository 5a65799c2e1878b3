import type { Diagnostic } from '../../engine';
import { describeProblem, type Problems } from '../state/problems';
import { editor, languages, MarkerSeverity } from './monaco';
import { SMV } from './smv-language';
import { textModel, toRange } from './text-model';

const SEVERITIES = { error: MarkerSeverity.Error, warning: MarkerSeverity.Warning, info: MarkerSeverity.Info };

/** Empty unless the problems are those of the present text, since a fix is a list of places. */
let fixable: readonly Diagnostic[] = [];

function toMarker(problem: Diagnostic): editor.IMarkerData {
  return {
    ...toRange(problem),
    severity: SEVERITIES[problem.severity],
    message: describeProblem(problem),
    relatedInformation: problem.related?.map((related) => ({
      ...toRange(related),
      resource: textModel.uri,
      message: related.message,
    })),
  };
}

export function showProblems({ diagnostics, current }: Problems): void {
  fixable = current ? diagnostics : [];
  // Older markers move with the text, which their diagnostics do not.
  if (current) editor.setModelMarkers(textModel, SMV, diagnostics.map(toMarker));
}

function toActions(problem: Diagnostic): languages.CodeAction[] {
  return (problem.fixes ?? []).map(({ title, edits }) => ({
    title,
    kind: 'quickfix',
    diagnostics: [toMarker(problem)],
    edit: {
      edits: edits.map((edit) => ({
        resource: textModel.uri,
        versionId: textModel.getVersionId(),
        textEdit: { range: toRange(edit), text: edit.text },
      })),
    },
  }));
}

languages.registerCodeActionProvider(SMV, {
  provideCodeActions: (_model, range) => ({
    actions: fixable
      .filter(({ line, endLine }) => line <= range.endLineNumber && range.startLineNumber <= endLine)
      .flatMap(toActions),
    dispose: () => undefined,
  }),
});
