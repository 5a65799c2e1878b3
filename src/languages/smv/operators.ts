// SMV's operators and functions: their typing rules, and what they become in the model.
import * as build from '../../model/build';
import { type ArithmeticOperator, type Expression, originOf, USES_INPUT, USES_NEXT } from '../../model/expression';
import { LimitError, ProblemError, type Span } from '../../model/problem';
import { BOOLEAN, describeType, wordType } from '../../model/types';
import { type ArrayValue, isArray, type Meaning } from './symbols';
import type { Syntax } from './syntax';
import { mismatch, type Operand, type Typing } from './typing';
import { checkedWidth, resize, slice, wordOfInteger } from './words';

const ARITHMETIC: Record<string, ArithmeticOperator> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  mod: 'modulo',
};
const TWO_ARGUMENTS = new Set(['min', 'max', 'extend', 'resize', 'uwconst', 'swconst']);
const LARGEST_INTEGER = 1n << 4096n;

/** Applies `apply` to corresponding elements of arrays of one shape, or once to values. */
export function elementwise(
  operands: readonly Operand[],
  apply: (operands: readonly Operand[]) => Expression,
): Meaning {
  const shape = operands[0].meaning;
  if (!isArray(shape)) return apply(operands);
  const arrays = operands.map(({ meaning, syntax }) => {
    if (isArray(meaning) && meaning.first === shape.first && meaning.elements.length === shape.elements.length)
      return meaning;
    const bounds = `${shape.first}..${shape.first + BigInt(shape.elements.length - 1)}`;
    const advice = syntax.kind === 'set' ? ' Its elements stand in square brackets; braces make a set.' : '';
    throw new ProblemError('type', `Expected an array ${bounds} here.${advice}`, syntax.span);
  });
  const at = (i: number): Operand[] =>
    arrays.map((array, k) => ({ meaning: array.elements[i], syntax: operands[k].syntax }));
  return { first: shape.first, elements: shape.elements.map((_, i) => elementwise(at(i), apply)) };
}

/** `&`, `|`, `xor`, `xnor`, `->` and `<->`, on operands of one type. */
export function connect(operator: string, operands: readonly Expression[], span: Span): Expression {
  if (operator === '&') return build.logical('and', operands, span);
  if (operator === '|') return build.logical('or', operands, span);
  if (operator === '->') return build.logical('or', [build.not(operands[0], span), operands[1]], span);
  const differ = build.logical('xor', operands, span);
  return operator === 'xor' ? differ : build.not(differ, span);
}

function isLiteral({ kind, operands }: Syntax): boolean {
  return kind === 'number' || (kind === 'unary' && operands[0].kind === 'number');
}

export function exceedsNuSmv({ type }: Expression): boolean {
  return type.kind === 'integer' && (type.max > 2147483647n || type.min < -2147483648n);
}

function zeroLike({ type }: Expression, span: Span): Expression {
  return type.kind === 'word' ? build.constant(0n, span, type) : build.constant(0n, span);
}

function negate(operand: Expression, span: Span): Expression {
  return build.arithmetic('subtract', zeroLike(operand, span), operand, span);
}

export class Operators {
  constructor(private readonly typing: Typing) {}

  apply(syntax: Syntax, operands: readonly Operand[]): Meaning {
    const { typing } = this;
    const { span } = syntax;
    switch (syntax.kind) {
      case 'unary':
        return syntax.text === '!'
          ? build.not(this.bitwise(operands)[0], span)
          : negate(typing.number(operands[0]), span);
      case 'binary':
        return this.binary(syntax.text, operands, span);
      case 'set':
        return this.union(operands, span);
      case 'array':
        elementwise(operands, (elements) =>
          typing.values(elements.find(({ meaning }) => isArray(meaning)) ?? elements[0]),
        );
        return { first: 0n, elements: operands.map(({ meaning }) => meaning) };
      case 'conditional': {
        const condition = typing.boolean(operands[0]);
        return elementwise(operands.slice(1), (values) => {
          const [yes, no] = typing.alike(values);
          return build.conditional(condition, yes, no, span);
        });
      }
      case 'case':
        return this.cases(operands, span);
      case 'index':
        return this.index(operands[0], operands[1], span);
      case 'slice':
        return this.slice(operands, span);
      default:
        return this.call(syntax.text, operands, span);
    }
  }

