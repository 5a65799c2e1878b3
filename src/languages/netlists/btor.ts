// A BTOR2 file as a model. A vector of one bit is a boolean, a wider one is a word, and an array is its elements.
import * as build from '../../model/build';
import { type Expression, isConstant, USES_INPUT } from '../../model/expression';
import { allocate } from '../../model/limits';
import type { Constraint, Property } from '../../model/model';
import { ProblemError } from '../../model/problem';
import { BOOLEAN, wordType } from '../../model/types';
import type { Variable } from '../../model/variable';
import { BYTES, enforce } from '../limits';
import type { Entity } from '../smv/symbols';
import { asBoolean, asSigned, asWord, OPERATORS, widthOf, word } from './btor-operators';
import type { BtorFile, Node, Sort } from './btor-syntax';
import { badState, type Circuit, justiceProperty } from './circuit';

const DIGITS = { const: ['0b', /^[01]+$/], consth: ['0x', /^[\da-f]+$/i], constd: ['', /^-?\d+$/] } as const;
const FIXED = new Map(Object.entries({ zero: 0n, one: 1n, ones: -1n }));
const BIT: Sort = { width: 1 };

function refuse({ span }: Node, message: string): never {
  throw new ProblemError('type', message, span);
}

function constantOf(node: Node, width: number): Expression {
  const { keyword, digits = '', span } = node;
  const fixed = FIXED.get(keyword);
  if (fixed !== undefined) return word(fixed, width, span);
  const [prefix, pattern] = DIGITS[keyword as keyof typeof DIGITS];
  const value = pattern.test(digits) ? BigInt(prefix + digits) : undefined;
  if (value === undefined || (BigInt.asUintN(width, value) !== value && BigInt.asIntN(width, value) !== value))
    refuse(node, `This is no constant of ${width} bits.`);
  return word(value, width, span);
}

/** Yosys leaves some registers without a symbol: one that is an output, and one behind an asynchronous reset. */
function impliedNames({ named }: BtorFile): Map<Node, string> {
  const names = new Map<Node, string>();
  for (const [symbol, { keyword, numbers, operands }] of [...named].reverse()) {
    if ((keyword !== 'output' && (keyword !== 'uext' || numbers[0] > 0)) || operands[0].isNegated) continue;
    const { node } = operands[0];
    const behind = node.keyword === 'ite' && node.operands[1].node.digits ? node.operands[2].node : undefined;
    if (behind && !names.has(behind)) names.set(behind, `${symbol}_reg`);
    names.set(node, symbol);
  }
  return names;
}

export class BtorDesign {
  readonly circuit: Circuit;
  readonly signals = new Map<string, Entity>();
  private readonly variables: Variable[] = [];
  private readonly taken = new Set<string>();
  private readonly values = new Map<Node, readonly Expression[]>();
  private readonly updates = { init: new Map<Node, Constraint[]>(), next: new Map<Node, Constraint[]>() };

