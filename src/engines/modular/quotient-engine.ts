import { Roots } from '../../bdd';
import type { Expression } from '../../model/expression';
import type { Model } from '../../model/model';
import type { BddEngine } from '../bdd/engine';
import { isDisjunctive } from '../bdd/image/branches';
import { Machine } from '../bdd/machine';
import type { PathBuilder } from '../bdd/traces/path-builder';
import { type Answer, type Engine, inOneSlice, type Question, type Slices, type Task } from '../engine';
import { Design } from './design';
import { quotientOf, showBroken, statesKeeping } from './invariants';
import { pathOutOf } from './quotient-trace';

interface Invariant {
  readonly expression: Expression;
  answer?: Answer;
  /** A path to a state that breaks it. */
  findPath?: () => PathBuilder;
}

/**
 * Decides invariants by the quotient technique, to the end whatever the budget. They are divided together, since each
 * helps the others. Those that a counterexample breaks then drop out, and the rest are divided again.
 */
export class QuotientEngine implements Engine {
  readonly needsWholeModel = true;
  /** It works in the BDD engine's manager, and is counted there. */
  readonly effort = 0;
  private readonly invariants = new Set<Invariant>();
  private readonly roots: Roots;
  private prepared?: { readonly machine: Machine; readonly design: Design };

  /** `cellOrder` has the instances to divide out first. */
  constructor(
    private readonly bddEngine: BddEngine,
    private readonly cellOrder?: readonly string[],
  ) {
    this.roots = new Roots(bddEngine.symbolic.bdd);
  }

  start(_model: Model, { kind, formula }: Question): Task | undefined {
    if (kind !== 'invar') return undefined;
    const invariant: Invariant = { expression: formula?.expression as Expression };
    this.invariants.add(invariant);
    const { bdd } = this.bddEngine.symbolic;
    const findPath = (): PathBuilder => showBroken(invariant.findPath?.() as PathBuilder, invariant.expression);
    return {
      decide: () => this.decide(invariant),
      findCounterexample: () => inOneSlice(() => ({ path: bdd.discarding(findPath).toPath() })),
      dispose: () => {
        this.invariants.delete(invariant);
        if (this.invariants.size === 0) this.roots.release();
      },
    };
  }

  private *decide(invariant: Invariant): Slices<Answer> {
    while (!invariant.answer) yield* this.divide([...this.invariants].filter(({ answer }) => !answer));
    return invariant.answer;
  }

  /** The technique needs a branch for each transition, whatever relation the user has chosen for other questions. */
  private prepare(): { readonly machine: Machine; readonly design: Design } {
    const { bdd, model, methods, encoding } = this.bddEngine.symbolic;
    const machine = isDisjunctive(methods)
      ? this.bddEngine.whole.machine
      : new Machine(bdd, model, { ...methods, relation: 'disjunctive' }, encoding, this.roots);
    return { machine, design: new Design(model) };
  }

  /** Answers one of the invariants at least. */
  private *divide(open: readonly Invariant[]): Slices {
    const { symbolic } = this.bddEngine;
    const { bdd, meter, limits } = symbolic;
    this.prepared ??= this.prepare();
    const { machine, design } = this.prepared;
    limits.activity = 'Dividing out the cells';
    const before = bdd.effort;
    const expressions = open.map(({ expression }) => expression);
    const quotient = quotientOf(machine, design, expressions, this.cellOrder);
    try {
      yield* quotient.run();
    } finally {
      quotient.roots.release();
    }
    if (quotient.refutedAt === undefined) {
      for (const invariant of open) invariant.answer = { verdict: 'true', vacuous: !symbolic.hasInitialState };
      return;
    }
    // The path is found from Q[0] alone.
    this.roots.keep(quotient.sets[0]);
    const effort = bdd.effort - before;
    const findPath = (): PathBuilder => pathOutOf(quotient, meter, effort);
    // A lone invariant's verdict need not wait for the path, which may take far longer.
    const path = open.length > 1 ? bdd.discarding(findPath) : undefined;
    for (const invariant of open) {
      if (path && bdd.discarding(() => path.endsIn(statesKeeping(machine, invariant.expression)))) continue;
      invariant.answer = { verdict: 'false' };
      invariant.findPath = path ? () => path.fork() : findPath;
    }
  }
}
