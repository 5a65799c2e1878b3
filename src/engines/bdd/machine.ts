import { type Bdd, type BddManager, Roots, TRUE } from '../../bdd';
import type { Expression } from '../../model/expression';
import { assigned, type Constraint, type Model, type Steps, stepConstraints } from '../../model/model';
import { formatDomain } from '../../model/variable';
import { Compiler } from './compiler';
import type { Encoding } from './encoding';
import type { Conjunct } from './image/branch';
import { buildBranches, type Compiled, stepsOf } from './image/branches';
import { Relation } from './image/relation';
import type { Methods } from './methods';
import { encodingOf } from './order/order';

function conjoinInitial(bdd: BddManager, initial: readonly Bdd[], stateConditions: readonly Bdd[]): Bdd {
  return bdd.scope(() => {
    // The initial values come first, since they usually make the other conditions trivial.
    const start = bdd.andAll(initial);
    return bdd.andAll([start, ...stateConditions.map((f) => bdd.restrict(f, start))]);
  });
}

/** The initial states, without building a relation. */
export function initialStates(encoding: Encoding, { initial, invariants, variables }: Model): Bdd {
  const compiler = new Compiler(encoding);
  const compile = (constraints: readonly Constraint[]): Bdd[] =>
    constraints.flatMap(({ expression }) => compiler.condition(expression).conjuncts);
  const domains = variables.filter(({ role }) => role !== 'input').map((variable) => encoding.domain(variable));
  return conjoinInitial(encoding.bdd, compile(initial), [...domains, ...compile(invariants)]);
}

/** A model without errors of meaning, as BDDs. Its handles last until its `roots` are released. */
export class Machine {
  readonly roots: Roots;
  readonly encoding: Encoding;
  readonly initial: Bdd;
  readonly relation: Relation;
  /** The fairness constraints, over the state and the inputs. */
  readonly justice: readonly Bdd[];
  /** What makes a valuation of the bits a state: the variables' types and the model's invariants. */
  private readonly stateConditions: readonly Bdd[];
  private allStates?: Bdd;
  private factorMachine?: Machine;

  /** `shared` lets a cone or a product of a model use that model's BDD variables. */
  constructor(
    readonly bdd: BddManager,
    readonly model: Model,
    readonly methods: Methods = {},
    shared: Encoding = encodingOf(bdd, model, methods),
    owner?: Roots,
  ) {
    this.encoding = shared.restrictedTo(model.variables);
    const steps = stepsOf(model, methods);
    const { initial, justice, stateConditions, branches } = bdd.discarding(() => {
      const compiled = this.compile(steps);
      const relations = (conjuncts: readonly Conjunct[]): Bdd[] => conjuncts.map(({ relation }) => relation);
      const conditions = relations([...compiled.domains, ...compiled.of(model.invariants)]);
      const start = conjoinInitial(bdd, relations(compiled.of(model.initial)), conditions);
      return {
        initial: start,
        justice: model.justice.map((constraint) => bdd.andAll(relations(compiled.of([constraint])))),
        stateConditions: conditions,
        branches: buildBranches(this.encoding, model, steps, compiled, start, methods),
      };
    });
    this.initial = initial;
    this.justice = justice;
    this.stateConditions = stateConditions;
    this.relation = new Relation(bdd, branches);
    this.roots = new Roots(bdd, owner);
    this.roots.track(() => [
      initial,
      ...justice,
      ...stateConditions,
      ...branches.flatMap((branch) => branch.handles()),
    ]);
  }

  /** Every state, reachable or not. */
  get states(): Bdd {
    this.allStates ??= this.roots.keep(this.bdd.discarding(() => this.bdd.andAll(this.stateConditions)));
    return this.allStates;
  }

  /** For a product with a tableau: the machine of the model without it, over the same BDD variables. */
  get factor(): Machine | undefined {
    const { factor } = this.model;
    if (factor) this.factorMachine ??= new Machine(this.bdd, factor, this.methods, this.encoding, this.roots);
    return this.factorMachine;
  }

  /** Never builds the set of all states just to tell. */
  isAllStates(states: Bdd): boolean {
    return states === this.allStates;
  }

  /** Where a Boolean expression holds. It must have no error of meaning. */
  truth(expression: Expression): Bdd {
    return this.bdd.scope(() => new Compiler(this.encoding).truth(expression));
  }

  private compile(steps: Steps): Compiled {
    const { bdd, model, encoding } = this;
    const constraints = [...model.initial, ...model.invariants, ...stepConstraints(steps), ...model.justice];
    // The compiler's intermediate results go before clustering, which may sift.
    const conjuncts = bdd.discarding(() => {
      const compiler = new Compiler(encoding);
      return new Map(
        constraints.map((constraint) => [constraint, compiler.condition(constraint.expression).conjuncts]),
      );
    });
    for (const relations of conjuncts.values()) for (const relation of relations) bdd.hold(relation);
    const of = (some: readonly Constraint[]): Conjunct[] =>
      some.flatMap((constraint) =>
        (conjuncts.get(constraint) as Bdd[]).map((relation) => ({
          name: constraint.name,
          relation,
          defines: assigned(constraint),
        })),
      );
    const domains = (ofInputs: boolean): Conjunct[] =>
      model.variables
        .filter(({ role }) => (role === 'input') === ofInputs)
        .map((variable) => ({ variable, relation: encoding.domain(variable) }))
        .filter(({ relation }) => relation !== TRUE)
        .map(({ variable, relation }) => ({
          name: `${variable.name} : ${formatDomain(variable).slice(0, 40)}`,
          defines: variable,
          relation,
        }));
    return { of, domains: domains(false), inputConditions: domains(true) };
  }
}
