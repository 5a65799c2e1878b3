import type { Span } from '../../../model/problem';
import { enforce } from '../../limits';
import { type Token, tokenize } from '../lexer';

interface Stretch {
  /** Where it ends in the output. */
  readonly until: number;
  readonly origin: Span;
  /** Whether it is the user's text, character for character. Otherwise all of it stands for all of `origin`. */
  readonly isCopy: boolean;
}

/** The preprocessed text, which remembers where each stretch of it came from. */
export class Output {
  private readonly parts: string[] = [];
  private readonly stretches: Stretch[] = [];
  private length = 0;

  write(text: string, origin: Span, isCopy: boolean): void {
    if (text === '') return;
    this.length += text.length;
    enforce('fileSize', this.length, origin);
    this.parts.push(text);
    this.stretches.push({ until: this.length, origin, isCopy });
  }

  /** Tokens whose offsets are those of the user's own text. */
  tokens(): Token[] {
    let previous: Span = { start: 0, end: 0 };
    let previousEnd = 0;
    return tokenize(this.parts.join('')).map((token) => {
      if (token.kind === 'end') return { ...token, start: previous.end, end: previous.end };
      const { start, end } = this.originOf(token);
      const spaced = token.start > previousEnd;
      previous = { start, end };
      previousEnd = token.end;
      return { kind: token.kind, text: token.text, start, end, spaced };
    });
  }

  private originOf({ start, end }: Span): Span {
    const [first, last] = [this.stretchAt(start), this.stretchAt(end - 1)];
    return {
      start: first.isCopy ? first.origin.end - (first.until - start) : first.origin.start,
      end: last.isCopy ? last.origin.end - (last.until - end) : last.origin.end,
    };
  }

  private stretchAt(offset: number): Stretch {
    let [low, high] = [0, this.stretches.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.stretches[middle].until > offset) high = middle;
      else low = middle + 1;
    }
    return this.stretches[low];
  }
}
