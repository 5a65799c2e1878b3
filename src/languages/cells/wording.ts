import type { Span } from '../../model/problem';
import { formatValue } from '../../model/types';
import type { Token } from '../smv/lexer';
import type { Denotation, Scope } from './scope';

/** A constant's value or a variable's name. */
export function plainText(value: Denotation): string | undefined {
  if (!('operator' in value)) return undefined;
  if (value.operator === 'constant') return formatValue(value.value, value.type);
  return value.operator === 'variable' ? value.variable.name : undefined;
}

/** Quotes the source on one line, with the values of loop indices in place of their names. */
export class Wording {
  private readonly texts: (readonly Token[])[] = [];

  add(tokens: readonly Token[]): void {
    this.texts.unshift(tokens);
  }

  quote(span: Span, scope: Scope): string {
    const tokens =
      this.texts.find((text) => text[0].start <= span.start && span.end <= text[text.length - 1].end) ?? [];
    let first = 0;
    for (let last = tokens.length; first < last; ) {
      const middle = (first + last) >> 1;
      if (tokens[middle].start < span.start) first = middle + 1;
      else last = middle;
    }
    let text = '';
    for (let i = first; i < tokens.length && tokens[i].start < span.end; i++) {
      if (i > first && tokens[i].start > tokens[i - 1].end) text += ' ';
      const entity = tokens[i].kind === 'name' && tokens[i - 1]?.text !== '.' ? scope.find(tokens[i].text) : undefined;
      text += (entity?.kind === 'index' && plainText(entity.value)) || tokens[i].text;
    }
    return text;
  }
}
