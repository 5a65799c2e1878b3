// Satisfiability of CTL: Emerson and Halpern's elimination, on BDDs. A state of the tableau gives a value to each atom
// and to each EX formula, and the states that no structure can have are removed until none is left to remove.
import { type Bdd, BddManager, FALSE, not, TRUE } from '../../bdd';
import type { Literal } from '../../bits/algebra';
import type { Limits } from '../../model/limits';
import { Meter } from '../bdd/meter';
import { type Alphabet, isLetter } from './alphabet';
import { type ExistentialForm, expansion, valueAmong } from './existential-form';

/** A variable that says EX target. */
interface Demand {
  readonly asks: Bdd;
  readonly target: Bdd;
}

/** A variable's twin for the successor comes right after it. */
const twinOf = (variable: number): number => variable + 1;

class Tableau {
  /** By node of the form: the states in which it holds. */
  readonly holds: Bdd[] = [];
  readonly states: Bdd;
  private readonly demands: Demand[] = [];
  private readonly twins: number[] = [];
  private readonly steps: Bdd;
  private readonly successor: Bdd;

  constructor(
    private readonly bdd: BddManager,
    private readonly form: ExistentialForm,
    alphabet: Alphabet,
  ) {
    const atoms: Bdd[] = [];
    for (const node of form.nodes) {
      const { operator } = node;
      if (operator === 'atom') atoms[node.f] = this.newVariable();
      if (operator === 'atom' || operator === 'false') {
        this.holds.push(operator === 'atom' ? atoms[node.f] : FALSE);
        continue;
      }
      const [f, g] = [valueAmong(this.holds, node.f), valueAmong(this.holds, node.g)];
      if (operator === 'and') {
        this.holds.push(bdd.and(f, g));
        continue;
      }
      const asks = this.newVariable();
      const value = operator === 'EX' ? asks : expansion(bdd, node, f, g, asks);
      this.demands.push({ asks, target: operator === 'EX' ? f : value });
      this.holds.push(value);
    }
    for (let atom = 0; atom < alphabet.size; atom++) atoms[atom] ??= this.newVariable();
    this.successor = bdd.cube(this.twins);
    // Where EX f is false, no successor has f.
    this.steps = bdd.andAll(this.demands.map(({ asks, target }) => bdd.or(asks, not(bdd.rename(target, twinOf)))));
    this.states = this.fixpoint(isLetter(bdd, alphabet, atoms), (states) => this.survivors(states));
  }

  private newVariable(): Bdd {
    const [variable, twin] = this.bdd.addVariables(2);
    this.twins.push(twin);
    return this.bdd.variable(variable);
  }

  private fixpoint(start: Bdd, step: (value: Bdd) => Bdd): Bdd {
    for (let value = start; ; ) {
      const next = this.bdd.scope(() => step(value));
      if (next === value) return value;
      value = next;
    }
  }

  private preimage(states: Bdd): Bdd {
    return this.bdd.andExists(this.steps, this.bdd.rename(states, twinOf), this.successor);
  }

  /** The states that have a successor among `states`, and one there for each of their demands. */
  private servedBy(states: Bdd): Bdd {
    const { bdd } = this;
    return bdd.fold(this.demands, this.preimage(states), (served, { asks, target }) =>
      bdd.and(served, bdd.or(not(asks), this.preimage(bdd.and(states, target)))),
    );
  }

  /** E[f U g] must reach g on some path, and ¬EG f must reach ¬f on all. */
  private survivors(states: Bdd): Bdd {
    const { bdd, holds } = this;
    return bdd.fold(this.form.nodes.entries(), bdd.and(states, this.servedBy(states)), (left, [index, node]) => {
      if (node.operator !== 'EU' && node.operator !== 'EG') return left;
      const isUntil = node.operator === 'EU';
      const promises = bdd.and(left, isUntil ? holds[index] : not(holds[index]));
      const goal = isUntil ? valueAmong(holds, node.g) : not(valueAmong(holds, node.f));
      const kept = this.fixpoint(FALSE, (done) =>
        bdd.and(promises, bdd.or(goal, isUntil ? this.preimage(done) : this.servedBy(done))),
      );
      return bdd.and(left, bdd.ite(promises, kept, TRUE));
    });
  }
}

/** For each formula of the form: whether it holds in some state of some structure, in which every state has a successor. */
export function areSatisfiable(
  form: ExistentialForm,
  formulas: readonly Literal[],
  alphabet: Alphabet,
  limits: Limits,
): boolean[] {
  const bdd = new BddManager({ maxBytes: () => limits.bytesLeft });
  new Meter(bdd, limits);
  return bdd.discarding(() => {
    const { states, holds } = new Tableau(bdd, form, alphabet);
    return formulas.map((formula) => bdd.intersects(states, valueAmong(holds, formula)));
  });
}
