import type { Problem, Span } from '../../model/problem';
import type { Diagnostic, Location } from './diagnostics';

interface Text {
  readonly base: number;
  readonly content: string;
  readonly file?: string;
  lineStarts?: number[];
}

function lineStartsOf(content: string): number[] {
  return [0, ...Array.from(content.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
}

/** Gives the model's text, and formulas beside it, one range of offsets, and turns offsets into lines and columns. */
export class SourceMap {
  private readonly texts: Text[];

  constructor(source: string) {
    this.texts = [{ base: 0, content: source }];
  }

  /** Adds a formula, or a named file. Returns the offset at which it starts. */
  addText(content: string, file?: string): number {
    const last = this.texts[this.texts.length - 1];
    const base = last.base + last.content.length + 1;
    this.texts.push({ base, content, file });
    return base;
  }

  slice({ start, end }: Span): string {
    const { base, content } = this.textAt(start);
    return content.slice(start - base, end - base);
  }

  widenToLines(span: Span): Span {
    const { base, content } = this.textAt(span.start);
    const end = content.indexOf('\n', span.end - base);
    return {
      start: base + content.lastIndexOf('\n', span.start - base) + 1,
      end: base + (end < 0 ? content.length : end),
    };
  }

  /** The offsets of some lines of a file, or without one of the model's own text. */
  spanOfLines(from: number, to: number, file?: string): Span {
    const text = file === undefined ? this.texts[0] : this.texts.find((each) => each.file === file);
    if (!text) return { start: 0, end: 0 };
    text.lineStarts ??= lineStartsOf(text.content);
    const { base, content, lineStarts } = text;
    return { start: base + (lineStarts[from - 1] ?? content.length), end: base + (lineStarts[to] ?? content.length) };
  }

  locate(span: Span): Location {
    const text = this.textAt(span.start);
    const [line, column] = this.position(text, span.start);
    // What starts in one file may end in another, through #include.
    const end = Math.max(span.start, Math.min(span.end, text.base + text.content.length));
    const [endLine, endColumn] = this.position(text, end);
    return {
      line,
      column,
      endLine,
      endColumn,
      ...(text.base > 0 && (text.file ? { file: text.file } : { formula: text.content })),
    };
  }

  diagnostic({ span, related, fixes, valuation, ...rest }: Problem): Diagnostic {
    return {
      ...rest,
      ...this.locate(span),
      ...(valuation && { valuation }),
      ...(related && { related: related.map(({ span: at, message }) => ({ message, ...this.locate(at) })) }),
      ...(fixes && {
        fixes: fixes.map(({ title, edits }) => ({
          title,
          edits: edits.map(({ span: at, text }) => ({ text, ...this.locate(at) })),
        })),
      }),
    };
  }

  /** Errors first, and then in the order of the text. */
  diagnostics(problems: readonly Problem[]): Diagnostic[] {
    const rank = ({ severity }: Problem): number => (severity === 'error' ? 0 : 1);
    return problems
      .toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start)
      .map((problem) => this.diagnostic(problem));
  }

  private textAt(offset: number): Text {
    return this.texts.findLast(({ base }) => base <= offset) as Text;
  }

  private position(text: Text, offset: number): [number, number] {
    text.lineStarts ??= lineStartsOf(text.content);
    const { lineStarts, base } = text;
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lineStarts[middle] <= offset - base) low = middle;
      else high = middle - 1;
    }
    return [low + 1, offset - base - lineStarts[low] + 1];
  }
}
