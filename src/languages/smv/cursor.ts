import { checkpoint } from '../../model/limits';
import { type Fix, insertion, ProblemError, type Span } from '../../model/problem';
import { describeCharacter } from '../characters';
import { limitError } from '../limits';
import { DASH } from '../pasted';
import { SECTIONS } from './keywords';
import type { Token } from './lexer';
import type { Name } from './syntax';

const IS_DASH = new RegExp(`^${DASH}$`);

function describeInvalid({ text }: Token): string {
  if (text === '/--') return 'This comment is never closed by "--/".';
  if (/^#[a-z]/.test(text))
    return 'A directive such as #define starts its line, in an SMV file. Comments start with "--".';
  if (text.startsWith('#')) return 'Comments start with "--", not "#".';
  if (/^@\w/.test(text)) return `${text} belongs to nuXmv's timed models, which are not supported.`;
  if (/^\d/.test(text)) return 'Real numbers are not supported. Count in a smaller unit, with whole numbers.';
  if (text === '~') return 'Negation is written "!", not "~".';
  if (text === '"') return 'This quoted name is never closed.';
  const character = `The character ${describeCharacter(text)}`;
  if (IS_DASH.test(text)) return `${character} is a dash. Write "--" for a comment, or "-" for a minus.`;
  return `${character} has no meaning in SMV.`;
}

function fixesFor({ text, start, end }: Token): Fix[] | undefined {
  const change = (title: string, plain: string): Fix => ({ title, edits: [{ span: { start, end }, text: plain }] });
  if (IS_DASH.test(text)) return [change('Start a comment', '--'), change('Write a minus', '-')];
  return text === '~' ? [change('Change to !', '!')] : undefined;
}

function isApart(before: Token, after: Token): boolean {
  const areWords = before.kind !== 'symbol' && after.kind !== 'symbol';
  return areWords || (after.spaced ?? after.start > before.end);
}

/** A place in a list of tokens. */
export class Cursor {
  position = 0;

  constructor(readonly tokens: readonly Token[]) {
    const last = tokens.at(-1);
    if (last?.pastLimit) throw limitError(last.pastLimit, last);
  }

  get token(): Token {
    return this.tokens[this.position];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.position - 1)];
  }

  peek(ahead: number): Token {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  get atEnd(): boolean {
    return this.token.kind === 'end';
  }

  get atSection(): boolean {
    return this.atEnd || SECTIONS.has(this.token.text);
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  take(): Token {
    checkpoint();
    return this.atEnd ? this.token : this.tokens[this.position++];
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  expect(text: string): Token {
    if (this.at(text)) return this.take();
    throw this.unexpected(`"${text}"`);
  }

  name(): Name {
    checkpoint();
    const { kind, text, start, end } = this.token;
    if (kind === 'keyword' && !this.atSection) {
      throw new ProblemError('reserved-word', `"${text}" is a reserved word and cannot be a name.`, { start, end });
    }
    if (kind !== 'name') throw this.unexpected('a name');
    this.position++;
    return { text, span: { start, end } };
  }

  /** A literal with an optional sign. */
  integer(): Name {
    const start = this.token;
    const negative = this.accept('-');
    if (!negative) this.accept('+');
    if (this.token.kind !== 'number') throw this.unexpected('a number');
    const magnitude = BigInt(this.take().text);
    return { text: String(negative ? -magnitude : magnitude), span: this.since(start) };
  }

  separated<T>(parse: () => T): T[] {
    const items = [parse()];
    while (this.accept(',')) items.push(parse());
    return items;
  }

  /** A list in parentheses, or none if no parenthesis follows. */
  parenthesized<T>(parse: () => T): T[] {
    if (!this.accept('(')) return [];
    const items = this.at(')') ? [] : this.separated(parse);
    if (!this.accept(')')) throw this.unexpected('"," or ")"');
    return items;
  }

  since(first: Span): Span {
    return { start: first.start, end: Math.max(first.start, this.previous.end) };
  }

  /** The tokens from `position` up to here, on one line and without comments. */
  textSince(position: number): string {
    let text = '';
    for (let i = position; i < this.position; i++) {
      if (i > position && isApart(this.tokens[i - 1], this.tokens[i])) text += ' ';
      text += this.tokens[i].text;
    }
    return text;
  }

  unexpected(wanted: string): ProblemError {
    const { token } = this;
    const span = { start: token.start, end: token.end };
    if (token.kind === 'invalid')
      return new ProblemError('syntax', describeInvalid(token), span, { fixes: fixesFor(token) });
    const found = this.atEnd ? 'the end of the text' : `"${token.text}"`;
    const [advice, fix] = this.adviceFor(wanted);
    return new ProblemError(
      'syntax',
      `Expected ${wanted}, but found ${found}.${advice && ` ${advice}`}`,
      span,
      fix && { fixes: [fix] },
    );
  }

  private adviceFor(wanted: string): [string, Fix?] {
    const { token, previous } = this;
    const add = (text: string): Fix => ({ title: `Add "${text}"`, edits: [insertion(previous.end, text)] });
    const remove = ({ text, start, end }: Token): Fix => ({
      title: `Remove "${text}"`,
      edits: [{ span: { start, end }, text: '' }],
    });
    const closing = /"([)\]}])"$/.exec(wanted)?.[1];
    const startsOperand = token.kind === 'name' || token.kind === 'number';
    if (closing && (this.atSection || this.at(';'))) return ['A bracket is still open.', add(closing)];
    if (wanted.startsWith('","') && startsOperand) return ['A "," is missing before it.', add(',')];
    if (this.at(':='))
      return ['To compare, write "=". If an assignment starts here, finish the one above, with its ";".'];
    if (wanted === 'an expression' && SECTIONS.has(previous.text))
      return [`Write one after ${previous.text}, or remove that.`, remove(previous)];
    if (wanted === 'an expression' && /^[&|]$/.test(previous.text))
      return [`The "${previous.text}" before it lacks its right side.`, remove(previous)];
    if (wanted === 'an expression' && this.position > 0) return [`One is missing after "${previous.text}".`];
    if (wanted === 'a name' && previous.text === 'MODULE') return ['Checking starts at "MODULE main".', add(' main')];
    if (/^[)\]}]$/.test(token.text) && !closing) return ['It closes nothing.', remove(token)];
    if (this.at(';') && previous.text === ';') return ['One ";" is enough.', remove(token)];
    return [
      startsOperand && /^(a section|";"|"\)"|the end)/.test(wanted) && previous.text !== ';'
        ? 'Is an operator missing before it?'
        : '',
    ];
  }

  missingSemicolon(): ProblemError {
    const { start, end } = this.previous;
    const fixes = [{ title: 'Add the semicolon', edits: [insertion(end, ';')] }];
    return new ProblemError('missing-semicolon', 'A ";" is missing after this.', { start, end }, { fixes });
  }
}
