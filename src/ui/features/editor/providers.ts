// Monaco's questions, passed to the language worker.

import type { LanguageService } from '../../../../workers/language.worker';
import type { Completion, OutlineNode, Span } from '../../../services/language';
import { debug } from '../../state/debugging';
import { askLanguage, draftSource } from '../../state/problems';
import { LANGUAGES } from './grammars';
import { editor, languages, type Position, Range } from './monaco';
import { stepRequest } from './step-decorations';
import { rangeOf, textModel, toRange, toWorkspaceEdit } from './text-model';

const { CompletionItemKind: Item, SymbolKind: Entry } = languages;

const ICONS: Record<Completion['kind'], readonly [languages.CompletionItemKind, languages.SymbolKind]> = {
  module: [Item.Module, Entry.Module],
  instance: [Item.Class, Entry.Class],
  variable: [Item.Variable, Entry.Variable],
  input: [Item.Interface, Entry.Interface],
  define: [Item.Function, Entry.Function],
  parameter: [Item.TypeParameter, Entry.TypeParameter],
  constant: [Item.EnumMember, Entry.EnumMember],
  type: [Item.Enum, Entry.Enum],
  property: [Item.Event, Entry.Event],
  keyword: [Item.Keyword, Entry.Key],
  snippet: [Item.Snippet, Entry.Key],
};

/** Asks about the name at a position. */
function askAt<Question extends 'complete' | 'hover' | 'definitions' | 'references' | 'renameTarget'>(
  question: Question,
  position: Position,
): Promise<ReturnType<LanguageService[Question]> | undefined> {
  const answer = askLanguage<unknown>((service) => service[question](draftSource(), textModel.getOffsetAt(position)));
  return answer as Promise<ReturnType<LanguageService[Question]> | undefined>;
}

function toLocations(spans: readonly Span[] = []): languages.Location[] {
  return spans.map((span) => ({ uri: textModel.uri, range: rangeOf(span) }));
}

languages.registerCompletionItemProvider(LANGUAGES, {
  triggerCharacters: ['.'],
  async provideCompletionItems(_model, position, { triggerCharacter }) {
    const offset = textModel.getOffsetAt(position);
    const isRange = textModel.getLineContent(position.lineNumber).endsWith('..', position.column - 1);
    const answer = triggerCharacter && isRange ? undefined : await askAt('complete', position);
    const { from, options } = answer ?? { from: offset, options: [] };
    const range = Range.fromPositions(position.delta(0, from - offset), position);
    const suggestions = options.map(({ label, kind, detail, snippet }, i) => ({
      label: { label, description: detail },
      kind: ICONS[kind][0],
      insertText: snippet ?? label,
      insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      sortText: String(i).padStart(7, '0'),
      range,
    }));
    return { suggestions };
  },
});

/** The fence is longer than any that the text could hold. */
function codeBlock(code: string): string {
  const fence = `\`\`\`${code.replace(/[^`]/g, '')}`;
  return `${fence}${textModel.getLanguageId()}\n${code}\n${fence}`;
}

languages.registerHoverProvider(LANGUAGES, {
  async provideHover(model, position) {
    const { lineNumber: line, column } = position;
    const request = model === textModel ? stepRequest() : undefined;
    // A netlist's names may hold almost any character.
    const word = [...model.getLineContent(line).matchAll(/[^\s(),=]+/g)].findLast(({ index }) => index < column)?.[0];
    const value = request && (await debug('hover', { ...request, line, column, word }).catch(() => null));
    return (
      value && {
        range: toRange(value),
        contents: [
          {
            value: `${codeBlock(value.text)}\nis **${value.value.replace(/[!-/:-@[-`{-~]/g, '\\$&')}** at step ${request.step}`,
          },
        ],
      }
    );
  },
});

languages.registerHoverProvider(LANGUAGES, {
  async provideHover(_model, position) {
    const hover = await askAt('hover', position);
    const contents = hover?.descriptions.map(({ code, note }) => ({
      value: `${codeBlock(code)}\n${note.replace(/[!-/:-@[-`{-~]/g, '\\$&')}`,
    }));
    return hover && contents && { range: rangeOf(hover.span), contents };
  },
});

languages.registerDefinitionProvider(LANGUAGES, {
  provideDefinition: async (_model, position) => toLocations(await askAt('definitions', position)),
});

languages.registerReferenceProvider(LANGUAGES, {
  provideReferences: async (_model, position) => toLocations(await askAt('references', position)),
});

languages.registerDocumentHighlightProvider(LANGUAGES, {
  provideDocumentHighlights: async (_model, position) => toLocations(await askAt('references', position)),
});

interface Messages extends editor.IEditorContribution {
  showMessage(message: string, position: Position): void;
}

function showMessage(message: string, position: Position): void {
  const view = editor.getEditors().find((each) => each.getModel() === textModel);
  view?.getContribution<Messages>('editor.contrib.messageController')?.showMessage(message, position);
}

const UNANSWERED = { refusal: 'Renaming is not available just now.' };

languages.registerRenameProvider(LANGUAGES, {
  async resolveRenameLocation(_model, position) {
    const target = (await askAt('renameTarget', position)) ?? UNANSWERED;
    if ('refusal' in target) return { range: Range.fromPositions(position), text: '', rejectReason: target.refusal };
    const range = rangeOf(target.span);
    return { range, text: textModel.getValueInRange(range) };
  },
  async provideRenameEdits(_model, position, name) {
    const [offset, version] = [textModel.getOffsetAt(position), textModel.getVersionId()];
    const result =
      (await askLanguage(async (service) => await service.rename(draftSource(), offset, name.trim()))) ?? UNANSWERED;
    if ('edits' in result) return toWorkspaceEdit(result.edits, version);
    // Monaco would write the reason to the console only.
    showMessage(result.refusal, position);
    return { edits: [] };
  },
});

function toSymbol({ name, kind, detail, span, extent, children }: OutlineNode): languages.DocumentSymbol {
  return {
    name,
    detail,
    kind: ICONS[kind][1],
    tags: [],
    range: rangeOf(extent),
    selectionRange: rangeOf(span),
    children: children.map(toSymbol),
  };
}

languages.registerDocumentSymbolProvider(LANGUAGES, {
  provideDocumentSymbols: async () => (await askLanguage((service) => service.outline(draftSource())))?.map(toSymbol),
});

languages.registerFoldingRangeProvider(LANGUAGES, {
  async provideFoldingRanges() {
    const folds = (await askLanguage((service) => service.folds(draftSource()))) ?? [];
    return folds
      .map(rangeOf)
      .map(({ startLineNumber, endLineNumber }) => ({ start: startLineNumber, end: endLineNumber }));
  },
});
