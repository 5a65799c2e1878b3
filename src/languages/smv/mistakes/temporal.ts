// Temporal operators as textbooks, Spin, UPPAAL and TLA⁺ write them.
import type { Edit } from '../../../model/problem';
import { spelling } from './operators';
import { isProperty, type Reading, type Rule } from './reading';

const NOTATIONS = [
  ['G', '[] □ ◻ ☐ always globally'],
  ['F', '<> ◇ ◊ ⋄ ♢ eventually finally'],
  ['X', '○ ◯ ∘'],
].flatMap(([operator, others]) => others.split(' ').map((other) => ({ operator, other })));
const QUANTIFIERS = new Map(Object.entries({ A: 'A', E: 'E', '∀': 'A', '∃': 'E' }));
const RUN = /^(?:[AE]?[XFG])+$/i;
/** What binds less tightly than U. */
const isLooser = (text: string): boolean => /^([&|?:,]|->|<->|xn?or)$/.test(text);

/** X, F or G in any notation, with the last token that it takes. */
function operatorAt(at: number, reading: Reading): [string, number] | undefined {
  if (/^[XFG]$/.test(reading.text(at))) return [reading.text(at), at];
  const word = reading.word(at)?.toLowerCase();
  for (const { operator, other } of NOTATIONS) {
    const length = /^\w/.test(other)
      ? Number(other === word && reading.startsOperand(at + 1))
      : spelling(at, reading, other);
    if (length > 0) return [operator, at + length - 1];
  }
  return undefined;
}

/** A property with the operators of LTL needs its keyword. */
function asLtl({ keyword, section }: Reading): Edit[] {
  return keyword && /^(CTL)?SPEC$/.test(section) ? [{ span: keyword, text: 'LTLSPEC' }] : [];
}

export const foreignTemporal: Rule = (at, reading) => {
  const found = isProperty(reading.section) && !reading.isTemporal(at) && operatorAt(at, reading);
  if (!found || (reading.endsOperand(at - 1) && !operatorAt(at - 2, reading) && !operatorAt(at - 1, reading)))
    return undefined;
  const [operator, last] = found;
  const message = '“Always”, “eventually” and “next” are written G, F and X in an LTLSPEC, and not as [], <> or words.';
  const mistake = reading.respell(at, last, `${operator} `, message, asLtl(reading));
  return { ...mistake, fix: mistake.fix && { ...mistake.fix, title: 'Change to G, F and X' } };
};

export const joinedOperators: Rule = (at, reading) => {
  const word = reading.word(at);
  if (!word || !isProperty(reading.section) || !RUN.test(word) || !reading.startsOperand(at + 1)) return undefined;
  const apart = word.toUpperCase().replace(/(?<=[XFG])(?=.)/g, ' ');
  const rule = apart.includes(' ')
    ? 'Each temporal operator is a word of its own'
    : 'Temporal operators are in capitals';
  return reading.respell(
    at,
    at,
    apart,
    `${rule}: write ${apart}, not ${word}.`,
    /[AE]/.test(apart) ? [] : asLtl(reading),
  );
};

/** `A [ p W q ]` and `A [ p R q ]`, by the duals of until. */
function derived(quantifier: string, operator: string, [p, q]: readonly string[]): string {
  const dual = quantifier === 'A' ? 'E' : 'A';
  return operator === 'W' ? `!${dual} [ !(${q}) U !(${p}) & !(${q}) ]` : `!${dual} [ !(${p}) U !(${q}) ]`;
}

