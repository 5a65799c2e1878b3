import { type Bdd, type BddManager, FALSE, not, TRUE } from '../../../bdd';
import { type Formula, temporalOperands } from '../../../model/formula';
import { foldUp, walk } from '../../../model/recursion';
import { noteShortCut } from '../../../model/short-cuts';
import { isTotal } from '../../../model/totality';
import { Compiler } from '../compiler';
import { type Equation, solve, withFixpoint } from '../fixpoint';
import type { Machine } from '../machine';
import { reachBackwards } from '../reachability/backward';
import { BoundedPaths } from './bounded';
import { ResultMemo } from './result-memo';

/** The sets that the variables of enclosing `mu` and `nu` stand for. */
export type Bindings = ReadonlyMap<string | undefined, Bdd>;

function isBinder({ operator }: Formula): boolean {
  return operator === 'mu' || operator === 'nu';
}

/** The largest subformulas that mention no bound variable. They need not be evaluated at each iteration. */
function closedParts(formula: Formula): Formula[] {
  const isOpen = new Map<Formula, boolean>();
  foldUp(formula, isOpen, (part, operands) => part.operator === 'bound' || operands.includes(true), temporalOperands);
  return [...walk([formula], (part) => (isOpen.get(part) ? part.operands : []))].filter((part) => !isOpen.get(part));
}

/**
 * CTL under fairness. Path quantifiers range over fair infinite paths, so with no fairness constraints they still pass
 * over dead ends. Every set is exact within `universe`, which must be closed under steps: all states, or the
 * reachable ones.
 */
export class Ctl {
  readonly bdd: BddManager;
  private memo?: ResultMemo;
  private fairStates?: Bdd;
  private constraints?: readonly Bdd[];

  constructor(
    readonly machine: Machine,
    readonly universe: Bdd,
    justice?: readonly Bdd[],
    /** Pairs of sets of states: a fair path that meets the first infinitely often meets the second so. Only LTL has them. */
    private readonly compassion: readonly (readonly [Bdd, Bdd])[] = [],
  ) {
    this.bdd = machine.bdd;
    this.constraints = justice;
  }

  /** The fairness constraints. Those that are CTL formulas come last, and are evaluated without fairness or tableau. */
  get justice(): readonly Bdd[] {
    const { machine, bdd } = this;
    const { temporalJustice = [] } = machine.model;
    this.constraints ??= bdd.discarding(() => {
      if (temporalJustice.length === 0) return machine.justice;
      const { factor } = machine;
      const unfair = factor ? new Ctl(factor, factor.states, []) : new Ctl(machine, this.universe, []);
      return [
        ...machine.justice,
        ...temporalJustice.map(({ formula }) => machine.roots.keep(unfair.satisfying(formula))),
      ];
    });
    return this.constraints;
  }

  /** Pre-images are simplified outside the universe, if that is fewer than all states. */
  private get care(): Bdd {
    return this.machine.isAllStates(this.universe) ? TRUE : this.universe;
  }

  /** The states that start a fair path: all, if there is no fairness and every state has a successor. */
  get fair(): Bdd {
    const { machine, universe } = this;
    if (this.fairStates === undefined && this.justice.length + this.compassion.length === 0 && isTotal(machine.model)) {
      noteShortCut('total relation');
      this.fairStates = universe;
    }
    this.fairStates ??= machine.roots.keep(this.bdd.discarding(() => this.fairCycles(universe)));
    return this.fairStates;
  }

  /** The predecessors of `states`, fair or not. */
  predecessors(states: Bdd, condition: Bdd = TRUE): Bdd {
    return this.bdd.and(this.universe, this.machine.relation.preimage(states, condition, this.care));
  }

  /** μZ. g ∨ (f ∧ EX Z), fair or not. */
  reaching(f: Bdd, g: Bdd): Equation {
    const within = this.bdd.and(f, this.universe);
    return {
      kind: 'least',
      start: g,
      step: (newest) => this.bdd.and(within, this.machine.relation.preimage(newest, TRUE, this.care)),
    };
  }

  EX(f: Bdd): Bdd {
    return this.bdd.scope(() => this.predecessors(this.bdd.and(f, this.fair)));
  }

