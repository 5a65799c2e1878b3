// Formulas as NuSMV prints them, which other programs match against.
import type { Syntax } from '../../languages/smv/syntax';
import { wordLiteral } from '../../languages/smv/words';
import { foldUp } from '../../model/recursion';
import { formatValue } from '../../model/types';

/** It is put in parentheses within an operator that binds as tightly or more. */
interface Text {
  readonly text: string;
  readonly binding: number;
}

const LEVELS = [
  '..',
  '-> <-> xor xnor',
  '|',
  '&',
  'temporal',
  '= != < > <= >=',
  'in',
  'union',
  '<< >>',
  '+ -',
  'mod',
  '* /',
  '::',
  '!',
  '[',
];
const BINDINGS = new Map(LEVELS.flatMap((level, i) => level.split(' ').map((operator) => [operator, i + 1] as const)));
const ALWAYS_ENCLOSED = new Set(['->', '<->', 'xor', 'xnor', '|', '&']);

const bindingOf = (operator: string): number => BINDINGS.get(operator) as number;
const closed = (text: string): Text => ({ text, binding: Infinity });
const within = (operator: string, { text, binding }: Text): string =>
  binding <= bindingOf(operator) ? `(${text})` : text;

function infix(operator: string, left: Text, right: Text): Text {
  const text = `${within(operator, left)} ${operator} ${within(operator, right)}`;
  return ALWAYS_ENCLOSED.has(operator) ? closed(`(${text})`) : { text, binding: bindingOf(operator) };
}

const prefix = (operator: string, operand: Text): Text => ({
  // Two minus signs would start a comment.
  text: operator + (operator === '-' && operand.text.startsWith('-') ? `(${operand.text})` : within('!', operand)),
  binding: bindingOf('!'),
});
const choice = (condition: Text, yes: Text, no: Text): Text =>
  closed(` (${condition.text} ? ${yes.text} : ${no.text}) `);

function temporal({ text: operator, bounds }: Syntax, parts: readonly Text[]): Text {
  const [left, right] = parts.map((part) => within('temporal', part));
  const binding = bindingOf('temporal');
  const steps = bounds && `${bounds.from}..${bounds.to}`;
  const window = bounds && `[${bounds.from},${bounds.to}]`;
  if (operator.length === 3) return closed(`${operator} [ ${left} , ${right} ] `);
  if (operator.length === 2 && right)
    return closed(`${operator[0]} [ ${left} ${steps ? `BU ${steps}` : 'U'} ${right} ] `);
  if (operator.length === 2)
    return { text: `${steps ? `${operator[0]}B${operator[1]} ${steps}` : operator} ${left}`, binding };
  if (!right)
    return window ? closed(` ${operator} ${window} ${parts[0].text}`) : { text: ` ${operator} ${left}`, binding };
  if (window) return closed(`((${parts[0].text}) ${operator} ${window} (${parts[1].text}))`);
  if (operator === 'U' || operator === 'S') return closed(`(${left} ${operator} ${right})`);
  const [hold, goal] = parts.map((part) => prefix('!', part).text);
  return prefix('!', closed(`(${hold} ${operator === 'V' ? 'U' : 'S'} ${goal})`));
}

function call(name: string, parts: readonly Text[]): Text {
  const [a, b] = parts;
  if (name === 'abs') return choice(infix('>=', a, closed('0')), a, prefix('-', a));
  if (name === 'min' || name === 'max')
    return name === 'min' ? choice(infix('<', a, b), a, b) : choice(infix('<', a, b), b, a);
  return closed(`${name}(${parts.map(({ text }) => text).join(name === 'extend' ? ' , ' : ', ')})`);
}

function combine(syntax: Syntax, parts: readonly Text[]): Text {
  const { kind, text, span, operands } = syntax;
  const texts = parts.map((part) => part.text);
  switch (kind) {
    case 'number':
      return closed(String(BigInt(text)));
    case 'word': {
      const word = wordLiteral(text, span);
      return closed(word.operator === 'constant' ? formatValue(word.value, word.type) : text);
    }
    case 'member':
      return closed(`${texts[0]}.${text}`);
    case 'index':
      return closed(`${texts[0]}[${texts[1]}]`);
    case 'slice':
      return closed(`${within('[', parts[0])}[${texts[1]} : ${texts[2]}]`);
    case 'unary':
      return text === '-' && operands[0].kind === 'number' ? closed(`-${texts[0]}`) : prefix(text, parts[0]);
    case 'binary':
    case 'set':
      return parts.reduce((left, right) => infix(kind === 'set' ? 'union' : text, left, right));
    case 'conditional':
      return choice(parts[0], parts[1], parts[2]);
    case 'case':
      return closed(`case\n${texts.map((part, i) => (i % 2 === 0 ? `${part} : ` : `${part};\n`)).join('')}esac`);
    case 'array':
      return closed(`[${texts.join(', ')}]`);
    case 'call':
      return call(text, parts);
    case 'temporal':
      return temporal(syntax, parts);
    default:
      return closed(text);
  }
}

export function formulaText(body: Syntax): string {
  return foldUp(body, new Map<Syntax, Text>(), combine).text;
}
