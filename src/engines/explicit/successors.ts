// Lists the initial states, and a state's successors, by trying values for what the constraints turn out to read.
import { sizeOf } from '../../bits/codes';
import { type Expression, isAboutSteps, USES_INPUT, USES_NEXT } from '../../model/expression';
import { conditionsOf } from '../../model/formula';
import { type Action, type Constraint, type Model, stepConstraints, unchangedBy } from '../../model/model';
import { walk } from '../../model/recursion';
import { boundsOf } from '../../model/types';
import type { Variable } from '../../model/variable';
import { type Evaluate, Evaluator, type Offer, tooLarge, UNSET } from './evaluator';
import { TUNING } from './tuning';

/** A constraint, read in the current state or in the next. */
interface Condition {
  readonly expression: Expression;
  readonly offset: number;
}

/** One that gives a slot its values is tried that way, unless the slot has been set already. */
interface Instruction {
  readonly holds: Evaluate;
  readonly definition?: { readonly slot: number; readonly offer: Offer };
}

interface Program {
  readonly instructions: readonly Instruction[];
  /** The indices of the variables that keep their values. */
  readonly unchanged: readonly number[];
}

function conditionsIn(constraints: readonly Constraint[], offset: number): Condition[] {
  const isConjunction = ({ operator }: Expression): boolean => operator === 'and';
  const roots = constraints.map(({ expression }) => expression);
  const parts = [...walk(roots, (part) => (isConjunction(part) ? part.operands : []))];
  return parts.filter((part) => !isConjunction(part)).map((expression) => ({ expression, offset }));
}

export class Successors {
  readonly evaluator: Evaluator;
  readonly stateVariables: readonly Variable[];
  readonly inputs: readonly Variable[];
  private readonly byIndex: Variable[] = [];
  private readonly domains: (readonly number[])[] = [];
  private readonly programs: Program[];
  private instructions: readonly Instruction[] = [];
  private onSolution: () => void = () => {};
  private lastStep = 0;

  constructor(private readonly model: Model) {
    const { variables, invariants, interleaving, properties, justice } = model;
    this.evaluator = new Evaluator(variables);
    const { evaluator } = this;
    this.stateVariables = variables.filter(({ role }) => role !== 'input');
    this.inputs = variables.filter(({ role }) => role === 'input');
    for (const variable of variables) this.byIndex[variable.index] = variable;
    for (const { expression } of [...model.initial, ...invariants, ...stepConstraints(model), ...justice])
      evaluator.admit(expression);
    // An input that nothing reads on a step may have any one value, unless a property or fairness looks at it.
    const looking = [
      ...justice.map(({ expression }) => expression),
      ...properties.flatMap(({ formula }) => (formula ? conditionsOf(formula) : [])),
    ];
    const seen = [...walk(looking, (node) => (node.uses & USES_INPUT ? node.operands : []))].flatMap((node) =>
      node.operator === 'variable' && this.inputs.includes(node.variable) ? node.variable : [],
    );
    const programOf = (action?: Action): Program => {
      const own = conditionsIn([...model.transitions, ...(action?.constraints ?? [])], 0);
      const instructions = this.assemble([...own, ...conditionsIn(invariants, evaluator.next)], seen);
      return { instructions, unchanged: unchangedBy(model, action).map(({ index }) => index) };
    };
    this.programs = interleaving?.actions.map(programOf) ?? [programOf()];
  }

  /** Calls `onSolution` with each initial state in the next state's slots. */
  listInitial(onSolution: () => void): void {
    const { model, evaluator } = this;
    const conditions = conditionsIn([...model.initial, ...model.invariants], evaluator.next);
    this.run(this.assemble(conditions, []), onSolution);
  }

  /** The same for each step from the state that is in its slots. Inputs that do not matter stay unset. */
  listSteps(onSolution: () => void): void {
    const { values, next } = this.evaluator;
    const selector = this.model.interleaving?.selector;
    for (const [i, { instructions, unchanged }] of this.programs.entries()) {
      values.fill(UNSET, next);
      for (const { index } of this.inputs) values[index] = UNSET;
      if (selector) values[selector.index] = this.domainOf(selector.index)[i];
      for (const index of unchanged) values[next + index] = values[index];
      this.run(instructions, onSolution);
    }
  }

  firstValueOf({ values, type }: Variable): number {
    return this.evaluator.numberOf(values?.[0] ?? boundsOf(type)?.min ?? 0n);
  }

  private domainOf(slot: number): readonly number[] {
    const variable = this.byIndex[slot % this.evaluator.next];
    if (!this.domains[variable.index]) {
      if (sizeOf(variable) > TUNING.mostValuesToTry) throw tooLarge();
      const first = this.firstValueOf(variable);
      this.domains[variable.index] =
        variable.values?.map((value) => this.evaluator.numberOf(value)) ??
        Array.from({ length: Number(sizeOf(variable)) }, (_, code) => first + code);
    }
    return this.domains[variable.index];
  }