  /** The `observed` inputs are part of the state. */
  constructor(file: BtorFile, observed: ReadonlySet<string>) {
    const nodes = [...file.nodes.values()];
    const implied = impliedNames(file);
    for (const node of nodes) {
      const { keyword, sort, symbol, id } = node;
      if (keyword === 'init' || keyword === 'next') this.assign(node, keyword);
      else if (keyword === 'input' || keyword === 'state')
        this.declare(node, symbol ?? implied.get(node) ?? `n${id}`, keyword === 'input' && !observed.has(symbol ?? ''));
      else if (sort) this.values.set(node, this.evaluate(node, sort));
    }
    for (const [name, node] of file.named) if (!this.signals.has(name)) this.publish(name, node);
    const all = (keyword: string): Node[] => nodes.filter((node) => node.keyword === keyword);
    const truth = (node: Node, at = 0): Expression => this.operand(node, at, BIT)[0];
    const conditions = (keyword: string): Constraint[] =>
      all(keyword).map((node) => ({
        name: `${keyword} ${node.symbol ?? node.id}`,
        instance: '',
        expression: truth(node),
        span: node.span,
      }));
    const constraints = conditions('constraint');
    const heading = ({ symbol, span }: Node, label: string): Parameters<typeof badState>[0] => ({
      label,
      name: symbol ?? label,
      span,
    });
    const properties: Property[] = [
      ...all('bad').map((node, i) => {
        // Yosys names an assertion by its place, which may start with the line before it.
        const [, file, line] = /([^|/]+):\d+\.\d+-(\d+)\.\d+$/.exec(node.symbol ?? '') ?? [];
        return badState(
          { ...heading(node, `b${i}`), text: file && `the assertion at ${file}:${line}` },
          build.not(truth(node), node.span),
          constraints,
        );
      }),
      ...all('justice').map((node, i) =>
        justiceProperty(
          heading(node, `j${i}`),
          node.operands.map((each, at) => [
            truth(node, at),
            `${each.isNegated ? '!' : ''}${each.node.symbol ?? `n${each.node.id}`}`,
          ]),
        ),
      ),
    ];
    const [initial, updates] = [this.updates.init, this.updates.next].map((byState) => [...byState.values()].flat());
    const instances = [{ path: '', module: 'main', span: nodes[0].span }];
    const parts = {
      initial,
      invariants: [],
      transitions: [...updates, ...constraints],
      justice: conditions('fair'),
      compassion: [],
    };
    this.circuit = { constraints, model: { variables: this.variables, instances, ...parts, mealy: true, properties } };
  }

  private publish(name: string, node: Node): void {
    const { span } = node;
    const { sort } = node.sort ? node : node.operands[0].node;
    const elements = this.values.get(node) ?? this.operand(node, 0, sort as Sort);
    const [first] = elements;
    if (sort?.indexWidth) this.signals.set(name, { kind: 'value', meaning: { first: 0n, elements }, span });
    else
      this.signals.set(
        name,
        first.operator === 'variable'
          ? { kind: 'variable', variable: first.variable, span }
          : { kind: 'value', meaning: first, span },
      );
  }

  private declare(node: Node, wanted: string, isInput: boolean): void {
    const { sort, span } = node;
    const { width, indexWidth } = sort as Sort;
    // A record with keys that are numbers would not keep its order.
    let name = /^\d+$/.test(wanted) ? `"${wanted}"` : wanted;
    const namesFor = (base: string): string[] =>
      indexWidth ? Array.from({ length: 2 ** indexWidth }, (_, i) => `${base}[${i}]`) : [base];
    while (namesFor(name).some((each) => this.taken.has(each))) name += "'";
    const elements = namesFor(name).map((each) => {
      const type = width === 1 ? BOOLEAN : wordType(false, width);
      const variable: Variable = {
        index: this.variables.length,
        name: each,
        role: isInput ? 'input' : 'state',
        type,
        instance: '',
        span,
      };
      enforce('stateBits', this.variables.push(variable), span);
      this.taken.add(each);
      return build.reference(variable, span);
    });
    this.values.set(node, elements);
    if (!node.symbol) this.publish(name, node);
  }

  /** An operand's elements, which must be of this sort. */
  private operand(node: Node, at: number, { width, indexWidth }: Sort): readonly Expression[] {
    const { node: own, isNegated } = node.operands[at];
    if (own.sort?.width !== width || own.sort.indexWidth !== indexWidth)
      refuse(
        node,
        `The value ${own.id} should be ${indexWidth ? `an array of ${2 ** indexWidth} elements` : 'a vector'} of ${width} ${width > 1 ? 'bits' : 'bit'} here.`,
      );
    const values = this.values.get(own) as readonly Expression[];
    return isNegated ? values.map((value) => build.not(value, node.span)) : values;
  }

