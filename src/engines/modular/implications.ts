import { BddManager, FALSE, not, TRUE } from '../../bdd';
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { Interpreter } from '../../model/interpreter';
import type { Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import { foldUp } from '../../model/recursion';
import { substitution } from '../../model/substitute';
import { formatValue, type Value } from '../../model/types';
import { formatDomain, type Variable } from '../../model/variable';
import { Compiler } from '../bdd/compiler';
import { encodingOf } from '../bdd/order/order';
import type { Design } from './design';
import { TUNING } from './tuning';

/** A claim about one step, or about one state if nothing changes. */
export interface Implication {
  readonly before: readonly Expression[];
  /** Over both states. */
  readonly step: readonly Expression[];
  readonly after: readonly Expression[];
  /** What must then hold after the step. */
  readonly conclusion: Expression;
  readonly changes: (variable: Variable) => boolean;
}

/** Values of the variables that an implication mentions. */
export interface Refutation {
  readonly variables: readonly Variable[];
  readonly before: readonly Value[];
  readonly after: readonly Value[];
}

export interface Decision {
  /** The same for implications that differ only in the names of their variables. */
  readonly form: number;
  readonly refutation?: Refutation;
}

function detailOf(node: Expression): string {
  if (node.operator === 'constant') return `${typeof node.value} ${formatValue(node.value, node.type)}`;
  if (node.operator === 'select') return String(node.first);
  if (node.operator === 'convert') return `${node.dropped} ${node.type.kind} ${formatDomain(node)}`;
  return node.operator === 'range' ? formatDomain(node) : '';
}

function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** Decides implications with BDDs over their own variables alone, and each form of implication once. */
export class Prover {
  peakNodes = 0;
  /** The most variables of the model that one BDD has spanned. */
  widest = 0;
  private bdd?: BddManager;
  private variablesAdded = 0;
  private readonly nodeShapes = new Map<string, number>();
  private readonly shapes = new WeakMap<Expression, number>();
  private readonly forms = new Map<string, number>();
  private readonly answers = new Map<number, Omit<Refutation, 'variables'> | undefined>();

  constructor(
    private readonly design: Design,
    private readonly limits: Limits,
  ) {}

  /** How many implications have needed BDDs. */
  get decided(): number {
    return this.answers.size;
  }

  decide(implication: Implication): Decision {
    const { before, step, after, conclusion, changes } = implication;
    this.limits.checkTime();
    const places = new Map<Variable, number>();
    const describe = (expression: Expression): string =>
      `${this.shapeOf(expression)}(${this.design.support(expression).map((variable) => numberOf(places, variable))})`;
    const parts = [[conclusion], step, after, before].map((expressions) => expressions.map(describe).join(' '));
    const variables = [...places.keys()];
    const form = numberOf(
      this.forms,
      `${parts.join('|')}|${variables.map((variable) => Number(changes(variable))).join('')}`,
    );
    if (!this.answers.has(form)) this.answers.set(form, this.refute(implication, variables));
    const answer = this.answers.get(form);
    return { form, refutation: answer && { variables, ...answer } };
  }

  /** A number for all that an expression says, with each variable known only by its type and its place in the support. */
  private shapeOf(expression: Expression): number {
    let shape = this.shapes.get(expression);
    if (shape === undefined) {
      const places = new Map(this.design.support(expression).map((variable, i) => [variable, i]));
      shape = foldUp<Expression, number>(expression, new Map(), (node, operands) => {
        const detail =
          node.operator === 'variable' ? `${places.get(node.variable)} ${formatDomain(node.variable)}` : detailOf(node);
        return numberOf(this.nodeShapes, `${node.operator} ${operands} ${detail}`);
      });
      this.shapes.set(expression, shape);
    }
    return shape;
  }

  private manager(): BddManager {
    if (!this.bdd || this.variablesAdded > TUNING.mostBddVariables) {
      this.bdd = new BddManager({ maxBytes: this.limits.bytesLeft, reorder: true });
      this.bdd.onPoll = () => this.limits.checkTime();
      this.variablesAdded = 0;
    }
    return this.bdd;
  }

  private refute(implication: Implication, variables: readonly Variable[]): Omit<Refutation, 'variables'> | undefined {
    const { before, step, after, conclusion, changes } = implication;
    const { span } = conclusion;
    // A variable that does not change is frozen, and so its own next value.
    const copies = new Map(
      variables
        .toSorted((a, b) => a.index - b.index)
        .map((variable, index): [Variable, Variable] => {
          const role = changes(variable) ? 'state' : variable.role === 'input' ? 'input' : 'frozen';
          return [variable, { ...variable, index, role }];
        }),
    );
    const rename = substitution((node) =>
      node.operator === 'variable' ? build.reference(copies.get(node.variable) as Variable, node.span) : undefined,
    );
    const later = [build.not(conclusion, span), ...after].map((expression) => build.next(expression, span));
    const demands = [...step, ...later, ...before].map(rename);
    const model: Model = {
      variables: [...copies.values()],
      instances: this.design.model.instances.slice(0, 1),
      initial: [],
      invariants: [],
      transitions: demands.map((expression) => ({ name: '', instance: '', expression, span })),
      justice: [],
      compassion: [],
      properties: [],
    };
    const bdd = this.manager();
    const encoding = encodingOf(bdd, model);
    this.variablesAdded = encoding.owners.length;
    this.widest = Math.max(this.widest, variables.length);
    const point = bdd.discarding(() => {
      const compiler = new Compiler(encoding);
      const domains = model.variables.map((variable) => encoding.domain(variable));
      // What excuses a constraint's fault may have been left out, but in a real state or step every demand has a value.
      const conditions = demands.map((demand) => compiler.condition(demand));
      const conjuncts = conditions.flatMap((condition) => [...condition.conjuncts, not(condition.fault)]);
      const all = [...conjuncts, ...domains, ...domains.map((domain) => encoding.primed(domain))];
      const witnesses = bdd.fold(all, TRUE, (f, conjunct) => bdd.and(f, conjunct));
      this.peakNodes = Math.max(this.peakNodes, bdd.peakNodes, bdd.table.used);
      return witnesses === FALSE ? undefined : bdd.pick(witnesses);
    });
    if (!point) return undefined;
    const [from, to] = [encoding.decode(point), encoding.decode(point, true)];
    const interpreter = new Interpreter(from, new Interpreter(to));
    if (!demands.every((demand) => interpreter.holds(demand)))
      throw new Error('A counterexample to induction does not replay.');
    const indices = variables.map((variable) => (copies.get(variable) as Variable).index);
    return { before: indices.map((index) => from[index]), after: indices.map((index) => to[index]) };
  }
}
