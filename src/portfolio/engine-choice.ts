import { BddEngine } from '../engines/bdd/engine';
import type { SymbolicModel } from '../engines/bdd/symbolic-model';
import type { Engine, Question } from '../engines/engine';
import { LocalizedEngine } from '../engines/modular/localized-engine';
import { QuotientEngine } from '../engines/modular/quotient-engine';

export interface EngineOptions {
  /** How invariants are checked. */
  readonly method?: 'auto' | 'forward' | 'backward' | 'quotient' | 'localized';
  /** For `quotient`: the instances to divide out first. The others follow in the automatic order. */
  readonly cellOrder?: readonly string[];
}

export function isModular({ method }: EngineOptions): boolean {
  return method === 'quotient' || method === 'localized';
}

/** Which engine gets which question. A new engine is entered here. */
export class EngineChoice {
  readonly bdd: BddEngine;
  private readonly modular?: Engine;

  constructor(symbolic: SymbolicModel, { method, cellOrder }: EngineOptions) {
    this.bdd = new BddEngine(symbolic, method === 'forward' || method === 'backward' ? method : undefined);
    if (method === 'quotient') this.modular = new QuotientEngine(this.bdd, cellOrder);
    if (method === 'localized') this.modular = new LocalizedEngine(symbolic);
  }

  /** Those that take turns on a question of the check. */
  enginesFor({ kind }: Question): readonly Engine[] {
    return [(kind === 'invar' && this.modular) || this.bdd];
  }
}
