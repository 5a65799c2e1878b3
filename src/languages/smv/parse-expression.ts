import { type Problem, ProblemError, spanning } from '../../model/problem';
import { complete, descend, type Recursion } from '../../model/recursion';
import { chainHint } from './chain-hints';
import type { Cursor } from './cursor';
import { type Syntax, syntax } from './syntax';

const LEVELS = [
  '->',
  '<->',
  '?',
  '| xor xnor',
  '&',
  'U S V T',
  '= != < > <= >=',
  'in',
  'union',
  '..',
  '<< >>',
  '+ -',
  '* / mod',
  '::',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(' ').map((operator) => [operator, i] as const)));

function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? -1;
}

export const LOOSEST = 0;
/** A temporal prefix takes a comparison: `AG x = 1 & p` is `(AG (x = 1)) & p`. */
const COMPARISON = precedenceOf('=');
/** What may stand on either side of `..`. */
export const BOUND = precedenceOf('<<');
const PREFIX = LEVELS.length;

const RUNS = new Set(['&', '|', 'union']);
const TEMPORAL_PREFIXES = new Set('EX AX EF AF EG AG X F G Y Z O H'.split(' '));
const BOUNDED_PREFIXES = new Map(Object.entries({ EBF: 'EF', ABF: 'AF', EBG: 'EG', ABG: 'AG' }));
const FUNCTIONS = new Set(
  'next abs min max count bool toint word1 signed unsigned extend resize sizeof uwconst swconst'.split(' '),
);

function whyNoFunction(name: string): string {
  if (['READ', 'WRITE', 'CONSTARRAY'].includes(name))
    return `${name} works on word arrays, which are not supported. Use an array with a range of indices, as in a[i].`;
  if (/^(rand|nondet|cho(ose|ice))/i.test(name))
    return `SMV has no "${name}". Assign a range such as 0..3 or a set such as {a, b}, and every choice is checked.`;
  return `"${name}" is not a function. SMV has none of one’s own: use a DEFINE, or a module with parameters. An array’s element is a[i].`;
}

/** Precedence climbing over SMV's expressions and temporal formulas. */
export class ExpressionParser {
  /** Whether any name may be applied to arguments. */
  protected readonly hasFunctions: boolean = false;

  constructor(
    protected readonly cursor: Cursor,
    private readonly onHint?: (hint: Problem) => void,
  ) {}

  parse(precedence: number = LOOSEST): Syntax {
    return complete(this.expression(precedence));
  }

  /** A name with its members and indices. */
  reference(): Syntax {
    const { cursor } = this;
    if (cursor.at('self')) return complete(this.suffixes(this.leaf() as Syntax));
    const { text, span } = cursor.name();
    return complete(this.suffixes(syntax('name', text, [], span)));
  }

  /** `inPath` is set between the brackets of `E [ … U … ]`, where `U` ends the operand. */
  protected *expression(precedence: number, inPath = false): Recursion<Syntax> {
    const { cursor } = this;
    let left = this.leaf() ?? (yield* this.operand(inPath));
    if (cursor.at('.') || cursor.at('[') || cursor.at('(')) left = yield* this.suffixes(left);
    for (;;) {
      const operator = cursor.token.text;
      const level = precedenceOf(operator);
      if (level < precedence || (inPath && operator === 'U')) return left;
      cursor.take();
      const operands = [left];
      if (operator === '?') {
        operands.push(yield* descend(this.expression(LOOSEST)));
        cursor.expect(':');
      }
      const isTemporal = level === precedenceOf('U');
      const bounds = operator === 'U' || operator === 'S' ? this.bracketedBounds() : undefined;
      const rightLevel = operator === '->' || operator === '?' ? level : level + 1;
      do operands.push(this.loneLeaf(rightLevel) ?? (yield* descend(this.expression(rightLevel, inPath))));
      while (RUNS.has(operator) && cursor.accept(operator));
      const kind = isTemporal ? 'temporal' : operator === '?' ? 'conditional' : 'binary';
      left = syntax(kind, operator, operands, cursor.since(left.outerSpan), bounds);
      const hint = this.onHint && (operator === '->' || level === COMPARISON) && chainHint(left);
      if (hint) this.onHint?.(hint);
    }
  }

  /** Most operands are one name or number, which needs no descent. */
  private loneLeaf(precedence: number): Syntax | undefined {
    const { text } = this.cursor.peek(1);
    return precedenceOf(text) < precedence && text !== '.' && text !== '[' && text !== '(' ? this.leaf() : undefined;
  }

  protected leaf(): Syntax | undefined {
    const { kind, text, start, end } = this.cursor.token;
    const keywordKind = text === 'TRUE' || text === 'FALSE' ? 'boolean' : text === 'self' ? 'self' : undefined;
    const leafKind = kind === 'name' || kind === 'number' || kind === 'word' ? kind : keywordKind;
    if (!leafKind) return undefined;
    this.cursor.take();
    return syntax(leafKind, text, [], { start, end });
  }

