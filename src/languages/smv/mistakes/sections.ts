// Keywords of sections that are missing, misspelt or in the wrong case.
import { closest } from '../../spelling';
import { SECTIONS } from '../keywords';
import { isProperty, isVariables, type Mistake, type Reading, type Rule } from './reading';

const OTHER_WORDS = new Map(
  Object.entries({
    VARIABLES: 'VAR',
    VARIABLE: 'VAR',
    VARS: 'VAR',
    CTL: 'CTLSPEC',
    LTL: 'LTLSPEC',
    INVARIANT: 'INVARSPEC',
    TRANSITION: 'TRANS',
    TRANSITIONS: 'TRANS',
    ASSIGNMENT: 'ASSIGN',
    ASSIGNMENTS: 'ASSIGN',
    FAIR: 'FAIRNESS',
  }),
);

export const misspeltSection: Rule = (at, reading) => {
  const word = reading.text(at) === 'init' && reading.text(at + 1) !== '(' ? 'init' : reading.word(at);
  if (!word || !reading.startsLine(at) || reading.cases > 0) return undefined;
  const isAlone = reading.startsLine(at + 1);
  const isCall = reading.text(at + 1) === '(' && reading.token(at).end === reading.token(at + 1).start;
  const upper = word.toUpperCase();
  if (isAlone || reading.token(at + 1).kind === 'end')
    if (/^END_?(MODULE)?$/.test(upper))
      return reading.respell(at, at, '', `A module needs no "${word}": it ends where the next begins.`);
  if (!reading.startsOperand(at + 1) && reading.text(at + 1) !== 'SPEC') return undefined;
  const near = word.length > 3 && !isCall && (word === upper || isAlone) ? closest(upper, SECTIONS) : undefined;
  const keyword = SECTIONS.has(upper) ? upper : (OTHER_WORDS.get(upper) ?? near);
  if (!keyword) return undefined;
  const last = at + Number(reading.text(at + 1) === 'SPEC' && !isAlone);
  [reading.section, reading.keyword] = [keyword, reading.token(last)];
  const message =
    keyword === upper
      ? 'The keywords of sections are in capitals, such as MODULE, VAR and ASSIGN.'
      : `This section’s keyword is ${keyword}.`;
  return reading.respell(at, last, keyword, message);
};

export const colonAfterSection: Rule = (at, reading) =>
  reading.text(at) === ':' && (reading.isSection(at - 1) || reading.text(at - 2) === 'MODULE')
    ? reading.respell(at, at, '', 'No ":" follows the keyword of a section.')
    : undefined;

/** `NEXT(x)`, `INIT(x) :=` and `CASE`. */
export const capitalKeyword: Rule = (at, reading) => {
  const text = reading.text(at);
  const isAssigned = text === 'INIT' && reading.text(at + 1) === '(' && reading.text(reading.skip(at + 2) + 1) === ':=';
  const lower = (isAssigned ? text : reading.word(at))?.toLowerCase() ?? '';
  const isKeyword = /^(init|next)$/.test(lower) ? reading.text(at + 1) === '(' : /^(case|esac)$/.test(lower);
  if (!isKeyword) return undefined;
  reading.cases += lower === 'case' ? 1 : lower === 'esac' ? -1 : 0;
  return reading.respell(at, at, lower, 'The words init, next, case and esac are in lower case.');
};

function startsType(at: number, reading: Reading): boolean {
  const isRange = reading.text(reading.skip(at, (text) => text === '..')) === '..';
  return isRange || /^(boolean|array|process|word|unsigned|signed|\{)$/.test(reading.text(at));
}

/** The section that a statement can only belong to, if the one in force is another. */
function sectionFor(at: number, reading: Reading): [keyword: string, what: string] | undefined {
  const { section } = reading;
  const { kind, text } = reading.token(at);
  const isContinued =
    reading.token(at - 1) === reading.keyword && !/^(ASSIGN|DEFINE|\w*VAR)$/.test(section.replace('INVAR', ''));
  if (isContinued || (at === 0 && isProperty(section))) return undefined;
  if (/^[AE]?[XFG]$/.test(text) && reading.startsOperand(at + 1))
    return [
      text.length === 1 ? 'LTLSPEC' : 'CTLSPEC',
      isProperty(section) ? 'Each formula needs its own' : 'A formula needs',
    ];
  const isTimed = text === 'init' || text === 'next';
  if (kind !== 'name' && !isTimed) return undefined;
  const sign = reading.endOfTarget(at) + 1;
  if (reading.text(sign) === ':' && !isTimed)
    return !isVariables(section) && startsType(sign + 1, reading)
      ? ['VAR', 'A variable’s declaration needs']
      : undefined;
  if (reading.text(sign) !== ':=' || section === 'ASSIGN') return undefined;
  if (isTimed) return ['ASSIGN', 'Assignments to init(…) and next(…) need'];
  if (section.endsWith('DEFINE') || (isVariables(section) && startsType(sign + 1, reading))) return undefined;
  const isVariable = reading.tokens.some(
    (token, i) => token.text === text && reading.text(i + 1) === ':' && startsType(i + 2, reading),
  );
  return isVariable ? ['ASSIGN', 'An assignment needs'] : ['DEFINE', 'A definition needs'];
}

function missing(at: number, reading: Reading, keyword: string, message: string): Mistake {
  const span = reading.span(at);
  const text = isProperty(keyword) ? `${keyword} ` : `${keyword}\n${keyword.startsWith('MODULE') ? '' : '  '}`;
  // The same token is looked at again, in its new section.
  return { message, span, resume: span.start, fix: { title: `Add ${keyword}`, edits: [reading.before(at, text)] } };
}

export const missingModule: Rule = (at, reading) => {
  if (reading.section !== '' || !SECTIONS.has(reading.text(at)) || reading.text(at) === 'MODULE') return undefined;
  reading.section = 'MODULE';
  return missing(at, reading, 'MODULE main', 'A model begins with the line "MODULE main".');
};

export const missingSection: Rule = (at, reading) => {
  const found = reading.section !== '' && reading.startsStatement(at) && sectionFor(at, reading);
  if (!found) return undefined;
  const [keyword, what] = found;
  const mistake = missing(
    at,
    reading,
    keyword,
    `${what} ${what.endsWith('own') ? '' : 'the keyword '}${keyword} in front.`,
  );
  reading.section = keyword;
  return isProperty(keyword) ? { ...mistake, resume: undefined } : mistake;
};
