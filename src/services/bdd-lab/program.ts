// What a lab text declares. The variables must all be known, and ordered, before any BDD is built.
import type { Name, Syntax } from '../../languages/smv/syntax';
import { ProblemError, type Span } from '../../model/problem';
import { complete, descend, foldUp, type Recursion } from '../../model/recursion';
import { parseLab, type Statement } from './parser';
import type { LabOrder, LabParameter } from './requests';

export const MAX_VARIABLES = 128;
const MAX_TEXT = 100_000;
const LARGEST_NUMBER = 1n << 256n;

/** One Boolean variable, or a vector of them from index `first` up. */
export interface Shape {
  readonly first?: number;
  readonly variables: readonly string[];
}

export interface Definition {
  readonly name: Name;
  readonly body: Syntax;
  /** The names of the shapes that it mentions, itself or through other definitions. */
  readonly mentions: ReadonlySet<string>;
}

export function fault(message: string, { start, end }: Span): ProblemError {
  return new ProblemError('lab', message, { start, end });
}

export function unprimed(name: string): string {
  return name.replace(/'+$/, '');
}

/** `a[1]` with a prime is `a'[1]`. */
export function primed(variable: string, primes: string): string {
  return variable.replace(/(?=\[)|$/, primes);
}

/** Undefined if the operator is not one of arithmetic. */
export function calculate({ text, span }: Syntax, a: bigint, b: bigint): bigint | undefined {
  if (text === '/' || text === 'mod') {
    if (b === 0n) throw fault('This divides by zero.', span);
    return text === '/' ? a / b : a % b;
  }
  const result = text === '+' ? a + b : text === '-' ? a - b : text === '*' ? a * b : undefined;
  if (result !== undefined && (result > LARGEST_NUMBER || -result > LARGEST_NUMBER))
    throw fault('This number is too large for the lab.', span);
  return result;
}

export class Program {
  readonly parameters = new Map<string, LabParameter>();
  readonly shapes = new Map<string, Shape>();
  readonly definitions = new Map<string, Definition>();
  private variableCount = 0;

  /** Throws `ProblemError`, and keeps what was declared before the fault. */
  read(text: string): void {
    if (text.length > MAX_TEXT) throw fault(`The lab takes ${MAX_TEXT} characters.`, { start: 0, end: 0 });
    for (const statement of parseLab(text)) this.declare(statement);
  }

  /** The first of `letters` that the text does not use as a name, with a star if it uses them all. */
  unusedName(letters: string): string {
    const isUsed = (name: string): boolean =>
      this.shapes.has(name) || this.definitions.has(name) || this.parameters.has(name);
    return [...letters].find((letter) => !isUsed(letter)) ?? `${letters[0]}*`;
  }

  /** Every variable once, from the top. */
  arrange(order: LabOrder = 'declared'): string[] {
    const groups = [...this.shapes.values()].map(({ variables }) => variables);
    const declared = groups.flat();
    if (order === 'declared') return declared;
    if (order === 'reversed') return declared.reverse();
    if (order !== 'interleaved') return [...new Set([...order.filter((name) => declared.includes(name)), ...declared])];
    // Each next-state copy goes beside its original, and equal bits of vectors beside each other.
    const names = [...this.shapes.keys()];
    const family = (name: string): number => names.findIndex((other) => unprimed(other) === unprimed(name));
    return [...this.shapes]
      .flatMap(([name, { first, variables }]) =>
        variables.map((variable, bit) => ({ variable, bit: first === undefined ? -1 : bit, family: family(name) })),
      )
      .sort((a, b) => a.bit - b.bit || a.family - b.family)
      .map(({ variable }) => variable);
  }

  private declare(statement: Statement): void {
    const { name } = statement;
    const isTaken = [this.parameters, this.shapes, this.definitions].some((known) => known.has(name.text));
    if (isTaken && name.text.startsWith('(')) return;
    if (isTaken)
      throw fault(`"${name.text}" is already in use above. Define a name once, before its first use.`, name.span);
    const isPrimed = !name.text.startsWith('(') && name.text.endsWith("'");
    if (isPrimed && (statement.kind !== 'var' || this.definitions.has(unprimed(name.text))))
      throw fault('A primed name is a next-state variable, or a function with its variables primed.', name.span);
    if (statement.kind === 'param') {
      const value = Number(statement.value.text);
      const [min, max] = statement.range?.map(({ text }) => Number(text)) ?? [value, value];
      if (![min, max].every(Number.isSafeInteger))
        throw fault('This number is too large for the lab.', statement.value.span);
      if (value < min || value > max) throw fault(`${value} is not within ${min}..${max}.`, statement.value.span);
      this.parameters.set(name.text, { name: name.text, value, min, max, span: statement.value.span });
    } else if (statement.kind === 'var') {
      const bounds = statement.bounds.map((bound) => Number(this.constant(bound)));
      const [first, last] = bounds.length === 2 ? bounds : [0, (bounds[0] ?? 1) - 1];
      if (![first, last].every(Number.isSafeInteger)) throw fault('This number is too large for the lab.', name.span);
      if (last < first) throw fault('A vector needs at least one bit.', name.span);
      this.addShape(name, last - first + 1, bounds.length > 0 ? first : undefined);
    } else {
      const mentions = new Set<string>();
      complete(this.mention(statement.body, [], mentions));
      if (this.shapes.has(name.text)) throw fault(`"${name.text}" is defined by itself.`, name.span);
      this.definitions.set(name.text, { name, body: statement.body, mentions });
    }
  }

  private relativeOf(name: string): Shape | undefined {
    return [...this.shapes].find(([other]) => unprimed(other) === unprimed(name))?.[1];
  }

  private addShape({ text, span }: Name, width: number, first?: number): void {
    const like = this.relativeOf(text);
    if (like && (like.first !== first || like.variables.length !== width))
      throw fault(`${unprimed(text)} must have the same bits with and without primes.`, span);
    this.variableCount += width;
    if (this.variableCount > MAX_VARIABLES) throw fault(`The lab takes ${MAX_VARIABLES} Boolean variables.`, span);
    const variables = first === undefined ? [text] : Array.from({ length: width }, (_, i) => `${text}[${first + i}]`);
    this.shapes.set(text, { first, variables });
  }

  private constant(bound: Syntax): bigint {
    return foldUp<Syntax, bigint>(bound, new Map(), (node, [a, b]) => {
      const literal =
        node.kind === 'number' ? node.text : node.kind === 'name' ? this.parameters.get(node.text)?.value : undefined;
      if (literal !== undefined) return BigInt(literal);
      const value = node.kind === 'binary' ? calculate(node, a, b) : node.text === '-' ? -a : undefined;
      if (value === undefined) throw fault('A bound is made of numbers and parameters.', node.span);
      return value;
    });
  }

  /** A name that is not declared is a variable: shaped like its unprimed self, or else Boolean. */
  private use(name: Name, mentions: Set<string>): void {
    const like = this.relativeOf(name.text);
    if (!this.shapes.has(name.text)) this.addShape(name, like?.variables.length ?? 1, like?.first);
    mentions.add(name.text);
  }

  private *mention(node: Syntax, indices: string[], mentions: Set<string>): Recursion<void> {
    const { kind, text, span, operands } = node;
    if (kind === 'name') {
      if (indices.includes(text) || this.parameters.has(text)) return;
      const base = this.definitions.has(text) || this.shapes.has(text) ? text : unprimed(text);
      const shapes = this.definitions.get(base)?.mentions ?? [base];
      for (const shape of shapes) this.use({ text: shape + text.slice(base.length), span }, mentions);
      return;
    }
    const binds = kind === 'quantifier' && (text === 'all' || text === 'some');
    for (const [at, operand] of operands.entries()) {
      if (binds && at === 0) continue;
      if (binds && at === 3) indices.push(operands[0].text);
      yield* descend(this.mention(operand, indices, mentions));
    }
    if (binds) indices.pop();
  }
}