  EU(f: Bdd, g: Bdd): Bdd {
    return this.bdd.scope(() => this.until(f, this.bdd.and(g, this.fair)));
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

  /**
   * The states that satisfy a formula. `known` receives each subformula's, held in the current scope. Under `mu` or
   * `nu`, those are the sets at the fixpoint.
   */
  satisfying(
    formula: Formula,
    known: Map<Formula, Bdd> = new Map(),
    bindings: Bindings = new Map(),
    memo?: ResultMemo,
  ): Bdd {
    const compiler = new Compiler(this.machine.encoding);
    const evaluate = (part: Formula, operands: Bdd[]): Bdd => {
      if (part.expression) return compiler.truth(part.expression);
      if (part.operator === 'bound') return bindings.get(part.name) as Bdd;
      if (!isBinder(part)) {
        const compute = (): Bdd => this.apply(part, operands);
        const operator = `${part.operator} ${part.bounds?.from} ${part.bounds?.to}`;
        return this.bdd.scope(memo ? () => memo.get(operator, operands, compute) : compute);
      }
      const value = this.bdd.scope(() => solve(this.bdd, this.binding(part, bindings)));
      this.satisfying(part.operands[0], known, new Map(bindings).set(part.name, value));
      return value;
    };
    return foldUp(formula, known, evaluate, (part) => (isBinder(part) ? [] : temporalOperands(part)));
  }

  /** `satisfying`, for a check: it reuses the results of the formula before, and of an interrupted attempt. */
  satisfyingNext(formulas: readonly Formula[], known: Map<Formula, Bdd>): void {
    if (!this.memo) {
      const memo = new ResultMemo();
      this.machine.roots.track(() => memo.handles());
      this.memo = memo;
    }
    this.memo.nextFormula();
    for (const formula of formulas) this.satisfying(formula, known, new Map(), this.memo);
  }

  /** The fixpoint of `mu` or `nu`. Its handles last as long as the current scope. */
  binding({ operator, name, operands: [body] }: Formula, bindings: Bindings): Equation {
    const { bdd, universe } = this;
    const closed = new Map<Formula, Bdd>();
    for (const part of closedParts(body)) this.satisfying(part, closed);
    const step = (Z: Bdd): Bdd =>
      bdd.and(universe, this.satisfying(body, new Map(closed), new Map(bindings).set(name, Z)));
    return { kind: 'monotone', start: operator === 'mu' ? FALSE : universe, step };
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
   * With no constraints it is νZ. f ∧ EX Z. That also follows each constraint that removes states, as in OWCTY (Fisler and others), or else a long
   * dead end would lose one state at a time. It may stop early, with too many states, once it has none of `wanted`.
   */
  fairCycles(f: Bdd, wanted: Bdd = TRUE): Bdd {
    const { bdd } = this;
    const { relation } = this.machine;
    const { justice, compassion } = this;
    const count = justice.length + compassion.length;
    const stepping = (Z: Bdd, condition: Bdd): Bdd =>
      Z === FALSE ? Z : bdd.and(Z, relation.preimage(Z, condition, this.care));
    const greatest = (start: Bdd, step: (Z: Bdd) => Bdd): Bdd =>
      withFixpoint(bdd, { kind: 'monotone', start, step }, (fixpoint) =>
        fixpoint.run(() => wanted !== TRUE && !bdd.intersects(fixpoint.value, wanted)),
      );
    const endless = (start: Bdd): Bdd => greatest(start, (Z) => stepping(Z, TRUE));
    if (count === 0) return endless(f);
    const inputs = new Set(this.machine.encoding.inputBits);
    const isOfSteps = justice.map((constraint) => bdd.support(constraint).some((bit) => inputs.has(bit)));
    // Every state of Z has a successor in Z, so a condition on states needs no pre-image.
    const meeting = (Z: Bdd, k: number): Bdd =>
      this.until(Z, isOfSteps[k] ? stepping(Z, justice[k]) : bdd.and(Z, justice[k]));
    const answering = (Z: Bdd, [request, response]: readonly [Bdd, Bdd]): Bdd =>
      bdd.and(Z, bdd.or(not(request), this.until(Z, bdd.and(Z, response))));
    let turn = 0;
    const step = (Z: Bdd): Bdd => {
      if (justice.some((constraint) => !bdd.intersects(Z, constraint))) return FALSE;
      for (let unchanged = 0; unchanged < count; unchanged++) {
        const k = turn++ % count;
        const met = bdd.scope(() =>
          k < justice.length ? meeting(Z, k) : answering(Z, compassion[k - justice.length]),
        );
        if (met !== Z) return endless(met);
      }
      return Z;
    };
    const core = greatest(endless(f), step);
    // A path may leave requests unanswered on its way there (Kesten, Pnueli and Raviv).
    return compassion.length === 0 ? core : this.until(f, core);
  }

  /** The solution of `reaching`. */
  private until(f: Bdd, g: Bdd): Bdd {
    return reachBackwards(this.machine, this.reaching(f, g), this.bdd.and(f, this.universe));
  }
}
