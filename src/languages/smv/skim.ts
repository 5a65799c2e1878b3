// Finds the modules, sections and statements of a text from its tokens alone. The parser drops a statement that has
// an error, and while a model is typed that is the one that matters.

import { SECTIONS } from './keywords';
import type { Token } from './lexer';

/** Positions in the list of tokens; `to` is exclusive. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** It starts at its keyword. A module's heading is a section too. */
export interface Section extends Stretch {
  readonly keyword: string;
}

export const VARIABLE_SECTIONS = ['VAR', 'IVAR', 'FROZENVAR'];

/** A reference such as `a.b[i].c`. */
export interface Path {
  /** The positions of its names, of which the first may be `self`. Indices are left out. */
  readonly names: readonly number[];
  readonly to: number;
}

const CLOSERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
  ['esac', 'case'],
]);
const OPENERS = new Set(CLOSERS.values());

export class Skimmer {
  readonly sections: Section[] = [];
  /** From the position of an opening bracket or `case` to that of its partner. */
  readonly partners = new Map<number, number>();

  constructor(readonly tokens: readonly Token[]) {
    const starts = tokens.flatMap(({ text, kind }, i) => (SECTIONS.has(text) || kind === 'end' ? [i] : []));
    for (let i = 0; i + 1 < starts.length; i++) {
      this.sections.push({ keyword: tokens[starts[i]].text, from: starts[i], to: starts[i + 1] });
      this.pair(this.sections[i]);
    }
  }

  text(position: number): string {
    return this.tokens[position]?.text ?? '';
  }

  isName(position: number): boolean {
    return this.tokens[position]?.kind === 'name';
  }

  pathAt(from: number): Path | undefined {
    if ((!this.isName(from) && this.text(from) !== 'self') || this.text(from - 1) === '.') return undefined;
    const names = [from];
    for (let to = from + 1; ; ) {
      const close = this.text(to) === '[' ? this.partners.get(to) : undefined;
      if (close) to = close + 1;
      else if (this.text(to) === '.' && (this.isName(to + 1) || this.tokens[to + 1].kind === 'number')) {
        if (this.isName(to + 1)) names.push(to + 1);
        to += 2;
      } else return { names, to };
    }
  }

  /** The statements of a section that start with a path and then `sign`. Each runs up to the next. */
  statements({ from, to }: Section, sign: ':' | ':='): (Stretch & { readonly path: Path })[] {
    const heads: { from: number; path: Path }[] = [];
    for (let at = from + 1; at < to; at = (this.partners.get(at) ?? at) + 1) {
      const path = this.pathAt(at);
      if (path && this.text(path.to) === sign && this.text(at - 1) !== '?') heads.push({ from: at, path });
    }
    return heads.map((head, i) => ({ ...head, to: heads[i + 1]?.from ?? to }));
  }

  /** What stands between the commas of the brackets that open at `open`. */
  items(open: number, limit: number): Stretch[] {
    const end = this.partners.get(open) ?? limit;
    const items: Stretch[] = [];
    let from = open + 1;
    for (let at = from; at < end; at = (this.partners.get(at) ?? at) + 1) {
      if (this.text(at) !== ',') continue;
      items.push({ from, to: at });
      from = at + 1;
    }
    return [...items, { from, to: end }];
  }

  /** On one line, without comments or a closing semicolon, and cut short after `most` tokens. */
  quote({ from, to }: Stretch, most = 40): string {
    const { tokens } = this;
    const end = this.text(to - 1) === ';' ? to - 1 : to;
    const words = tokens
      .slice(from, Math.min(end, from + most))
      .map((token, i) => (i > 0 && token.start > tokens[from + i - 1].end ? ` ${token.text}` : token.text));
    return words.join('') + (end > from + most ? ' …' : '');
  }

  private pair({ from, to }: Stretch): void {
    let open: number[] = [];
    for (let at = from; at < to; at++) {
      const text = this.text(at);
      const wanted = CLOSERS.get(text);
      // No bracket stays open from one statement to the next.
      if (text === ':=') open = [];
      else if (OPENERS.has(text)) open.push(at);
      else if (wanted) {
        while (open.length > 0 && this.text(open[open.length - 1]) !== wanted) open.pop();
        if (open.length > 0) this.partners.set(open.pop() as number, at);
      }
    }
  }
}
