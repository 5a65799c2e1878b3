// Decides whether a system's `bad` can rise, by one method or by all three in turns.
import { type Literal, not } from '../../bits/algebra';
import { isLimit } from '../../model/limits';
import type { Slices } from '../engine';
import { type Bounds, type Depth, findInductiveDepth, findShortestRun } from './bounded';
import { type Certificate, isProof } from './certificate';
import { findEquivalences } from './equivalences';
import { ic3 } from './ic3';
import type { SolverPool } from './solver-pool';
import { type Reduction, reduce, type Stimulus, type System, translate } from './system';
import { TUNING } from './tuning';

export type SatMethod = 'bmc' | 'induction' | 'ic3';

export interface Plan {
  /** Absent for all three. */
  readonly method?: SatMethod;
  /** The last cycle that bounded checking or induction, when chosen, looks at. */
  readonly bound: number;
  readonly wantsShortest: boolean;
  /** Set if a run stands for a lasso. Proofs are then rare. */
  readonly isLasso?: boolean;
  readonly isLargeCircuit?: boolean;
  /** Where two workers share the methods out. */
  readonly worker?: 'first' | 'second';
}

/** With no stimulus, it is a proof that has been checked. */
export interface Finding {
  readonly method: SatMethod;
  readonly stimulus?: Stimulus;
  readonly isShortest?: boolean;
}

/** A proof that has yet to be checked comes with its certificate. */
type Result = (Finding & { readonly certificate?: Certificate }) | undefined;

interface Runner {
  readonly work: Slices<Result>;
  readonly share: number;
  spent: number;
}

const inOrigin = (stimulus: Stimulus, { origins }: Reduction): Stimulus =>
  stimulus.map((inputs) => inputs.map((input) => translate(origins, input)));

class SafetyCheck {
  private readonly depth: Depth = { cleared: 0 };
  private readonly runners = new Set<Runner>();
  private readonly bounds: Bounds;
  private readonly shares: Record<SatMethod | 'equivalences', number>;

  constructor(
    private readonly cone: Reduction,
    private readonly pool: SolverPool,
    private readonly plan: Plan,
  ) {
    this.shares = plan.isLasso
      ? TUNING.sharesOnLassos
      : (plan.isLargeCircuit ? TUNING.sharesOnACircuit : TUNING.shares)[plan.worker ?? 'alone'];
    this.bounds =
      plan.method && plan.method !== 'ic3'
        ? { lastCycle: plan.bound, mostGates: Infinity }
        : { lastCycle: Infinity, mostGates: TUNING.mostUnrolledGates };
  }

  *run(): Slices<Finding | undefined> {
    const { method, wantsShortest } = this.plan;
    const start = this.pool.steps;
    const gates = this.plan.isLargeCircuit ? this.cone.aig.end / 2 : 0;
    const headStart = Math.max(TUNING.headStart, gates * TUNING.headStartForAGate);
    const bounded = { work: this.checkBounded(), share: this.shares.bmc, spent: -headStart };
    try {
      if (method !== 'ic3') this.runners.add(bounded);
      if (method !== 'bmc')
        this.runners.add({ work: this.simplifyAndProve(), share: this.shares.equivalences, spent: 0 });
      const finding = yield* this.takeTurns(Infinity);
      if (finding?.certificate) {
        this.endAllBut();
        return yield* this.certify(finding.method, finding.certificate);
      }
      if (!finding?.stimulus || finding.isShortest || !wantsShortest) return finding;
      this.endAllBut(bounded);
      this.runners.add(bounded);
      const shorter = yield* this.takeTurns(TUNING.headStart + (this.pool.steps - start) * TUNING.shorteningShare);
      return shorter ? { ...shorter, method: finding.method } : finding;
    } finally {
      this.endAllBut();
    }
  }

  private endAllBut(kept?: Runner): void {
    for (const runner of this.runners) if (runner !== kept) runner.work.return(undefined);
    this.runners.clear();
  }

