// A model as a sequential circuit whose outputs rise exactly where its invariants are broken.
import { type Expression, isAboutSteps, MAY_FAULT } from '../model/expression';
import { assigned, type Constraint, type Model, unchangedBy } from '../model/model';
import { readsNext } from '../model/totality';
import type { Variable } from '../model/variable';
import { Aig } from './aig';
import { FALSE, type Literal, not, TRUE } from './algebra';
import { bitCount, codeOf, isValidCode } from './codes';
import { Translator } from './translator';
import { constantVector, Vectors } from './vectors';

export interface Signal {
  readonly name: string;
  /** An input of the graph. */
  readonly literal: Literal;
}

export interface Latch extends Signal {
  readonly initial: boolean;
  readonly next: Literal;
  /** Absent for the two that are high once a legal path is under way. */
  readonly bit?: { readonly variable: Variable; readonly position: number };
}

export interface SequentialCircuit {
  readonly aig: Aig;
  readonly inputs: readonly Signal[];
  readonly latches: readonly Latch[];
  /** For each invariant: high in cycle k if a path of k steps ends in a state, or before a step, that breaks it. */
  readonly bad: readonly Literal[];
  /** For each invariant: its value in this cycle. */
  readonly values: readonly Literal[];
  /** High while the cycles so far are a path of the model. */
  readonly isLegal: Literal;
  /** Those that have latches. The other variables of a state are functions of them. */
  readonly stateVariables: readonly Variable[];
  /** By a variable's index: its code in this cycle, from the lowest bit. */
  readonly bitsOf: readonly (readonly Literal[])[];
}

function bitName({ name, type }: Variable, position: number): string {
  return type.kind === 'boolean' ? name : `${name}[${position}]`;
}

/** The assignments among `constraints` that `isFunction` accepts, by their variables. */
function functionsIn(
  constraints: readonly Constraint[],
  isFunction: (value: Expression) => boolean,
): Map<Variable, Constraint> {
  return new Map(
    constraints.flatMap((constraint) => {
      const { expression } = constraint;
      return expression.operator === 'assign' && isFunction(expression.operands[1])
        ? [[expression.variable, constraint] as const]
        : [];
    }),
  );
}

/**
 * A variable with a constant initial value and a function for its next is plain latches. Any other value is guessed by
 * inputs, and a latch remembers whether all guesses so far have met the constraints. So the circuit needs no constraints
 * of its own, and a path that ends in a deadlock still refutes an invariant.
 */
class CircuitBuilder {
  private readonly aig = new Aig();
  private readonly inputs: Signal[] = [];
  private readonly latches: Latch[] = [];
  private readonly vectors = new Vectors(this.aig);
  /** The model is translated over placeholders for each variable's current and next bits. */
  private readonly current: Literal[][];
  private readonly following: Literal[][];
  /** By node: what stands for a placeholder, which may read others. */
  private readonly wiring: Literal[] = [];
  private readonly wired = this.aig.copier(this.aig, (input) => input, this.wiring);
  private readonly primed: (f: Literal) => Literal;
  private readonly translator: Translator;
  /** Low in the first cycle alone. */
  private readonly started = this.aig.input();

  constructor(private readonly model: Model) {
    const { aig } = this;
    const placeholders = (): Literal[][] => {
      // A cone of influence has only some of the indices.
      const bits: Literal[][] = [];
      for (const variable of model.variables)
        bits[variable.index] = Array.from({ length: bitCount(variable) }, () => aig.input());
      return bits;
    };
    this.current = placeholders();
    this.following = placeholders();
    const nextOf = new Map(this.current.flatMap((bits, i) => bits.map((bit, k) => [bit, this.following[i][k]])));
    this.primed = aig.copier(aig, (bit) => nextOf.get(bit) as Literal);
    this.translator = new Translator(aig, { code: (variable) => this.code(variable), primed: this.primed });
  }

