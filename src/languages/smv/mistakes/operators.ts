// The operators of other languages, and of the blackboard.
import type { Reading, Rule } from './reading';

/** Each of SMV's operators, what it is called, and how others write it. */
const SPELLINGS = [
  ['&', '“And”', '&& /\\ and'],
  ['|', '“Or”', '|| \\/ or'],
  ['!', 'Negation', '~ not'],
  ['=', 'Equality', '=== =='],
  ['!=', 'Inequality', '!== =/= <> ~= /='],
  ['->', 'Implication', '==> => implies'],
  ['<->', 'Equivalence', '<==> <=> iff'],
  ['<=', '“At most”', '=<'],
  ['xor', 'Exclusive or', '^ xor'],
  ['mod', 'The remainder', '% mod'],
  ['/', 'Division', 'div //'],
  ['in', 'Membership', '\\in'],
  ['..', 'A range', '... to'],
  ['U', '“Until”', 'until'],
].flatMap(([operator, meaning, others]) => others.split(' ').map((other) => ({ operator, meaning, other })));

/** How many tokens from `at` on spell `text` without a gap. None, if they do not. */
export function spelling(at: number, reading: Reading, text: string): number {
  let spelled = '';
  for (let next = at; text.startsWith(spelled) && reading.token(next).kind !== 'end'; next++) {
    if (next > at && reading.token(next).start > reading.token(next - 1).end) break;
    spelled += reading.text(next);
    if (spelled === text) return next - at + 1;
  }
  return 0;
}

export const foreignOperator: Rule = (at, reading) => {
  const word = reading.word(at)?.toLowerCase();
  const isInfix = reading.endsOperand(at - 1) && reading.word(at - 1)?.toLowerCase() !== 'not';
  let best: (typeof SPELLINGS)[number] | undefined;
  for (const each of SPELLINGS) {
    const isSpelled = /^\w/.test(each.other)
      ? each.other === word && (reading.startsOperand(at + 1) || reading.text(at + 1) === '-')
      : spelling(at, reading, each.other) > 0;
    if (isSpelled && (isInfix || each.operator === '!') && each.other.length > (best?.other.length ?? 0)) best = each;
  }
  if (!best) return undefined;
  const last = at + (word ? 0 : spelling(at, reading, best.other) - 1);
  if (best.other === '~' && reading.text(at + 1) === '>')
    return reading.refuse(at, 'SMV has no “leads to”. Write p ~> q as G (p -> F q), in an LTLSPEC.');
  const aside = best.other === '^' ? ' “And” is written "&".' : '';
  const message = `${best.meaning} is written "${best.operator}", not "${reading.slice(reading.span(at, last))}".${aside}`;
  const mistake = reading.respell(at, last, best.operator, message);
  if (best.operator !== '!' || !mistake.fix) return mistake;
  // Python's `not` takes a whole comparison.
  const end = reading.skip(at + 1, (text) => /^([&|?:,U]|->|<->|and|or)$/i.test(text));
  const compares = word && reading.skip(at + 1, (text) => /^([=<>]|[!<>]=|in)$/.test(text)) < end;
  const edits = compares ? [reading.before(at + 1, '('), reading.after(end - 1, ')')] : [];
  return { ...mistake, fix: { ...mistake.fix, edits: [...mistake.fix.edits, ...edits] } };
};

export const primedName: Rule = (at, reading) => {
  const last = reading.token(at).kind === 'name' ? reading.endOfTarget(at) : -1;
  if (last < 0 || !/^['’′]$/.test(reading.text(last + 1))) return undefined;
  const edits = [reading.before(at, 'next('), reading.replace(last + 1, last + 1, ')')];
  if (reading.section === 'ASSIGN' && reading.startsStatement(at) && reading.text(last + 2) === '=')
    edits.push(reading.replace(last + 2, last + 2, ':='));
  const message = "A next value is written as in next(x), not x'.";
  return { message, span: reading.span(at, last + 1), fix: { title: 'Change to next(…)', edits } };
};

export const absentOperator: Rule = (at, reading) => {
  if (spelling(at, reading, '**') > 0) return reading.refuse(at, 'SMV has no powers. Multiply, as in n * n.');
  const isQuantifier = /^(forall|exists)$/i.test(reading.word(at) ?? '') && reading.token(at + 1).kind === 'name';
  return isQuantifier
    ? reading.refuse(at, 'SMV has no quantifiers over values. List the cases, as in a[0] & a[1] or a[0] | a[1].')
    : undefined;
};

export const quotedConstant: Rule = (at, reading) =>
  reading.text(at) === "'" && reading.token(at + 1).kind === 'name' && reading.text(at + 2) === "'"
    ? reading.respell(at, at + 2, reading.text(at + 1), 'A constant is written without quotes.')
    : undefined;

export const trailingComma: Rule = (at, reading) =>
  reading.text(at) === ',' && /^[)}]$/.test(reading.text(at + 1))
    ? reading.respell(at, at, '', 'No "," may follow the last item of a list.')
    : undefined;