export const pathQuantifier: Rule = (at, reading) => {
  const written = reading.text(at);
  const quantifier = QUANTIFIERS.get(written);
  if (!quantifier || !isProperty(reading.section)) return undefined;
  const next = operatorAt(at + 1, reading);
  const oneWord = `A path quantifier and its operator are one word, such as ${quantifier}G, ${quantifier}F or ${quantifier}X.`;
  if (next) return reading.respell(at, next[1], `${quantifier}${next[0]} `, oneWord);
  const bracket = reading.text(at + 1);
  if (bracket !== '(' && bracket !== '[') return undefined;
  const close = reading.skip(at + 2);
  const middle = reading.skip(at + 2, (text) => /^[UWRV]$/.test(text));
  const inner = operatorAt(at + 2, reading);
  if (!/^[)\]]$/.test(reading.text(close))) return undefined;
  const brackets = (open: string, shut: string, last = at + 1): Edit[] => [
    reading.replace(at, last, open),
    reading.replace(close, close, shut),
  ];
  const span = reading.span(at, at + 1);
  if (middle === close)
    return (
      inner && {
        message: oneWord,
        span: reading.span(at, inner[1]),
        fix: {
          title: `Change to ${quantifier}${inner[0]}`,
          edits: brackets(`${quantifier}${inner[0]} (`, ')', inner[1]),
        },
      }
    );
  const operator = reading.text(middle);
  if (operator !== 'U') {
    const operands = [reading.span(at + 2, middle - 1), reading.span(middle + 1, close - 1)].map((each) =>
      reading.slice(each),
    );
    const message = `CTL has no ${operator} here. Write ${quantifier} [ p ${operator} q ] as ${derived(quantifier, operator, ['p', 'q']).replace(/\((\w)\)/g, '$1')}.`;
    return reading.respell(at, close, derived(quantifier, operator, operands), message);
  }
  if (bracket === '[' && written === quantifier) return undefined;
  const message = `Until takes square brackets in CTL: ${quantifier} [ p U q ].`;
  return {
    message,
    span,
    fix: { title: `Change to ${quantifier} [ … U … ]`, edits: brackets(`${quantifier} [ `, ' ]') },
  };
};

/** `p R q`, `p W q`, `p AU q` and `AU(p, q)`. */
export const otherUntil: Rule = (at, reading) => {
  const word = reading.word(at);
  if (!word || !isProperty(reading.section) || !/^([RW]|[AE]U)$/.test(word) || !reading.startsOperand(at + 1))
    return undefined;
  const span = reading.span(at);
  const inCtl = `Until is written ${word[0]} [ p U q ] in CTL.`;
  const title = `Change to ${word[0]} [ … U … ]`;
  if (!reading.endsOperand(at - 1)) {
    const [comma, close] = [reading.skip(at + 2, (text) => text === ',' || text === 'U'), reading.skip(at + 2)];
    if (word.length === 1 || reading.text(at + 1) !== '(' || comma === close) return undefined;
    const edits = [
      reading.replace(at, at + 1, `${word[0]} [ `),
      { span: reading.span(comma), text: ' U ' },
      reading.replace(close, close, ' ]'),
    ];
    return { message: inCtl, span, fix: { title, edits } };
  }
  if (word === 'R') return reading.respell(at, at, 'V', 'Release is written "V", not "R".', asLtl(reading));
  const [first, last] = [reading.skipBack(at - 1, isLooser), reading.skip(at + 1, isLooser) - 1];
  const isWeak = word === 'W';
  const closing = isWeak ? `) | G (${reading.slice(reading.span(first, at - 1))}))` : ' ]';
  const edits = [
    reading.before(first, isWeak ? '((' : `${word[0]} [ `),
    reading.replace(at, at, 'U'),
    reading.after(last, closing),
  ];
  return isWeak
    ? {
        message: 'SMV has no weak until. Write p W q as (p U q) | G p.',
        span,
        fix: { title: 'Write it with U and G', edits: [...asLtl(reading), ...edits] },
      }
    : { message: inCtl, span, fix: { title, edits } };
};

/** `F[4]`, `F[0..4]` and `F<=4`. */
export const otherBounds: Rule = (at, reading) => {
  if (!isProperty(reading.section) || !/^[AE]?[FG]$/.test(reading.text(at))) return undefined;
  const texts = [1, 2, 3, 4, 5].map((ahead) => reading.text(at + ahead));
  const [all, from = '0', to] = /^(?:\[ (?:(\d+) (?:\.\.|:|,) )?|<= )(\d+)(?: \])?/.exec(texts.join(' ')) ?? [];
  const operator = reading.text(at);
  if (!all || (operator.length === 1 && all.includes(','))) return undefined;
  const right = operator.length === 1 ? `${operator} [${from}, ${to}]` : `${operator[0]}B${operator[1]} ${from}..${to}`;
  return reading.respell(
    at,
    at + all.split(' ').length,
    right,
    `A bounded operator names its first and its last step, as in ${right}.`,
  );
};