  build(invariants: readonly Expression[]): SequentialCircuit {
    const { aig, model, started, wired } = this;
    const resets = functionsIn(model.initial, ({ operator }) => operator === 'constant');
    const updates = functionsIn(model.transitions, ({ isSet }) => !isSet);
    // With next values in assignments these may form a cycle, and an INVAR may excuse one that has no value.
    const [mayCycle, mayExcuse] = [readsNext(model), !model.invariants.every(assigned)];
    const definitions = functionsIn(
      model.invariants.filter((constraint) => assigned(constraint)?.role === 'state'),
      ({ isSet, uses }) => !isSet && !mayCycle && !(mayExcuse && uses & MAY_FAULT),
    );
    for (const [variable, { expression }] of definitions) {
      const bits = this.translator.codeOf(variable, expression.operands[1]);
      this.wire(this.current, variable, bits);
      this.wire(this.following, variable, bits.map(this.primed));
    }
    const stateVariables = model.variables.filter(
      (variable) => variable.role !== 'input' && !definitions.has(variable),
    );
    const inputVariables = model.variables.filter(({ role }) => role === 'input');
    for (const variable of inputVariables)
      this.wire(
        this.current,
        variable,
        this.guess(variable, (name) => name),
      );
    const stored = stateVariables.map((variable) => this.wireCurrent(variable, resets.get(variable)));
    for (const variable of stateVariables)
      this.wire(this.following, variable, this.nextBits(variable, updates.get(variable)));
    for (const [i, { index }] of stateVariables.entries())
      for (const [position, latch] of stored[i].entries())
        this.latches.push({ ...latch, next: wired(this.following[index][position]) });

    const without = (constraints: readonly Constraint[], functions: Map<Variable, Constraint>): Constraint[] => {
      const wiredIn = new Set(functions.values());
      return constraints.filter((constraint) => !wiredIn.has(constraint));
    };
    const isState = aig.and(this.areValid(stateVariables), this.allHold(without(model.invariants, definitions)));
    const isStep = aig.andAll([
      this.areValid(inputVariables),
      this.allHold(without(model.transitions, updates)),
      this.actionsHold(),
      this.primed(isState),
    ]);
    const isInitial = wired(this.allHold(without(model.initial, resets)));
    const wasLegal = aig.input();
    const isLegal = aig.andAll([wasLegal, wired(isState), aig.or(started, isInitial)]);
    const goesOn = aig.and(isLegal, wired(isStep));
    const bad = invariants.map((invariant) =>
      aig.and(isAboutSteps(invariant) ? goesOn : isLegal, not(wired(this.translator.truth(invariant)))),
    );
    this.latches.push(
      { name: '(started)', literal: started, initial: false, next: TRUE },
      { name: '(legal)', literal: wasLegal, initial: true, next: goesOn },
    );
    return {
      aig,
      inputs: this.inputs,
      latches: this.latches,
      bad,
      values: invariants.map((invariant) => wired(this.translator.truth(invariant))),
      isLegal,
      stateVariables,
      bitsOf: this.current.map((bits) => bits.map(wired)),
    };
  }

  private code({ index }: Variable): Literal[] {
    return [...this.current[index], FALSE];
  }

  private wire(placeholders: readonly Literal[][], { index }: Variable, bits: readonly Literal[]): void {
    for (const [position, bit] of bits.entries()) this.wiring[placeholders[index][position] >> 1] = bit;
  }

  private guess(variable: Variable, naming: (bit: string) => string): Literal[] {
    return this.current[variable.index].map((_, position) => {
      const literal = this.aig.input();
      this.inputs.push({ name: naming(bitName(variable, position)), literal });
      return literal;
    });
  }

  /** Gives a state variable its latches. Without a constant to start from, its first value bypasses them. */
  private wireCurrent(variable: Variable, reset?: Constraint): Omit<Latch, 'next'>[] {
    const { aig } = this;
    const start = reset?.expression.operands[1];
    const code = start?.operator === 'constant' ? codeOf(variable, start.value) : 0n;
    const latches = this.current[variable.index].map((_, position) => ({
      name: bitName(variable, position),
      bit: { variable, position },
      literal: aig.input(),
      initial: ((code >> BigInt(position)) & 1n) === 1n,
    }));
    const first = reset ? undefined : this.guess(variable, (name) => `init(${name})`);
    const bits = latches.map(({ literal }, position) =>
      first ? aig.ite(this.started, literal, first[position]) : literal,
    );
    this.wire(this.current, variable, bits);
    return latches;
  }

  private nextBits(variable: Variable, update?: Constraint): Literal[] {
    if (variable.role === 'frozen') return this.current[variable.index];
    if (!update) return this.guess(variable, (name) => `next(${name})`);
    return this.translator.codeOf(variable, update.expression.operands[1]);
  }

  private areValid(variables: readonly Variable[]): Literal {
    return this.aig.andAll(variables.map((variable) => isValidCode(this.aig, variable, () => this.code(variable))));
  }

  private allHold(constraints: readonly Constraint[]): Literal {
    return this.aig.andAll(constraints.map(({ expression }) => this.translator.truth(expression)));
  }

  /** The selected action's constraints hold, and what it does not write stays as it is. */
  private actionsHold(): Literal {
    const { aig, model, vectors } = this;
    if (!model.interleaving) return TRUE;
    const { selector, actions } = model.interleaving;
    const stays = this.following.map((bits, index) => vectors.equal([...this.current[index], FALSE], [...bits, FALSE]));
    const conditions = actions.map((action, i) => {
      const frame = aig.andAll(unchangedBy(model, action).map(({ index }) => stays[index]));
      const isSelected = vectors.equal(this.code(selector), constantVector(BigInt(i)));
      return aig.or(not(isSelected), aig.and(frame, this.allHold(action.constraints)));
    });
    return aig.andAll(conditions);
  }
}

/** The model must have no error of meaning. Fairness plays no part in an invariant, and is left out. */
export function sequentialCircuitOf(model: Model, invariants: readonly Expression[]): SequentialCircuit {
  return new CircuitBuilder(model).build(invariants);
}
