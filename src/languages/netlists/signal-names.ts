// Lets formulas spell signals as the netlist does, though SMV would split such names or reserve them.
import { SECTIONS } from '../smv/keywords';
import { SMV, type Token, tokenize, type Vocabulary } from '../smv/lexer';

/** Without `-` in names, so that `a->b` is an implication. */
const FORMULAS: Vocabulary = { ...SMV, name: /[A-Za-z_$][\w$]*|"[^"\r\n]*"/y };
const MOST_PIECES = 32;
const INFIX = new Set(['U', 'S', 'V', 'T', 'BU', 'xor', 'xnor', 'mod', 'in', 'union']);

/** The signal's name in a token, without its quotes. */
export function unquoted(text: string): string {
  return text.startsWith('"') ? text.slice(1, -1) : text;
}

function isPiece({ kind, text }: Token): boolean {
  return kind !== 'end' && (kind !== 'symbol' || '.[]-'.includes(text));
}

function endsOperand(token?: Token): boolean {
  if (token?.kind !== 'symbol' && token?.kind !== 'keyword') return token !== undefined;
  return [')', ']', '}', 'TRUE', 'FALSE', 'esac'].includes(token.text);
}

/** Whether a reserved word stands where it cannot be an operator, as `Z` does in `AG Z`. */
function standsAsOperand(
  tokens: readonly Token[],
  at: number,
  previous: Token | undefined,
  isSignal: (name: string) => boolean,
): boolean {
  const { text } = tokens[at];
  if (INFIX.has(text)) return !endsOperand(previous);
  if (SECTIONS.has(text) || text === 'TRUE' || text === 'FALSE') return false;
  const after = tokens[at + 1];
  if (after.kind === 'symbol') return !'(![{'.includes(after.text);
  return after.kind === 'end' || SECTIONS.has(after.text) || (INFIX.has(after.text) && !isSignal(after.text));
}

/** Tokens in which each signal is one name: `X.4`, `valid[2]`, `Z`. */
export function tokenizeOverSignals(text: string, base: number, isSignal: (name: string) => boolean): Token[] {
  const pieces = tokenize(text, base, FORMULAS);
  const tokens: Token[] = [];
  for (let at = 0; at < pieces.length; at++) {
    const first = pieces[at];
    let token = first;
    if (first.kind === 'keyword' && isSignal(first.text) && standsAsOperand(pieces, at, tokens.at(-1), isSignal)) {
      token = { ...first, kind: 'name' };
    }
    let spelled = first.text;
    const from = at;
    const mayBegin = first.kind === 'name' || first.kind === 'keyword';
    for (let last = from + 1; mayBegin && last < from + MOST_PIECES; last++) {
      if (!isPiece(pieces[last]) || pieces[last].start > pieces[last - 1].end) break;
      spelled += pieces[last].text;
      if (!isSignal(spelled)) continue;
      token = { kind: 'name', text: spelled, start: first.start, end: pieces[last].end };
      at = last;
    }
    tokens.push(token);
  }
  return tokens;
}
