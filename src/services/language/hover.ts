import type { SymbolDeclaration } from '../../languages/symbol-index';
import type { Span } from '../../model/problem';
import { OPERATOR_MEANINGS } from './dialect';
import { type Document, isInComment, nameStart } from './document';

const MOST_TYPES = 4;
const MOST_LINES = 8;
const LONGEST_QUOTE = 400;

export interface Description {
  /** In the model's language, such as `n : 0..3`. */
  readonly code: string;
  /** Plain text, such as "variable of main". */
  readonly note: string;
}

export interface Hover {
  readonly span: Span;
  /** One for each declaration that the name stands for. */
  readonly descriptions: readonly Description[];
}

/** Without the indentation of its first line. */
function quote(text: string, { start, end }: Span): string {
  const margin = text.slice(text.lastIndexOf('\n', start) + 1, start).search(/\S|$/);
  const lines = text.slice(start, Math.min(end, start + LONGEST_QUOTE)).split('\n');
  const shown = lines.slice(0, MOST_LINES).map((line) => line.slice(Math.min(margin, line.search(/\S|$/))));
  return shown.join('\n') + (lines.length > MOST_LINES || end - start > LONGEST_QUOTE ? ' …' : '');
}

function describe(document: Document, declaration: SymbolDeclaration): Description {
  const { text, index, dialect } = document;
  const { name, kind, type, scope, span, extent } = declaration;
  const container = document
    .visibleFrom(scope)
    .map((each) => index.scopes[each].name)
    .find(Boolean);
  const note = container ? `${kind} of ${container}` : kind;
  if (kind === 'module') return { code: type || name, note };
  if (kind === 'constant') return { code: name, note: type ? `constant of ${type}` : note };
  const isUntyped = type === '' && (kind === 'define' || kind === 'parameter');
  const inferred = isUntyped ? (dialect.inferTypes?.(text, span.start) ?? []) : [];
  const modules = isUntyped ? (declaration.members ?? []).map((member) => index.scopes[member].name) : [];
  const types = type ? [type] : [...inferred, ...modules];
  const listed = [...types.slice(0, MOST_TYPES), ...(types.length > MOST_TYPES ? ['…'] : [])].join(' | ');
  const signature = listed ? `${name} : ${listed}` : name;
  if (kind !== 'define') return { code: signature, note };
  return { code: (inferred.length > 0 ? `${signature}\n` : '') + quote(text, extent), note };
}

function describeOperator({ text, dialect }: Document, offset: number): Hover | undefined {
  let end = offset;
  while (end < text.length && dialect.nameCharacter.test(text[end])) end++;
  const start = nameStart(text, end, dialect);
  const code = text.slice(start, end);
  const note = OPERATOR_MEANINGS.get(code);
  return note && !isInComment(text, start) ? { span: { start, end }, descriptions: [{ code, note }] } : undefined;
}

export function hover(document: Document, offset: number): Hover | undefined {
  const occurrences = document.occurrencesAt(offset);
  if (occurrences.length === 0) return describeOperator(document, offset);
  const descriptions = document.declarationsOf(occurrences).map((declaration) => describe(document, declaration));
  return { span: occurrences[0].span, descriptions };
}
