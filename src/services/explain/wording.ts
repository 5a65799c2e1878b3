// Formulas in mathematical symbols, and in plain English.
import type { Formula } from '../../model/formula';

const LONGEST_TEXT = 160;
const INFIX: Partial<Record<Formula['operator'], readonly [symbol: string, precedence: number]>> = {
  implies: ['→', 1],
  iff: ['↔', 2],
  or: ['∨', 3],
  xor: ['⊕', 3],
  and: ['∧', 4],
  U: ['U', 5],
  V: ['V', 5],
  S: ['S', 5],
  T: ['T', 5],
};

export function shorten(text: string, length: number = LONGEST_TEXT): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export function subscript(number: number): string {
  return [...String(number)].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('');
}

export function atomText(source: string): string {
  const plain = source.replace(/\/--.*?--\//gs, ' ').replace(/\s--.*/g, ' ');
  return plain.replace(/\s+/g, ' ').replace(/!=/g, '≠').replace(/<=/g, '≤').replace(/>=/g, '≥');
}

/** Whether a formula's text needs parentheses after a prefix operator, or beside ∧. */
export function isCompound({ operator }: Formula, text: string): boolean {
  return operator in INFIX || operator === 'mu' || operator === 'nu' || (operator === 'atom' && /[ =<>≠≤≥]/.test(text));
}

/** A formula's text as strings, and the positions of its operands. `texts` are theirs. */
export function layoutOf({ operator, operands, bounds, name }: Formula, texts: readonly string[]): (string | number)[] {
  const range = bounds ? `[${bounds.from}..${bounds.to}]` : '';
  const wrapped = (i: number, isNeeded: boolean): (string | number)[] => (isNeeded ? ['(', i, ')'] : [i]);
  const infix = INFIX[operator];
  if (infix) {
    // ∧ within ∨ would read rightly without parentheses, but a student should not have to know that.
    const isLooser = (operand: Formula, i: number): boolean =>
      operand.operator === 'atom'
        ? /\?|\bcase\b/.test(texts[i])
        : isCompound(operand, texts[i]) && !(infix[1] <= 2 && (INFIX[operand.operator]?.[1] ?? 0) > 2);
    return operands.flatMap((operand, i) => [
      ...(i > 0 ? [` ${infix[0]}${range} `] : []),
      ...wrapped(i, isLooser(operand, i)),
    ]);
  }
  if (operator === 'EU' || operator === 'AU') return [`${operator[0]} [`, 0, ` U${range} `, 1, ']'];
  if (operator === 'MIN' || operator === 'MAX') return [`${operator} [`, 0, ', ', 1, ']'];
  if (operator === 'mu' || operator === 'nu') return [`${operator === 'mu' ? 'μ' : 'ν'}${name}. `, 0];
  return [operator === 'not' ? '¬' : `${operator}${range} `, ...wrapped(0, isCompound(operands[0], texts[0]))];
}

const LONGEST_QUOTED = 60;

/** `texts` are the operands' own, in symbols: the reading explains one operator, and each operand has its own. */
export function readingOf({ operator, bounds, name }: Formula, texts: readonly string[], isFair: boolean): string {
  const places =
    texts.length === 1
      ? [operator === 'not' ? 'the formula after ¬' : 'what follows the operator']
      : ['the left side', 'the right side'];
  const quoted = texts.map((text, at) =>
    text.length > LONGEST_QUOTED ? (operator === 'atom' ? 'the condition' : places[at]) : `“${text}”`,
  );
  const [f, g] = quoted;
  const path = `${operator[0] === 'E' ? 'On some' : 'On every'}${isFair ? ' fair' : ''} path`;
  const within = bounds && `from ${bounds.from} to ${bounds.to} steps`;
  const sometime = within ? `at some point ${within} ahead` : 'now or later';
  const always = within ? `at every point ${within} ahead` : 'now and for ever';
  const readings: Record<Formula['operator'], string> = {
    atom: `${f} holds in this state.`,
    bound: `The state is in the set ${name}.`,
    not: `${f} does not hold.`,
    and: quoted.length === 2 ? `Both ${f} and ${g} hold.` : `All ${quoted.length} parts hold.`,
    or: quoted.length === 2 ? `${f} or ${g} holds, or both.` : `At least one of the ${quoted.length} parts holds.`,
    xor: `Exactly one of ${f} and ${g} holds.`,
    iff: `${f} holds exactly when ${g} does.`,
    implies: `If ${f} holds, so does ${g}.`,
    EX: `${path}, ${f} holds in the next state.`,
    AX: `${path}, ${f} holds in the next state.`,
    EF: `${path}, ${f} holds ${sometime}.`,
    AF: `${path}, ${f} holds ${sometime}.`,
    EG: `${path}, ${f} holds ${always}.`,
    AG: `${path}, ${f} holds ${always}.`,
    EU: `${path}, ${g} holds ${sometime}, and ${f} holds until then.`,
    AU: `${path}, ${g} holds ${sometime}, and ${f} holds until then.`,
    X: `${f} holds in the next state.`,
    F: `${f} holds ${sometime}.`,
    G: `${f} holds ${always}.`,
    U: `${g} holds ${sometime}, and ${f} holds until then.`,
    V: `${g} holds up to and including the first state where ${f} does, or for ever.`,
    Y: `There is a previous state, and ${f} held in it.`,
    Z: `If there is a previous state, ${f} held in it.`,
    O: `${f} held ${within ? `at some point ${within} ago` : 'now or earlier'}.`,
    H: `${f} held ${within ? `at every point ${within} ago` : 'from the start up to now'}.`,
    S: `${g} held ${within ? `at some point ${within} ago` : 'now or earlier'}, and ${f} has held since.`,
    T: `${g} has held from the last state where ${f} did, or from the start.`,
    MIN: `The fewest steps from a state where ${f} holds to one where ${g} does.`,
    MAX: `The most steps from a state where ${f} holds to one where ${g} does.`,
    mu: `The least set ${name} that equals ${f}.`,
    nu: `The greatest set ${name} that equals ${f}.`,
  };
  return readings[operator];
}
