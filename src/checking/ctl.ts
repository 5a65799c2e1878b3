import { type Bdd, type BddManager, FALSE, not, TRUE } from '../bdd';
import { type Formula, temporalOperands } from '../model/formula';
import { foldUp } from '../model/recursion';
import { Compiler } from '../symbolic/compiler';
import type { Machine } from '../symbolic/machine';
import { BoundedPaths } from './bounded';
import { type Equation, solve } from './fixpoint';

/**
 * CTL under fairness. Path quantifiers range over fair infinite paths, so with no fairness constraints they still pass
 * over dead ends. Every set is exact within `universe`, which must be closed under steps: all states, or the
 * reachable ones.
 */
export class Ctl {
  readonly bdd: BddManager;
  private fairStates?: Bdd;

  constructor(
    readonly machine: Machine,
    readonly universe: Bdd,
  ) {
    this.bdd = machine.bdd;
  }

  /** The states that start a fair path. */
  get fair(): Bdd {
    this.fairStates ??= this.bdd.keep(this.bdd.discarding(() => this.fairCycles(this.universe)));
    return this.fairStates;
  }

  /** The predecessors of `states`, fair or not. */
  predecessors(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.bdd.and(this.universe, this.machine.relation.preimage(states, condition));
  }

  /** μZ. g ∨ (f ∧ EX Z), fair or not. */
  reaching(f: Bdd, g: Bdd): Equation {
    const within = this.bdd.and(f, this.universe);
    return { kind: 'least', start: g, step: (newest) => this.bdd.and(within, this.machine.relation.preimage(newest)) };
  }

  EX(f: Bdd): Bdd {
    return this.bdd.scope(() => this.predecessors(this.bdd.and(f, this.fair)));
  }

  EU(f: Bdd, g: Bdd): Bdd {
    return this.bdd.scope(() => solve(this.bdd, this.reaching(f, this.bdd.and(g, this.fair))));
  }

  EG(f: Bdd): Bdd {
    return this.bdd.scope(() => {
      const start = this.bdd.and(f, this.fair);
      return start === this.fair ? start : this.fairCycles(start);
    });
  }

  /** A [f U g] = ¬(E [¬g U ¬f ∧ ¬g] ∨ EG ¬g) */
  AU(f: Bdd, g: Bdd): Bdd {
    const { bdd } = this;
    return bdd.scope(() => not(bdd.or(this.EU(not(g), bdd.and(not(f), not(g))), this.EG(not(g)))));
  }

  /** The states that satisfy a formula. `known` receives each subformula's, held in the current scope. */
  satisfying(formula: Formula, known: Map<Formula, Bdd> = new Map()): Bdd {
    const compiler = new Compiler(this.machine.encoding);
    const evaluate = (part: Formula, operands: Bdd[]): Bdd =>
      part.expression ? compiler.truth(part.expression) : this.bdd.scope(() => this.apply(part, operands));
    return foldUp(formula, known, evaluate, temporalOperands);
  }

  /** The outermost operator of `formula`, on its operands' sets. */
  apply(formula: Formula, operands: readonly Bdd[]): Bdd {
    const { bdd } = this;
    const [f, g] = operands;
    if (formula.bounds) {
      const exists = new BoundedPaths(this, formula, operands, false).layer(0);
      return formula.operator[0] === 'A' ? not(exists) : exists;
    }
    switch (formula.operator) {
      case 'not':
        return not(f);
      case 'and':
        return bdd.andAll(operands);
      case 'or':
        return bdd.orAll(operands);
      case 'xor':
        return bdd.xor(f, g);
      case 'iff':
        return bdd.iff(f, g);
      case 'implies':
        return bdd.or(not(f), g);
      case 'EX':
        return this.EX(f);
      case 'AX':
        return not(this.EX(not(f)));
      case 'EF':
        return this.EU(TRUE, f);
      case 'AG':
        return not(this.EU(TRUE, not(f)));
      case 'EG':
        return this.EG(f);
      case 'AF':
        return not(this.EG(not(f)));
      case 'EU':
        return this.EU(f, g);
      case 'AU':
        return this.AU(f, g);
      default:
        throw new Error(`${formula.operator} is no CTL operator.`);
    }
  }

  /**
   * Emerson and Lei's νZ. f ∧ ⋀ₖ E [Z U Z ∧ EXₖ Z], where EXₖ takes a step that meets the k-th fairness constraint.
   * With no constraints it is νZ. f ∧ EX Z.
   */
  private fairCycles(f: Bdd): Bdd {
    const { bdd } = this;
    const { relation, justice } = this.machine;
    const stepping = (Z: Bdd, condition: Bdd): Bdd => (Z === FALSE ? Z : bdd.and(Z, relation.preimage(Z, condition)));
    const meeting = (Z: Bdd, constraint: Bdd): Bdd => solve(bdd, this.reaching(Z, stepping(Z, constraint)));
    const step = (Z: Bdd): Bdd => (justice.length === 0 ? stepping(Z, TRUE) : bdd.fold(justice, Z, meeting));
    return solve(bdd, { kind: 'greatest', start: f, step });
  }
}
