import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { type Expression, MAY_FAULT } from '../model/expression';
import { conditionsOf } from '../model/formula';
import { type Constraint, type Model, type Property, unchangedBy } from '../model/model';
import type { Problem } from '../model/problem';
import type { Variable } from '../model/variable';
import { Branch } from './branch';
import { Compiler } from './compiler';
import { Encoding } from './encoding';
import { describeFault } from './faults';
import { staticOrder } from './order';
import { Relation } from './relation';

/** The model has errors of meaning, which only its BDDs show. */
export class MeaningError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
  }
}

/** A model as BDDs. Its handles last as long as the manager. */
export class Machine {
  readonly encoding: Encoding;
  readonly initial: Bdd;
  readonly relation: Relation;
  /** The fairness constraints, over the state and the inputs. */
  readonly justice: readonly Bdd[];
  /** What makes a valuation of the bits a state: the variables' types and the model's invariants. */
  private readonly stateConditions: readonly Bdd[];
  private allStates?: Bdd;

  /** Throws `MeaningError`. */
  constructor(
    readonly bdd: BddManager,
    readonly model: Model,
  ) {
    this.encoding = new Encoding(bdd, model.variables, staticOrder(model));
    const built = bdd.discarding(() => this.build());
    this.initial = bdd.keep(built.initial);
    this.justice = built.justice.map((f) => bdd.keep(f));
    this.stateConditions = built.stateConditions.map((f) => bdd.keep(f));
    this.relation = new Relation(bdd, built.branches);
    bdd.protect(() => built.branches.flatMap((branch) => branch.handles()));
  }

  /** Every state, reachable or not. */
  get states(): Bdd {
    this.allStates ??= this.bdd.keep(this.bdd.discarding(() => this.bdd.andAll(this.stateConditions)));
    return this.allStates;
  }

  /** Where a Boolean expression holds. It must have passed `faultsOf`. */
  truth(expression: Expression): Bdd {
    return this.bdd.scope(() => new Compiler(this.encoding).truth(expression));
  }

  /** The errors of meaning in properties. */
  faultsOf(properties: readonly Property[]): Problem[] {
    return this.bdd.discarding(() => {
      const compiler = new Compiler(this.encoding);
      return properties
        .flatMap(({ formula }) => (formula ? conditionsOf(formula) : []))
        .filter((expression) => expression.uses & MAY_FAULT)
        .flatMap((expression) => describeFault(this.encoding, expression, compiler.term(expression).fault) ?? []);
    });
  }

  private build(): { initial: Bdd; justice: Bdd[]; stateConditions: Bdd[]; branches: Branch[] } {
    const { bdd, model, encoding } = this;
    const problems: Problem[] = [];
    const actions = model.interleaving?.actions ?? [];
    // The compiler's intermediate results go before clustering, which may sift.
    const [initial, invariants, transitions, justice, , ...ownConjuncts] = bdd
      .discarding(() => {
        const compiler = new Compiler(encoding);
        const compile = (constraints: readonly Constraint[], jointly = false): Bdd[] =>
          this.compile(compiler, constraints, jointly, problems);
        return [
          compile(model.initial, true),
          compile(model.invariants, true),
          compile(model.transitions),
          model.justice.map((constraint) => bdd.andAll(compile([constraint]))),
          compile(model.compassion.flat()),
          ...actions.map((action) => compile(action.constraints)),
        ];
      })
      .map((handles) => handles.map((f) => bdd.hold(f)));
    problems.push(...this.faultsOf(model.properties));
    if (problems.length > 0) throw new MeaningError(problems);

    const domains = (variables: readonly Variable[]): Bdd[] =>
      variables.map((variable) => encoding.domain(variable)).filter((f) => f !== TRUE);
    const stateDomains = domains(model.variables.filter(({ role }) => role !== 'input'));
    const stateConditions = [...stateDomains, ...invariants];
    const common = [...transitions, ...domains(model.variables.filter(({ role }) => role === 'input'))];
    const onArrival = stateConditions.map((f) => ({ primed: encoding.primed(f), bits: bdd.support(f) }));
    const branch = (own: readonly Bdd[], unchanged: ReadonlySet<Variable>, selection: Bdd): Branch => {
      const changes = (variable: Variable): boolean => variable.role === 'state' && !unchanged.has(variable);
      // A condition on variables that do not change held before the step, so it holds after it.
      const atRisk = onArrival.filter(({ bits }) => bits.some((bit) => changes(encoding.owners[bit].variable)));
      return new Branch(
        encoding,
        [...own, ...common, ...atRisk.map(({ primed }) => primed)],
        model.variables.filter(changes),
        selection,
      );
    };
    const selector = model.interleaving?.selector;
    const branches = selector
      ? actions.map((action, i) =>
          branch(ownConjuncts[i], new Set(unchangedBy(model, action)), encoding.hasValue(selector, action.name)),
        )
      : [branch([], new Set(), TRUE)];
    const start = bdd.fold(invariants, bdd.andAll([...initial, ...stateDomains]), (f, invariant) =>
      bdd.and(f, invariant),
    );
    return { initial: start, justice, stateConditions, branches };
  }

  /** `jointly` reads the constraints as one conjunction, in which one that fails excuses another's fault. */
  private compile(
    compiler: Compiler,
    constraints: readonly Constraint[],
    jointly: boolean,
    problems: Problem[],
  ): Bdd[] {
    const { bdd } = this;
    const conditions = constraints.map(({ expression }) => compiler.condition(expression));
    for (const [i, { expression }] of constraints.entries()) {
      let { fault } = conditions[i];
      if (fault !== FALSE && jointly) {
        // A value outside the variable's type is never excused.
        const misfit =
          expression.operator === 'assign' ? bdd.and(fault, not(compiler.term(expression.operands[1]).fault)) : FALSE;
        const unexcused = bdd.fold(conditions, fault, (rest, other) =>
          bdd.and(rest, bdd.or(other.fault, bdd.andAll(other.conjuncts))),
        );
        fault = bdd.or(misfit, unexcused);
      }
      const problem = bdd.discarding(() => describeFault(this.encoding, expression, fault));
      if (problem) problems.push(problem);
    }
    return conditions.flatMap((condition) => condition.conjuncts);
  }
}