  /** Booleans, or words of one type. */
  private bitwise(operands: readonly Operand[]): Expression[] {
    const { typing } = this;
    if (typing.scalar(operands[0]).type.kind !== 'word') return operands.map((operand) => typing.boolean(operand));
    for (const operand of operands) typing.scalar(operand);
    const words = typing.alike(operands);
    if (words[0].type.kind !== 'word') throw mismatch(describeType(typing.word(operands[0]).type), operands[1]);
    return words;
  }

  private numbers(operands: readonly Operand[]): Expression[] {
    return this.typing.alike(
      operands.map((operand) => ({ meaning: this.typing.number(operand), syntax: operand.syntax })),
    );
  }

  private binary(operator: string, operands: readonly Operand[], span: Span): Expression {
    const { typing } = this;
    switch (operator) {
      case '=':
      case '!=': {
        for (const operand of operands) typing.scalar(operand);
        const [a, b] = typing.comparable(operands);
        const equal = build.compare('equal', a, b, span);
        return operator === '=' ? equal : build.not(equal, span);
      }
      case '<':
      case '>':
      case '<=':
      case '>=': {
        const [a, b] = this.numbers(operands);
        const less =
          operator === '<' || operator === '>=' ? build.compare('less', a, b, span) : build.compare('less', b, a, span);
        return operator.length === 1 ? less : build.not(less, span);
      }
      case 'in': {
        const [a, b] = typing.comparable(operands);
        if (a.type.kind === 'word' && !b.isSet) typing.depart('NuSMV has no sets of words.', span);
        return build.compare('in', a, b, span);
      }
      case 'union':
        return this.union(operands, span);
      case '..': {
        const [min, max] = operands.map((operand) => typing.constantInteger(operand));
        if (min > max)
          throw new ProblemError(
            'empty-range',
            `The range ${min}..${max} is empty. The smaller bound comes first.`,
            span,
          );
        if (!operands.every(({ syntax }) => isLiteral(syntax)))
          typing.depart('NuSMV wants plain numbers round this "..".', span);
        return build.range(min, max, span);
      }
      case '<<':
      case '>>': {
        const by = typing.number(operands[1]);
        if (by.type.kind === 'word' && by.type.signed) throw mismatch('an integer or an unsigned word', operands[1]);
        return build.shift(operator === '<<' ? 'shiftLeft' : 'shiftRight', typing.word(operands[0]), by, span);
      }
      case '::': {
        const [high, low] = operands.map((operand) => typing.word(operand));
        checkedWidth(high.type.width + low.type.width, span);
        return build.concatenate(high, low, span);
      }
      default:
        return operator in ARITHMETIC
          ? this.arithmetic(operator, operands, span)
          : connect(operator, this.bitwise(operands), span);
    }
  }

  private union(operands: readonly Operand[], span: Span): Expression {
    const set = build.union(this.typing.alike(operands), span);
    if (set.isSet && set.type.kind === 'word') this.typing.depart('NuSMV has no sets of words.', span);
    return set;
  }

  private arithmetic(operator: string, operands: readonly Operand[], span: Span): Expression {
    const [a, b] = this.numbers(operands);
    const result = build.arithmetic(ARITHMETIC[operator], a, b, span);
    const { type } = result;
    if (type.kind === 'integer' && (type.max > LARGEST_INTEGER || -type.min > LARGEST_INTEGER)) {
      throw new LimitError('size-limit', 'This integer may need more than 4096 bits.', span);
    }
    if (exceedsNuSmv(result) && !exceedsNuSmv(a) && !exceedsNuSmv(b)) {
      this.typing.depart('This may pass 32 bits. It is exact here, and would wrap round in NuSMV.', span);
    }
    return result;
  }

  private cases(operands: readonly Operand[], span: Span): Meaning {
    const conditions = operands.filter((_, i) => i % 2 === 0).map((operand) => this.typing.boolean(operand));
    const results = operands.filter((_, i) => i % 2 === 1);
    const branches = results.map(({ syntax }, i) => ({
      start: operands[2 * i].syntax.outerSpan.start,
      end: syntax.outerSpan.end,
    }));
    return elementwise(results, (values) => {
      const alternating = this.typing.alike(values).flatMap((value, i) => [conditions[i], value]);
      return build.cases(alternating, span, branches);
    });
  }

