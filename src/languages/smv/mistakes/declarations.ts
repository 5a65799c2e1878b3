// Declarations and assignments in the manner of C, Pascal and Verilog.
import { SMV_KEYWORDS } from '../keywords';
import { spelling } from './operators';
import { isVariables, type Mistake, type Reading, type Rule } from './reading';

const C_TYPES = new Map(
  Object.entries({ bool: 'boolean', boolean: 'boolean', bit: 'boolean', int: '0..255', byte: '0..255' }),
);

export const typedParameter: Rule = (at, reading) => {
  if (reading.section !== 'MODULE') return undefined;
  const message = 'A module’s parameters have no type: each takes that of what it is given.';
  if (C_TYPES.has(reading.text(at)) && /^[(,]$/.test(reading.text(at - 1)) && reading.token(at + 1).kind === 'name')
    return reading.respell(at, at, '', message);
  if (reading.text(at) !== ':' || !/^[(,]$/.test(reading.text(at - 2))) return undefined;
  const last = reading.skip(at, (text) => text === ',') - 1;
  const edits = [{ span: { start: reading.token(at - 1).end, end: reading.token(last).end }, text: '' }];
  return { message, span: reading.span(at, last), fix: { title: 'Remove the types', edits } };
};

/** `bool x;` and `x, y : boolean;` */
export const foreignDeclaration: Rule = (at, reading) => {
  if (!isVariables(reading.section) || !reading.startsStatement(at)) return undefined;
  const [first, second] = [reading.text(at), reading.token(at + 1)];
  const type = C_TYPES.get(first);
  if (type && second.kind === 'name' && /^(;|=|:=)$/.test(reading.text(at + 2)))
    return reading.respell(
      at,
      at + 1,
      `${second.text} : ${type}`,
      'A variable’s name comes before its type, as in x : boolean; or n : 0..255;',
    );
  const colon = reading.skip(at, (text) => text === ':');
  if (second.text !== ',' || reading.text(colon) !== ':') return undefined;
  const written = reading.slice(reading.span(colon + 1, reading.skip(colon) - 1)).replace(/^bool$/, 'boolean');
  const commas = reading.tokens.slice(at, colon).filter(({ text }) => text === ',');
  const edits = commas.map((span) => ({ span, text: ` : ${written};` }));
  const message = 'Each variable has a declaration of its own, as in x : boolean; y : boolean;';
  return { message, span: reading.span(at, colon - 1), fix: { title: 'Declare each by itself', edits } };
};

export const foreignType: Rule = (at, reading) => {
  if (!isVariables(reading.section) || !/^(:|of|array)$/.test(reading.text(at - 1))) return undefined;
  const [text, next] = [reading.text(at), reading.text(at + 1)];
  if (text === 'bool' && next !== '(')
    return reading.respell(at, at, 'boolean', 'The type is called "boolean", not "bool".');
  if (reading.word(at) === 'new' && reading.token(at + 1).kind === 'name')
    return reading.respell(at, at, '', 'An instance is declared by its module’s name alone, without "new".');
  const [low, high] = [1, 3].map((ahead) => reading.text(at + ahead));
  if (/^\[\d+,\d+\]$/.test(`${text}${low}${reading.text(at + 2)}${high}${reading.text(at + 4)}`))
    return reading.respell(at, at + 4, `${low}..${high}`, `A range is written ${low}..${high}.`);
  if (reading.word(at) === 'enum' && next === '{')
    return reading.respell(at, at, '', 'An enumeration is just its values in braces, without "enum".');
  if (
    /^(boolean|bool|bit)$/.test(text) &&
    next === '[' &&
    reading.token(at + 2).kind === 'number' &&
    reading.text(at + 3) === ']'
  ) {
    const right = `array 0..${BigInt(reading.text(at + 2)) - 1n} of boolean`;
    return reading.respell(at, at + 3, right, `An array is declared as ${right}.`);
  }
  if (text !== '[' && text !== '{' && text !== '(') return undefined;
  const close = reading.skip(at + 1);
  const inner = reading.text(reading.skip(at + 1, (each) => each === '..' || each === ','));
  const [open, shut] = inner === '..' ? ['', ''] : ['{', '}'];
  if (
    reading.isSection(close) ||
    (inner !== '..' && (inner !== ',' || text === '{')) ||
    (inner === '..' && text === '(')
  )
    return undefined;
  const edits = [
    { span: reading.span(at), text: open || ' ' },
    { span: reading.span(close), text: shut || ' ' },
  ];
  const message = open
    ? 'An enumeration’s values stand in braces, as in {red, green}.'
    : 'A range has no brackets: write 0..3.';
  return { message, span: reading.span(at), fix: { title: open ? 'Change to braces' : 'Remove the brackets', edits } };
};

/** `x : boolean = TRUE;` */
export const initializer: Rule = (at, reading) => {
  if (!isVariables(reading.section) || !/^:?=$/.test(reading.text(at))) return undefined;
  const first = reading.skipBack(at - 1, () => false);
  if (!reading.startsStatement(first)) return undefined;
  if (reading.endOfTarget(first) === at - 1)
    return reading.respell(at, at, ':', 'A variable is declared with ":", as in x : boolean;');
  const name = reading.text(first + Number(C_TYPES.has(reading.text(first))));
  const end = reading.skip(at);
  if (reading.text(end) !== ';' || reading.text(reading.skip(first, (text) => text === '(' || text === '=')) === '(')
    return undefined;
  const edits = [
    { span: { start: reading.token(at - 1).end, end: reading.token(at).end }, text: `;\nASSIGN init(${name}) :=` },
  ];
  if (!reading.isSection(end + 1)) edits.push(reading.after(end, `\n${reading.section}`));
  const message = 'A declaration gives no value. The first value goes under ASSIGN, as in init(x) := 0;';
  return { message, span: reading.span(at), fix: { title: 'Move it to ASSIGN', edits } };
};

/** `x = 1;`, `x <- 1;`, `x++;` and `x += 1;` */
export const foreignAssignment: Rule = (at, reading) => {
  const { section } = reading;
  const isTarget = reading.token(at).kind === 'name' || /^(init|next)$/.test(reading.text(at));
  if ((section !== 'ASSIGN' && section !== 'DEFINE') || !isTarget || !reading.startsStatement(at)) return undefined;
  const sign = reading.endOfTarget(at) + 1;
  const step = (name: string, written: string, last: number): Mistake =>
    reading.respell(
      at,
      last,
      `next(${name}) := ${name} ${written[0]}${written[1] === '=' ? '' : ' 1'}`,
      `SMV has no "${written}". Say what the next value is, as in next(n) := n + 1;`,
    );
  const target = reading.slice(reading.span(at, sign - 1));
  // A "-" is part of the name that it touches.
  if (target.endsWith('--') && reading.text(sign) === ';') return step(target.slice(0, -2), '--', sign - 1);
  const written = ['==', '<-', '++', '+=', '-=', '=', '<=', ':'].find((each) => spelling(sign, reading, each) > 0);
  if (!written) return undefined;
  const last = sign + spelling(sign, reading, written) - 1;
  if (/^[+-]/.test(written)) return step(target, written, last);
  const what = section === 'ASSIGN' ? 'An assignment' : 'A definition';
  return reading.respell(sign, last, ':=', `${what} is written with ":=", not "${written}".`);
};

export const assignmentInConstraint: Rule = (at, reading) =>
  reading.text(at) === ':=' && /^(INIT|INVAR|TRANS)$/.test(reading.section)
    ? reading.respell(
        at,
        at,
        '=',
        `${reading.section} takes a condition, with "=". The sign ":=" belongs under ASSIGN.`,
      )
    : undefined;

function standsAsName(at: number, reading: Reading): boolean {
  const text = reading.text(at);
  if (reading.text(at - 1) === '.') return true;
  if (/^([USVT]|in|mod|union|xn?or|of)$/.test(text)) return !reading.endsOperand(at - 1);
  if (reading.text(at + 1) === '[')
    return !/^(U|,)$/.test(reading.text(reading.skip(at + 2, (each) => each === 'U' || each === ',')));
  return !reading.startsOperand(at + 1) || reading.text(at - 1) === 'MODULE';
}

/** One error for a reserved word, however often it is used as a name. */
export const reservedName: Rule = (at, reading) => {
  const { kind, text } = reading.token(at);
  if (
    kind !== 'keyword' ||
    reading.isSection(at) ||
    SMV_KEYWORDS.constants.includes(text) ||
    /^(self|case|esac|boolean)$/.test(text)
  )
    return undefined;
  const [before, after] = [reading.text(at - 1), reading.text(at + 1)];
  const isListed =
    /^[({,]$/.test(before) && /^[,)}]$/.test(after) && (reading.section === 'MODULE' || isVariables(reading.section));
  const isDeclared = reading.startsStatement(at) && after === (isVariables(reading.section) ? ':' : ':=');
  if ((!isListed && !isDeclared) || reading.declared.has(text)) return undefined;
  reading.declared.add(text);
  let name = /^[A-Z]$/.test(text) ? text.toLowerCase() : `${text}_`;
  while (reading.tokens.some((token) => token.text === name)) name += '_';
  const edits = reading.tokens.flatMap((span, i) =>
    span.text === text && (i === at || standsAsName(i, reading)) ? { span, text: name } : [],
  );
  const message = `"${text}" is a reserved word and cannot be a name. Call it ${name}, for instance.`;
  return { code: 'reserved-word', message, span: reading.span(at), fix: { title: `Rename it to ${name}`, edits } };
};
