import type { Expression } from './expression';
import type { Formula } from './formula';
import { conditionsOf } from './formula';
import type { Span } from './problem';
import type { Variable } from './variable';

/** A named Boolean condition: one assignment, or one INIT, INVAR, TRANS or FAIRNESS. */
export interface Constraint {
  readonly name: string;
  readonly instance: string;
  readonly expression: Expression;
  readonly span: Span;
}

/** One of several interleaved ways to take a step. */
export interface Action {
  readonly name: string;
  /** The instance that declares it. */
  readonly instance?: string;
  /** Set on the action that lets a deadlocked state loop on itself. */
  readonly stutters?: boolean;
  readonly constraints: readonly Constraint[];
  /** A variable that only other actions write keeps its value. One that no action writes is free. */
  readonly writes: readonly Variable[];
}

export interface Interleaving {
  /** An input whose values are the actions' names, in their order. */
  readonly selector: Variable;
  readonly actions: readonly Action[];
}

export interface Instance {
  /** Empty for the root. */
  readonly path: string;
  readonly module: string;
  readonly parent?: Instance;
  readonly span: Span;
}

export type PropertyKind = 'ctl' | 'ltl' | 'invar' | 'compute' | 'psl' | 'justice' | 'mu' | 'hazard';

export interface Property {
  readonly kind: PropertyKind;
  readonly instance: string;
  readonly name?: string;
  readonly text: string;
  /** Absent for PSL, which is not read, and for `hazard`, which is about the model's gates. A `justice` is LTL. */
  readonly formula?: Formula;
  readonly span: Span;
}

/** A gate with unbounded delay. It is excited while its output differs from `value`. */
export interface Gate {
  readonly name: string;
  readonly output: Variable;
  readonly value: Expression;
  readonly span: Span;
}

export interface Parameter {
  readonly name: string;
  readonly value: string;
  /** An integer's range, or the names to choose from. */
  readonly domain: { readonly min: number; readonly max: number } | readonly string[];
  readonly span: Span;
}

/** A fairness constraint that is a CTL formula. It is evaluated without fairness. */
export interface TemporalJustice {
  readonly name: string;
  readonly formula: Formula;
  readonly span: Span;
}

/** The one form that every language becomes. */
export interface Model {
  readonly variables: readonly Variable[];
  readonly instances: readonly Instance[];
  readonly initial: readonly Constraint[];
  /** What holds in every state: a valuation that breaks one is no state. */
  readonly invariants: readonly Constraint[];
  /** What holds on every step, whichever action takes it. */
  readonly transitions: readonly Constraint[];
  readonly interleaving?: Interleaving;
  /** A fair path meets each of these on infinitely many steps. They may read inputs. */
  readonly justice: readonly Constraint[];
  readonly compassion: readonly (readonly [Constraint, Constraint])[];
  readonly temporalJustice?: readonly TemporalJustice[];
  /** In a product with a tableau: the model without it. The tableau rules out paths, and `temporalJustice` speaks of all. */
  readonly factor?: Model;
  readonly properties: readonly Property[];
  readonly parameters?: readonly Parameter[];
  readonly gates?: readonly Gate[];
  /** As in a netlist, what reads inputs is shown by a state with its inputs, and a trace needs no state after it. */
  readonly mealy?: boolean;
  /** Where a stuck state loops on itself: the states that are still reported as deadlocks. */
  readonly stuck?: Expression;
  /** The stated variable order. The variables of one group have their bits interleaved; unlisted ones follow. */
  readonly order?: readonly (readonly Variable[])[];
  /** The stated partition: which constraints of a step to join, in the order of the product. Unlisted ones follow. */
  readonly partition?: readonly (readonly Constraint[])[];
  /** The definitions that are read from outside, each with the path of the instance that offers it. */
  readonly summaries?: ReadonlyMap<Expression, string>;
}

/** What a model's steps are made of. Actions that have been recognized in a disjunction have no selector. */
export interface Steps extends Pick<Model, 'variables' | 'transitions'> {
  readonly interleaving?: Pick<Interleaving, 'actions'> & Partial<Interleaving>;
}

/** Every constraint on a step, the actions' too. */
export function stepConstraints({ transitions, interleaving }: Steps): Constraint[] {
  return [...transitions, ...(interleaving?.actions.flatMap((action) => action.constraints) ?? [])];
}

/** The variables that keep their values while `action` takes a step. */
export function unchangedBy(model: Steps, action?: Action): Variable[] {
  const written = new Set(model.interleaving?.actions.flatMap((other) => other.writes));
  for (const variable of action?.writes ?? []) written.delete(variable);
  return model.variables.filter((variable) => variable.role === 'frozen' || written.has(variable));
}

/**
 * The variable that a constraint assigns, if it is an assignment. A front end sees to it that the assignments of the
 * first state have no cycle, nor those of one step's next values, nor those that hold in every state.
 */
export function assigned({ expression }: Constraint): Variable | undefined {
  return expression.operator === 'assign' ? expression.variable : undefined;
}

/** Every expression of a model, with the conditions in its formulas. */
export function expressionsOf(model: Model): Expression[] {
  const { initial, invariants, justice, compassion, properties, temporalJustice = [], gates = [] } = model;
  const constraints = [...initial, ...invariants, ...stepConstraints(model), ...justice, ...compassion.flat()];
  return [
    ...constraints.map(({ expression }) => expression),
    ...[...properties, ...temporalJustice].flatMap(({ formula }) => (formula ? conditionsOf(formula) : [])),
    ...gates.map(({ value }) => value),
  ];
}

/** Whether a property speaks of single paths, as LTL does. */
export function isLinear({ kind }: { readonly kind: string }): boolean {
  return kind === 'ltl' || kind === 'justice';
}