  private index(base: Operand, position: Operand, span: Span): Meaning {
    if (!isArray(base.meaning)) {
      if (this.typing.isForCircuit && base.meaning.type.kind === 'word')
        return build.convert(this.slice([base, position, position], span), BOOLEAN, span);
      const advice = base.meaning.type.kind === 'word' ? ' One bit of a word is written w[i:i].' : '';
      throw new ProblemError('type', `Only an array has elements.${advice}`, base.syntax.span);
    }
    const { first, elements }: ArrayValue = base.meaning;
    const index = this.typing.number(position);
    if (index.operator === 'constant') {
      const element = elements[Number((index.value as bigint) - first)];
      if (element) return element;
      const message = `The index ${index.value} is outside the array's ${first}..${first + BigInt(elements.length - 1)}.`;
      throw new ProblemError('index-out-of-bounds', message, span);
    }
    const candidates = elements.map((meaning) => ({ meaning, syntax: base.syntax }));
    return elementwise(candidates, (values) => build.select(index, first, this.typing.alike(values), span));
  }

  private slice(operands: readonly Operand[], span: Span): Expression {
    const word = this.typing.word(operands[0]);
    const [high, low] = operands.slice(1).map((operand) => Number(this.typing.constantInteger(operand)));
    if (low < 0 || low > high || high >= word.type.width) {
      const message = `Bits [${high}:${low}] are not within this word's [${word.type.width - 1}:0], the higher one first.`;
      throw new ProblemError('bit-selection', message, span);
    }
    return slice(word, high, low, span);
  }

  private next(operand: Expression, span: Span): Expression {
    if (operand.uses & USES_NEXT) throw new ProblemError('nested-next', 'next() cannot be applied twice.', span);
    const input = originOf(operand, USES_INPUT);
    if (operand.uses & USES_INPUT && input.operator === 'variable') {
      throw new ProblemError('misplaced-input', `The input ${input.variable.name} has no next value.`, span);
    }
    return build.next(operand, span);
  }

  private count(operands: readonly Operand[], span: Span): Expression {
    if (operands.length === 1) return build.toInteger(this.typing.boolean(operands[0]), span);
    const middle = operands.length >> 1;
    return build.arithmetic(
      'add',
      this.count(operands.slice(0, middle), span),
      this.count(operands.slice(middle), span),
      span,
    );
  }

  private call(name: string, operands: readonly Operand[], span: Span): Meaning {
    const { typing } = this;
    if (name === 'count') return this.count(operands, span);
    const arity = TWO_ARGUMENTS.has(name) ? 2 : 1;
    if (operands.length !== arity) {
      throw new ProblemError('arguments', `${name} takes ${arity === 1 ? 'one argument' : 'two arguments'}.`, span);
    }
    const [first, second] = operands;
    switch (name) {
      case 'next':
        return elementwise(operands, ([operand]) => this.next(typing.values(operand), span));
      case 'abs': {
        const value = typing.number(first);
        if (value.type.kind === 'word') typing.depart('NuSMV has no abs of a word.', span);
        return build.conditional(
          build.compare('less', value, zeroLike(value, span), span),
          negate(value, span),
          value,
          span,
        );
      }
      case 'min':
      case 'max': {
        const [a, b] = this.numbers(operands);
        const less = build.compare('less', a, b, span);
        return name === 'min' ? build.conditional(less, a, b, span) : build.conditional(less, b, a, span);
      }
      case 'toint':
        if (typing.scalar(first).type.kind === 'symbolic') throw mismatch('a boolean, an integer or a word', first);
        return build.toInteger(typing.scalar(first), span);
      case 'bool': {
        const value = typing.scalar(first);
        const { type } = value;
        if (type.kind === 'integer') return build.not(build.compare('equal', value, zeroLike(value, span), span), span);
        if (type.kind === 'boolean' || (type.kind === 'word' && type.width === 1))
          return build.convert(value, BOOLEAN, span);
        throw mismatch('an integer or a word of one bit', first);
      }
      case 'word1':
        return build.convert(typing.boolean(first), wordType(false, 1), span);
      case 'uwconst':
      case 'swconst': {
        const width = checkedWidth(typing.constantInteger(second), second.syntax.span);
        return wordOfInteger(typing.constantInteger(first), name === 'swconst', width, span);
      }
      default:
        return this.reshape(name, first, second, span);
    }
  }

  private reshape(name: string, first: Operand, second: Operand, span: Span): Expression {
    const word = this.typing.word(first);
    const { signed, width } = word.type;
    if (name === 'sizeof') return build.constant(BigInt(width), span);
    if (name === 'signed' || name === 'unsigned') return build.convert(word, wordType(name === 'signed', width), span);
    const amount = this.typing.constantInteger(second);
    if (amount < 0n) throw new ProblemError('word-width', 'This cannot be negative.', second.syntax.span);
    return resize(word, signed, width, checkedWidth(name === 'extend' ? amount + BigInt(width) : amount, span), span);
  }
}