  /** `x := e`, `x = e` and `x in e` define x, if it belongs to the state that is being made. */
  private slotDefinedBy({ expression: { operator, operands }, offset }: Condition): number | undefined {
    if (operator !== 'assign' && operator !== 'equal' && operator !== 'in') return undefined;
    const isNext = operands[0].operator === 'next';
    const target = isNext ? operands[0].operands[0] : operands[0];
    return target.operator === 'variable' && (isNext || offset > 0)
      ? this.evaluator.next + target.variable.index
      : undefined;
  }

  /** Each condition comes after the definitions of what it reads, and those that only test come as early as that allows. */
  private assemble(conditions: readonly Condition[], inputs: readonly Variable[]): Instruction[] {
    const { evaluator } = this;
    const definitions = new Map<number | undefined, Condition>();
    for (const condition of conditions) {
      const slot = this.slotDefinedBy(condition);
      if (slot !== undefined && (!definitions.has(slot) || condition.expression.operator === 'assign'))
        definitions.set(slot, condition);
    }
    const isDefinition = (condition: Condition): boolean =>
      definitions.get(this.slotDefinedBy(condition)) === condition;
    const instructions: Instruction[] = [];
    const placed = new Set<Condition>();
    const visited = [new Set<Expression>(), new Set<Expression>()];
    const place = (condition: Condition): void => {
      if (placed.has(condition)) return;
      placed.add(condition);
      const { expression, offset } = condition;
      const needed: Condition[] = [];
      const pending: [Expression, boolean][] = [[expression, offset > 0]];
      for (const [node, isNext] of pending) {
        if (visited[Number(isNext)].has(node) || !(isNext || node.uses & USES_NEXT)) continue;
        visited[Number(isNext)].add(node);
        const definition = node.operator === 'variable' && definitions.get(evaluator.next + node.variable.index);
        if (definition) needed.push(definition);
        for (const operand of node.operands) pending.push([operand, isNext || node.operator === 'next']);
      }
      needed.forEach(place);
      instructions.push(this.instructionOf(condition, isDefinition(condition)));
    };
    const rank = (condition: Condition): number =>
      isDefinition(condition) ? 2 : Number(condition.offset > 0 || isAboutSteps(condition.expression));
    conditions.toSorted((a, b) => rank(a) - rank(b)).forEach(place);
    const slots = [
      ...inputs.map(({ index }) => index),
      ...this.stateVariables.map(({ index }) => evaluator.next + index),
    ];
    const readers = [...new Set(slots)].filter((slot) => !definitions.has(slot)).map((slot) => evaluator.reader(slot));
    return [...instructions, ...readers.map((read) => ({ holds: () => read() | 1 }))];
  }

  private instructionOf(condition: Condition, isDefinition: boolean): Instruction {
    const { evaluator } = this;
    const { expression, offset } = condition;
    let test: Evaluate | undefined;
    const holds = (): number => {
      test ??= evaluator.compile(expression, offset);
      return test();
    };
    if (!isDefinition) return { holds };
    const slot = this.slotDefinedBy(condition) as number;
    const variable = this.byIndex[slot - evaluator.next];
    const listed = variable.values && new Set(this.domainOf(slot));
    const min = this.firstValueOf(variable);
    const max = min + Number(sizeOf(variable)) - 1;
    const offer = evaluator.compileSet(expression.operands[1], offset);
    const within: Offer = (take) =>
      offer((value) => (listed ? listed.has(value) : min <= value && value <= max) && take(value));
    return { holds, definition: { slot, offer: within } };
  }

  private run(instructions: readonly Instruction[], onSolution: () => void): void {
    this.instructions = instructions;
    this.onSolution = onSolution;
    this.lastStep = this.evaluator.steps + TUNING.stepsForAState;
    this.evaluator.stepVersion++;
    this.solve(0);
  }

  private solve(from: number): void {
    const { evaluator, instructions } = this;
    for (let at = from; at < instructions.length; at++) {
      evaluator.steps += 4;
      if (evaluator.steps > this.lastStep) throw tooLarge();
      const { holds, definition } = instructions[at];
      const defines = definition !== undefined && evaluator.values[definition.slot] === UNSET;
      const offered: number[] = [];
      if (defines) definition.offer((value) => offered.includes(value) || offered.push(value));
      const isMet = !defines && holds() !== 0;
      const { wanted } = evaluator;
      evaluator.wanted = -1;
      if (wanted >= 0) this.tryEach(wanted, this.domainOf(wanted), at);
      else if (defines) this.tryEach(definition.slot, offered, at + 1);
      if (wanted >= 0 || !isMet) return;
    }
    this.onSolution();
  }

  private tryEach(slot: number, values: readonly number[], from: number): void {
    const { evaluator } = this;
    for (const value of values) {
      evaluator.values[slot] = value;
      this.solve(from);
      evaluator.stepVersion++;
    }
    evaluator.values[slot] = UNSET;
  }
}