  /** A state without `init` starts with any value, and one without `next` takes any at each step. */
  private assign(node: Node, time: 'init' | 'next'): void {
    const { operands, span } = node;
    const sort = node.sort as Sort;
    const state = operands[0].node;
    if (state.keyword !== 'state' || operands[0].isNegated || this.updates[time].has(state))
      refuse(node, `"${time}" takes a state, and each state only once.`);
    const isFill = time === 'init' && !operands[1].node.sort?.indexWidth;
    const values = this.operand(node, 1, isFill ? { width: sort.width } : sort);
    const constraints = this.operand(node, 0, sort).map((target, i) => {
      const { variable } = target as Expression & { operator: 'variable' };
      const value = values[isFill ? 0 : i];
      if (time === 'init' && value.uses & USES_INPUT) refuse(node, 'An initial value cannot depend on an input.');
      // Initial values may depend on each other in a circle, which assignments must not.
      const isAssigned = time === 'next' || isConstant(value);
      const expression = isAssigned
        ? build.assign(variable, time === 'next', value, span)
        : build.compare('equal', target, value, span);
      return { name: `${time}(${variable.name})`, instance: '', expression, span };
    });
    this.updates[time].set(state, constraints);
  }

  private evaluate(node: Node, sort: Sort): readonly Expression[] {
    const { keyword, span } = node;
    const { width, indexWidth } = sort;
    allocate(BYTES.expression * 2 ** (indexWidth ?? 0));
    if (keyword === 'ite') {
      const [[condition], yes, no] = [BIT, sort, sort].map((each, at) => this.operand(node, at, each));
      return yes.map((value, i) => (value === no[i] ? value : build.conditional(condition, value, no[i], span)));
    }
    if (keyword === 'write' && indexWidth) {
      const [elements, [index], [value]] = [sort, { width: indexWidth }, { width }].map((each, at) =>
        this.operand(node, at, each),
      );
      const address = asWord(index);
      return elements.map((old, i) =>
        build.conditional(build.compare('equal', address, word(BigInt(i), indexWidth, span), span), value, old, span),
      );
    }
    const value = indexWidth || keyword === 'write' ? undefined : this.vector(node, width);
    if (!value || widthOf(value) !== width) refuse(node, `The result of this "${keyword}" is not of its sort.`);
    return [width === 1 ? asBoolean(value) : value];
  }

  private vector(node: Node, width: number): Expression | undefined {
    const { keyword, operands, numbers, span } = node;
    if (operands.length === 0) return constantOf(node, width);
    const [first, second] = operands.map((each) => each.node.sort as Sort);
    if (keyword === 'read' && first.indexWidth) {
      const index = build.toInteger(this.operand(node, 1, { width: first.indexWidth })[0], span);
      return build.select(index, 0n, this.operand(node, 0, first), span);
    }
    if (first.indexWidth && (keyword === 'eq' || keyword === 'neq')) {
      const [a, b] = [0, 1].map((at) => this.operand(node, at, first));
      const same = build.logical(
        'and',
        a.map((each, i) => build.compare('equal', each, b[i], span)),
        span,
      );
      return keyword === 'eq' ? same : build.not(same, span);
    }
    const vectors = operands.map(
      (_, at) => this.operand(node, at, { width: (at > 0 && keyword === 'concat' ? second : first).width })[0],
    );
    if (keyword === 'slice')
      return numbers[0] < first.width && numbers[0] - numbers[1] + 1 === width
        ? asWord(vectors[0], width, numbers[1])
        : undefined;
    if (keyword === 'uext' || keyword === 'sext') {
      if (first.width + numbers[0] !== width) return undefined;
      return numbers[0] === 0 ? vectors[0] : asWord(keyword === 'sext' ? asSigned(vectors[0]) : vectors[0], width);
    }
    const isLogical = /^(not|n?and|x?n?or)$/.test(keyword);
    return OPERATORS.get(keyword)?.(span, ...(isLogical ? vectors : vectors.map((each) => asWord(each))));
  }
}
