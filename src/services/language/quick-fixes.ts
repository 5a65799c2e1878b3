import type { Edit, Fix, Span } from '../../model/problem';
import { applyEdits } from '../../model/spans';
import type { Diagnostic, Location } from '../load';
import type { Source } from './document';
import { read } from './read';

const MENDED_BY_TRIAL = ['case-not-exhaustive', 'value-out-of-range'];

function lineStartOf(text: string, offset: number): number {
  return text.lastIndexOf('\n', offset - 1) + 1;
}

/** Gives a new last branch a line of its own, under the branch above, unless the whole case is on one line. */
function layOutBranch(text: string, edit: Edit, caseSpan: Span): Edit {
  const esac = edit.span.start;
  const lines = text.slice(caseSpan.start, esac).split('\n');
  if (lines.length === 1) return edit;
  // A branch starts after `case` or after a semicolon of this case, and not of one inside it.
  let [depth, start, expectsBranch] = [0, esac, false];
  for (const { 0: token, index } of text.slice(caseSpan.start, esac).matchAll(/\/--[\s\S]*?--\/|--.*|[\w$#]+|\S/g)) {
    if (/^\/?--/.test(token)) continue;
    if (expectsBranch) start = caseSpan.start + index;
    depth += token === 'case' ? 1 : token === 'esac' ? -1 : 0;
    expectsBranch = depth === 1 && (token === ';' || index === 0);
  }
  const lead = text.slice(lineStartOf(text, start), start);
  const indentation = (/;/.test(lead) ? lead.slice(0, lead.search(/\S/)) : lead).replace(/[^\t]/g, ' ');
  const lineStart = lineStartOf(text, esac);
  return text.slice(lineStart, esac).trim() === ''
    ? { span: { start: lineStart, end: lineStart }, text: `${indentation}${edit.text.trimEnd()}\n` }
    : {
        span: { start: text.slice(0, esac).trimEnd().length, end: esac },
        text: `\n${indentation}${edit.text}`,
      };
}

/** The fixes of a diagnostic of this very text, with their places as offsets. */
export async function quickFixes(source: Source, diagnostic: Diagnostic): Promise<Fix[]> {
  const { text } = source;
  const { code } = diagnostic;
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
  const spanOf = ({ line, column, endLine, endColumn }: Location): Span => ({
    start: lineStarts[line - 1] + column - 1,
    end: lineStarts[endLine - 1] + endColumn - 1,
  });
  const span = spanOf(diagnostic);
  let fixes: Fix[] = (diagnostic.fixes ?? [])
    .filter(({ edits }) => edits.every(({ file, formula }) => file === undefined && formula === undefined))
    .map(({ title, edits }) => ({ title, edits: edits.map((edit) => ({ span: spanOf(edit), text: edit.text })) }));
  // A place inside a macro is that of the macro's name, where an edit would do harm.
  const isReadable = (edits: readonly Edit[]): boolean =>
    read({ ...source, text: applyEdits(text, edits) }).errors.length === 0;
  if (fixes.length > 0 && isReadable([])) fixes = fixes.filter(({ edits }) => isReadable(edits));
  // The trials need BDDs, which nothing else here does.
  if (fixes.length === 0 && MENDED_BY_TRIAL.includes(code))
    fixes = (await import('./fault-fixes')).faultFixes(source, { code, span });
  if (code !== 'case-not-exhaustive') return fixes;
  return fixes.map(({ title, edits }) => ({ title, edits: edits.map((edit) => layOutBranch(text, edit, span)) }));
}
