import type { Model, Property } from '../../model/model';
import type { SymbolicModel } from '../bdd/symbolic-model';
import { type Answer, type Engine, inOneSlice, type Question, type Slices, type Task } from '../engine';
import { Design } from './design';
import type { ProofStatus } from './localized';
import { LocalizedProof } from './localized';
import { reasonFor } from './wording';

/** Proves a model's own invariants, all in one go whatever the budget. It refutes none. */
export class LocalizedEngine implements Engine {
  readonly needsWholeModel = true;
  /** Its many small managers are not counted. */
  readonly effort = 0;
  private proof?: LocalizedProof;

  constructor(private readonly symbolic: SymbolicModel) {}

  start(model: Model, question: Question): Task | undefined {
    const index = model.properties.indexOf(question as Property);
    if (question.kind !== 'invar' || index < 0) return undefined;
    return { decide: () => this.decide(index), findCounterexample: () => inOneSlice(() => undefined), dispose() {} };
  }

  private *decide(index: number): Slices<Answer> {
    const { model, limits, bdd } = this.symbolic;
    if (!this.proof) {
      limits.activity = 'Proving the obligations of each cell';
      const proof = new LocalizedProof(new Design(model), limits);
      yield* proof.run();
      this.proof = proof;
      bdd.peakNodes = Math.max(bdd.peakNodes, proof.prover.peakNodes);
    }
    const reason = reasonFor(this.proof.statuses.get(index) as ProofStatus, model);
    return reason ? { verdict: 'unknown', reason } : { verdict: 'true', vacuous: !this.symbolic.hasInitialState };
  }
}
