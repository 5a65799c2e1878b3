// Control flow of programming languages, and cases that lack a word.
import type { Edit } from '../../../model/problem';
import type { Reading, Rule } from './reading';

const AS_A_CASE = 'case c : a; TRUE : b; esac';
const isWord = (reading: Reading, at: number, pattern: RegExp): boolean =>
  pattern.test(reading.word(at)?.toLowerCase() ?? '');
const isBreak = (text: string): boolean => /^(then|else|elif|elsif|elseif|endif|end|fi|if)$/i.test(text);

/** The edits that make `if c then a else b` a case, if it has that form. */
function asCase(at: number, reading: Reading): Edit[] | undefined {
  const edits = [reading.replace(at, at, 'case')];
  for (let from = at + 1; ; ) {
    const then = reading.skip(from, isBreak);
    const other = reading.skip(then + 1, (text) => isBreak(text) || text === ':=');
    if (!isWord(reading, then, /^then$/) || !isWord(reading, other, /^el/)) return undefined;
    const last = other + Number(isWord(reading, other + 1, /^if$/));
    const goesOn = isWord(reading, last, /if$/);
    edits.push(
      reading.replace(then, then, ':'),
      reading.after(other - 1, ';'),
      reading.replace(other, last, goesOn ? '' : 'TRUE :'),
    );
    from = last + 1;
    if (goesOn) continue;
    const end = reading.skip(from, (text) => isBreak(text) || text === ',');
    const closing = isWord(reading, end, /^(endif|end|fi)$/) ? [reading.replace(end, end, '')] : [];
    return [...edits, reading.after(end - 1, '; esac'), ...closing];
  }
}

export const ifThenElse: Rule = (at, reading) => {
  if (!isWord(reading, at, /^if$/) || !reading.startsOperand(at + 1)) return undefined;
  if (reading.startsStatement(at) && reading.section === 'ASSIGN')
    return reading.refuse(
      at,
      `SMV has no "if" statement. Each variable gets one assignment, with the choice inside: next(x) := ${AS_A_CASE};`,
    );
  const message = `SMV has no "if". Write ${AS_A_CASE}, or c ? a : b.`;
  const edits = reading.endsOperand(at - 1) ? undefined : asCase(at, reading);
  return edits
    ? { message, span: reading.span(at), fix: { title: 'Change to a case', edits } }
    : reading.refuse(at, message);
};

export const loopOrSwitch: Rule = (at, reading) => {
  if (!reading.startsOperand(at + 1)) return undefined;
  if (isWord(reading, at, /^(for|while|foreach|do)$/) && reading.startsStatement(at))
    return reading.refuse(
      at,
      `SMV has no "${reading.text(at)}". The model itself steps for ever: say what one step does with next(…), once for each variable.`,
    );
  const hasSubject =
    reading.text(at) === 'case' && reading.text(reading.skip(at + 1, (text) => text === 'of' || text === ':')) === 'of';
  return hasSubject || isWord(reading, at, /^(switch|match)$/)
    ? reading.refuse(
        at,
        'A case has no subject. Each branch has a whole condition, as in case x = 1 : a; TRUE : b; esac.',
      )
    : undefined;
};

/** Within a case: `endcase`, `else 0;`, `c -> a;`, C's `case` and `break`, and an assignment as a value. */
export const foreignBranch: Rule = (at, reading) => {
  if (reading.cases === 0 || !/^(;|case)$/i.test(reading.text(at - 1))) return undefined;
  if (
    isWord(reading, at, /^(end|end_?case|fi|easc|esca)$/) &&
    (reading.text(at + 1) === ';' || reading.isSection(at + 1) || reading.text(at + 1) === 'case')
  ) {
    reading.cases--;
    return reading.respell(at, at + Number(reading.text(at + 1) === 'case'), 'esac', 'A case ends with "esac".');
  }
  const colon = reading.skip(at, (text) => text === ':' || text === ':=');
  if (reading.text(at) === 'case' && reading.text(colon) !== ':')
    return reading.respell(at, at, '', 'The word "case" stands once, before all its branches.');
  if (isWord(reading, at, /^break$/) && colon === at + 1)
    return reading.respell(at, colon, '', 'A case needs no "break": only its first branch that applies is taken.');
  if (reading.text(colon) === ':') {
    const sign = reading.endOfTarget(colon + 1) + 1;
    const message =
      'A branch gives a value and assigns nothing. The variable comes before the case: next(x) := case … esac;';
    return reading.text(sign) === ':=' && reading.section === 'ASSIGN' ? reading.refuse(colon + 1, message) : undefined;
  }
  if (reading.text(colon) !== ';') return undefined;
  if (isWord(reading, at, /^(else|otherwise|default)$/))
    return reading.respell(
      at,
      at + Number(reading.text(at + 1) === '->'),
      'TRUE :',
      'The last branch of a case is written TRUE : value;',
    );
  const arrow = reading.skip(at, (text) => text === '->');
  const message = 'A branch of a case is written condition : value;';
  return arrow < colon ? { ...reading.respell(arrow, arrow, ':', message), resume: reading.token(at).end } : undefined;
};

export const missingEsac: Rule = (at, reading) => {
  if (reading.cases <= 0 || reading.text(at - 1) !== ';') return undefined;
  const isTarget = reading.token(at).kind === 'name' || /^(init|next)$/.test(reading.text(at));
  const sign = reading.endOfTarget(at) + 1;
  // With a condition before it, ":=" may be a slip for ":".
  const isAssignment = isTarget && reading.text(sign) === ':=' && reading.text(reading.skip(sign) + 1) !== 'esac';
  if (!reading.isSection(at) && !isAssignment) return undefined;
  const edits = [reading.after(at - 1, `\n  ${'esac; '.repeat(reading.cases).trim()}`)];
  reading.cases = 0;
  return {
    message: 'The case above lacks its "esac;".',
    span: reading.span(at - 1),
    resume: reading.token(at).start,
    fix: { title: 'Add esac;', edits },
  };
};

export const missingCase: Rule = (at, reading) => {
  if (reading.cases > 0 || reading.text(at - 1) !== ':=' || reading.section.endsWith('SPEC')) return undefined;
  const colon = reading.skip(at, (text) => /^([:?]|if|case)$/i.test(text));
  let end = colon;
  while (reading.text(end) === ':' && reading.text(reading.skip(end)) === ';')
    end = reading.skip(reading.skip(end) + 1, (text) => text === ':' || text === ':=');
  if (end === colon || reading.text(end) !== 'esac') return undefined;
  reading.cases++;
  const span = reading.span(at);
  return {
    message: 'These branches need the word "case" before them.',
    span,
    resume: span.start,
    fix: { title: 'Add case', edits: [reading.before(at, 'case ')] },
  };
};

export const assertion: Rule = (at, reading) =>
  isWord(reading, at, /^assert$/) && reading.text(at + 1) === '(' && reading.startsStatement(at)
    ? reading.respell(
        at,
        at,
        'INVARSPEC',
        'What must hold in every state is written INVARSPEC condition, not "assert".',
      )
    : undefined;