  /** The one that is furthest behind its share goes next. One that runs out of memory leaves the others to go on. */
  private *takeTurns(steps: number): Slices<Result> {
    const { runners, pool } = this;
    let failure: Error | undefined;
    for (let left = steps; runners.size > 0 && left > 0; yield) {
      const runner = [...runners].reduce((best, other) => (other.spent < best.spent ? other : best));
      const before = pool.steps;
      try {
        const { done, value } = runner.work.next();
        if (done) runners.delete(runner);
        if (value) return value;
      } catch (error) {
        if (!isLimit(error, 'memory-limit', 'size-limit')) throw error;
        runners.delete(runner);
        failure = error;
      }
      runner.spent += (pool.steps - before) / runner.share;
      left -= pool.steps - before;
    }
    if (failure && steps === Infinity) throw failure;
    return undefined;
  }

  private *checkBounded(): Slices<Result> {
    const stimulus = yield* findShortestRun(this.cone, this.pool, this.bounds, this.depth);
    return stimulus && { method: 'bmc', stimulus, isShortest: true };
  }

  private *simplifyAndProve(): Slices<Result> {
    const { cone, pool, plan } = this;
    // Many proofs take less than the search for equal signals, so IC3 starts without it.
    const startsEarly = plan.method !== 'induction' && plan.worker !== 'second';
    const early = startsEarly ? this.enter(this.prove(reduce(cone), []), this.shares.ic3) : undefined;
    if (early)
      for (const end = pool.steps + TUNING.stepsBeforeEquivalences; pool.steps < end && this.runners.has(early); )
        yield* pool.spend(TUNING.stepsInASlice / 4);
    const representatives = yield* findEquivalences(cone, pool);
    const equalities = [...(representatives?.entries() ?? [])].flatMap(([node, same]): Literal[][] =>
      same === 2 * node
        ? []
        : [
            [2 * node, not(same)],
            [not(2 * node), same],
          ],
    );
    const merged = reduce(cone, representatives);
    if (plan.method === 'induction') return yield* this.induct(merged, equalities, this.bounds);
    if (!plan.method)
      this.enter(
        this.induct(merged, equalities, { ...this.bounds, lastCycle: TUNING.deepestInduction }),
        this.shares.induction,
      );
    const isWorthARestart = merged.aig.end < TUNING.largestShareAfterMerging * cone.aig.end;
    if (early && !isWorthARestart) return undefined;
    early?.work.return(undefined);
    this.enter(this.prove(merged, equalities), this.shares.ic3);
    return undefined;
  }

  private enter(work: Runner['work'], share: number): Runner {
    const runner = { work, share, spent: Math.max(0, Math.min(...[...this.runners].map(({ spent }) => spent))) };
    this.runners.add(runner);
    return runner;
  }

  private *prove(merged: Reduction, equalities: Certificate['invariant']): Slices<Result> {
    const { pool } = this;
    const outcome = yield* ic3(merged, pool, this.depth);
    if ('stimulus' in outcome)
      return {
        method: 'ic3',
        stimulus: inOrigin(outcome.stimulus, merged),
        isShortest: outcome.stimulus.length <= this.depth.cleared + 1,
      };
    const lemmas = outcome.cubes.map((cube) => cube.map((literal) => not(translate(merged.origins, literal))));
    return { method: 'ic3', certificate: { invariant: [...equalities, ...lemmas], depth: 0 } };
  }

  private *induct(merged: Reduction, invariant: Certificate['invariant'], bounds: Bounds): Slices<Result> {
    const depth = yield* findInductiveDepth(merged, this.pool, bounds);
    if (depth === undefined) return undefined;
    const stimulus = yield* findShortestRun(
      merged,
      this.pool,
      { lastCycle: depth - 1, mostGates: Infinity },
      this.depth,
    );
    return stimulus
      ? { method: 'bmc', stimulus: inOrigin(stimulus, merged), isShortest: true }
      : { method: 'induction', certificate: { invariant, depth } };
  }

  private *certify(method: SatMethod, certificate: Certificate): Slices<Finding> {
    if (!(yield* isProof(this.cone, certificate, this.pool))) throw new Error(`A proof by ${method} does not check.`);
    return { method };
  }
}

/** Undefined if the bound comes first. */
export function* checkSafety(system: System, pool: SolverPool, plan: Plan): Slices<Finding | undefined> {
  const cone = reduce(system);
  const finding = yield* new SafetyCheck(cone, pool, plan).run();
  return finding?.stimulus ? { ...finding, stimulus: inOrigin(finding.stimulus, cone) } : finding;
}