  protected *operand(inPath: boolean): Recursion<Syntax> {
    const { cursor } = this;
    const first = cursor.token;
    const { text } = first;
    if (cursor.accept('(')) {
      const inner = yield* descend(this.expression(LOOSEST));
      cursor.expect(')');
      inner.outerSpan = cursor.since(first);
      return inner;
    }
    if (cursor.accept('!') || cursor.accept('-') || (cursor.peek(1).kind === 'number' && cursor.accept('+'))) {
      const operand = yield* descend(this.expression(PREFIX, inPath));
      return text === '+' ? operand : syntax('unary', text, [operand], cursor.since(first));
    }
    if (cursor.accept('{')) return syntax('set', text, yield* this.list('}'), cursor.since(first));
    if (cursor.accept('[')) return syntax('array', text, yield* this.list(']'), cursor.since(first));
    if (cursor.accept('case')) return syntax('case', text, yield* this.branches(), cursor.since(first));
    if (FUNCTIONS.has(text) && cursor.peek(1).text === '(') {
      cursor.position += 2;
      return syntax('call', text, yield* this.list(')'), cursor.since(first));
    }
    if (TEMPORAL_PREFIXES.has(text) || BOUNDED_PREFIXES.has(text)) return yield* this.temporalPrefix(inPath);
    if (['E', 'A', 'MIN', 'MAX'].includes(text) && cursor.peek(1).text === '[') return yield* this.bracketed();
    if (text === 'E' || text === 'A') {
      const message = `"${text}" is reserved for ${text} [ p U q ]. The other operators are one word: ${text}X, ${text}F, ${text}G.`;
      throw new ProblemError('reserved-word', message, spanning(first, first));
    }
    throw cursor.unexpected('an expression');
  }

  private *suffixes(base: Syntax): Recursion<Syntax> {
    const { cursor } = this;
    for (;;) {
      if (cursor.accept('.')) {
        const member = cursor.token.kind === 'number' ? cursor.integer() : cursor.name();
        base = syntax('member', member.text, [base], cursor.since(base.outerSpan));
      } else if (cursor.accept('[')) {
        const operands = [base, yield* descend(this.expression(LOOSEST))];
        if (cursor.accept(':')) operands.push(yield* descend(this.expression(LOOSEST)));
        cursor.expect(']');
        base = syntax(operands.length === 2 ? 'index' : 'slice', '[', operands, cursor.since(base.outerSpan));
      } else if (this.hasFunctions && (base.kind === 'name' || base.kind === 'member') && cursor.accept('(')) {
        const actuals = cursor.accept(')') ? [] : yield* this.list(')');
        base = syntax('apply', base.text, [base, ...actuals], cursor.since(base.outerSpan));
      } else if (base.kind === 'name' && cursor.at('(') && cursor.token.start === base.span.end) {
        throw new ProblemError('unsupported-function', whyNoFunction(base.text), base.span);
      } else return base;
    }
  }

  private *list(closing: string): Recursion<Syntax[]> {
    const items: Syntax[] = [];
    do items.push(yield* descend(this.expression(LOOSEST)));
    while (this.cursor.accept(','));
    if (!this.cursor.accept(closing)) throw this.cursor.unexpected(`"," or "${closing}"`);
    return items;
  }

  private *branches(): Recursion<Syntax[]> {
    const { cursor } = this;
    const operands: Syntax[] = [];
    do {
      if (cursor.atSection || (cursor.peek(1).text === '(' && cursor.at('init'))) throw cursor.unexpected('"esac"');
      operands.push(yield* descend(this.expression(LOOSEST)));
      if (cursor.at(':='))
        throw new ProblemError('syntax', 'The case above lacks its "esac;".', operands[operands.length - 1].span);
      cursor.expect(':');
      operands.push(yield* descend(this.expression(LOOSEST)));
      if (!cursor.accept(';'))
        throw cursor.token.kind === 'invalid' ? cursor.unexpected('";"') : cursor.missingSemicolon();
    } while (!cursor.accept('esac'));
    return operands;
  }

  private *temporalPrefix(inPath: boolean): Recursion<Syntax> {
    const { cursor } = this;
    const first = cursor.take();
    const unbounded = BOUNDED_PREFIXES.get(first.text);
    const bounds = unbounded ? this.bounds('..') : 'FGOH'.includes(first.text) ? this.bracketedBounds() : undefined;
    const operand = yield* descend(this.expression(COMPARISON, inPath));
    return syntax('temporal', unbounded ?? first.text, [operand], cursor.since(first), bounds);
  }

  /** `E [ p U q ]`, `A [ p BU 1..2 q ]` or `MIN [ p, q ]`. */
  private *bracketed(): Recursion<Syntax> {
    const { cursor } = this;
    const first = cursor.take();
    const isPath = first.text.length === 1;
    cursor.expect('[');
    const left = yield* descend(this.expression(LOOSEST, isPath));
    const bounds = isPath && cursor.accept('BU') ? this.bounds('..') : undefined;
    if (!bounds) cursor.expect(isPath ? 'U' : ',');
    const right = yield* descend(this.expression(LOOSEST, isPath));
    cursor.expect(']');
    return syntax('temporal', isPath ? `${first.text}U` : first.text, [left, right], cursor.since(first), bounds);
  }

  private bracketedBounds(): Syntax['bounds'] {
    if (!this.cursor.accept('[')) return undefined;
    const bounds = this.bounds(',');
    this.cursor.expect(']');
    return bounds;
  }

  private bounds(separator: string): Syntax['bounds'] {
    const { cursor } = this;
    const first = cursor.token;
    const from = Number(cursor.integer().text);
    cursor.expect(separator);
    const to = Number(cursor.integer().text);
    if (from < 0 || from > to || to >= 2 ** 31) {
      throw new ProblemError(
        'invalid-bounds',
        'Bounds go from 0 to 2147483647, the smaller one first.',
        cursor.since(first),
      );
    }
    return { from, to };
  }
}
