import type { Expression } from '../../model/expression';
import { complete, descend, foldUp, type Recursion, walk } from '../../model/recursion';
import { type Bounds, boundsOf, formatValue, type Type, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import type { NameSupply } from './write-names';

const SIGNS: Partial<Record<Expression['operator'], string>> = {
  and: '&',
  or: '|',
  xor: 'xor',
  equal: '=',
  less: '<',
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  modulo: 'mod',
  shiftLeft: '<<',
  shiftRight: '>>',
  concatenate: '::',
  union: 'union',
};
/** A part longer than this gets a DEFINE, which also bounds how deep NuSMV's parser must go. */
const LONGEST_PART = 400;
/** A shared part shorter than this is written out each time. */
const SHORTEST_DEFINE = 24;

/** Without the parentheses round the whole. `text` is a result of `ExpressionWriter.write`. */
export function bare(text: string): string {
  return text.startsWith('(') ? text.slice(1, -1) : text;
}

function converted(text: string, from: Type, to: Type, dropped: number): string {
  if (from.kind === to.kind && to.kind !== 'word') return text;
  if (to.kind === 'boolean') return from.kind === 'word' ? `bool(${bare(text)})` : `(${text} = 1)`;
  if (to.kind !== 'word') return `toint(${bare(text)})`;
  if (from.kind !== 'word') return `word1(${bare(text)})`;
  const top = dropped + to.width;
  const wide = top > from.width ? `extend(${bare(text)}, ${top - from.width})` : text;
  const isWhole = dropped === 0 && top >= from.width;
  const bits = isWhole ? wide : `(${wide}[${top - 1}:${dropped}])`;
  return to.signed === (isWhole && from.signed) ? bits : `${to.signed ? 'signed' : 'unsigned'}(${bare(bits)})`;
}

/** A set of booleans as one of 0 and 1, or the reverse. */
function convertedSet(text: string, to: Type): string {
  const [booleans, integers] = [
    ['FALSE', 'TRUE'],
    ['0', '1'],
  ];
  const [[no, yes], [low, high]] = to.kind === 'boolean' ? [integers, booleans] : [booleans, integers];
  return `(case ${text} in ${no} : ${low}; ${text} in ${yes} : ${high}; TRUE : {${low}, ${high}}; esac)`;
}

export function isSetOfWords({ isSet, type }: Expression): boolean {
  return isSet && type.kind === 'word';
}

/** Writes expressions as SMV. Each result is an operand as it stands. What they share becomes `defines`. */
export class ExpressionWriter {
  readonly defines: string[] = [];
  readonly constants = new Map<string, string>();
  private readonly written = new Map<Expression, string>();
  private readonly parents = new Map<Expression, number>();

  /** `roots` are all that will be written. */
  constructor(
    roots: readonly Expression[],
    private readonly names: NameSupply,
    private readonly variableNames: ReadonlyMap<Variable, string>,
  ) {
    const count = (node: Expression): unknown => this.parents.set(node, (this.parents.get(node) ?? 0) + 1);
    roots.forEach(count);
    for (const node of walk(roots)) node.operands.forEach(count);
  }

  value(value: Value, type: Type): string {
    if (typeof value !== 'string') return formatValue(value, type);
    if (!this.constants.has(value)) this.constants.set(value, this.names.word(value));
    return this.constants.get(value) as string;
  }

  write(expression: Expression): string {
    return foldUp(expression, this.written, (node, operands) => {
      if (isSetOfWords(node)) return '';
      const text = this.combine(node, operands);
      const limit = (this.parents.get(node) ?? 0) > 1 ? SHORTEST_DEFINE : LONGEST_PART;
      if (node.operands.length === 0 || text.length < limit || (limit === LONGEST_PART && node === expression))
        return text;
      const name = this.names.word(`d${this.defines.length + 1}`);
      this.defines.push(`${name} := ${bare(text)};`);
      return name;
    });
  }

  private combine(node: Expression, operands: readonly string[]): string {
    switch (node.operator) {
      case 'constant': {
        const text = this.value(node.value, node.type);
        return text.startsWith('-') ? `(${text})` : text;
      }
      case 'variable':
        return this.variableNames.get(node.variable) as string;
      case 'next':
        return `next(${bare(operands[0])})`;
      case 'not':
        return node.type.kind === 'word' ? `(!${operands[0]})` : `!${operands[0]}`;
      case 'range': {
        const { min, max } = boundsOf(node.type) as Bounds;
        return `(${min}..${max})`;
      }
      case 'convert':
        if (node.isSet) return convertedSet(operands[0], node.type);
        return converted(operands[0], node.operands[0].type, node.type, node.dropped);
      case 'case':
      case 'select':
        return this.choice(node, (i) => operands[i]);
      case 'in':
      case 'assign': {
        const [left, right] = node.operands;
        const sign = left.type.kind !== 'word' && (left.isSet || right.isSet) ? 'in' : '=';
        const within = (member: string): string =>
          complete(this.overMembers(right, '|', (text) => `(${member} ${sign} ${text})`));
        return complete(this.overMembers(left, '&', within));
      }
      default:
        return `(${operands.join(` ${SIGNS[node.operator]} `)})`;
    }
  }

  /** A `case` or a `select`, with `result(i)` in place of the value that is operand i. */
  private choice(node: Expression, result: (i: number) => string): string {
    const text = (i: number): string => this.written.get(node.operands[i]) as string;
    const branches: [string, string][] = [];
    if (node.operator === 'select') {
      const { type } = node.operands[0];
      const { min, max } = boundsOf(type) as Bounds;
      for (let i = 1, index = node.first; i < node.operands.length; i++, index++)
        if (min <= index && index <= max) branches.push([`${text(0)} = ${formatValue(index, type)}`, result(i)]);
      branches.splice(-1, 1, ['TRUE', branches.at(-1)?.[1] ?? result(1)]);
    } else for (let i = 0; i < node.operands.length; i += 2) branches.push([bare(text(i)), result(i + 1)]);
    return `(case ${branches.map(([condition, value]) => `${condition} : ${bare(value)}; `).join('')}esac)`;
  }

  /** Joins `test` of each member of a set of words, since NuSMV has no such sets. */
  private *overMembers(set: Expression, sign: '&' | '|', test: (text: string) => string): Recursion<string> {
    if (!isSetOfWords(set)) return test(this.written.get(set) as string);
    const isValue = (i: number): boolean =>
      set.operator === 'case' ? i % 2 === 1 : set.operator !== 'select' || i > 0;
    const inner = set.operator !== 'next' ? test : (text: string): string => test(`next(${text})`);
    const parts: string[] = [];
    for (const [i, operand] of set.operands.entries())
      parts.push(isValue(i) ? yield* descend(this.overMembers(operand, sign, inner)) : '');
    return set.operator === 'case' || set.operator === 'select'
      ? this.choice(set, (i) => parts[i])
      : `(${parts.join(` ${sign} `)})`;
  }
}
