import { BddEngine } from '../engines/bdd/engine';
import type { Methods } from '../engines/bdd/methods';
import type { SymbolicModel } from '../engines/bdd/symbolic-model';
import type { Engine, Question } from '../engines/engine';
import { LocalizedEngine } from '../engines/modular/localized-engine';
import { QuotientEngine } from '../engines/modular/quotient-engine';
import { SatEngine } from '../engines/sat/engine';
import { TUNING } from './tuning';

export interface EngineOptions {
  /** For invariants, `AG` of a condition, and LTL. BDDs decide the rest. `auto` lets all of them take turns. */
  readonly engine?: 'auto' | 'bdd' | 'bmc' | 'induction' | 'ic3';
  /** The most steps for `bmc` and `induction`. Default 20. */
  readonly bound?: number;
  /** How invariants are checked. */
  readonly method?: 'auto' | 'forward' | 'backward' | 'quotient' | 'localized';
  /** For `quotient`: the instances to divide out first. The others follow in the automatic order. */
  readonly cellOrder?: readonly string[];
}

export function isModular({ method }: EngineOptions): boolean {
  return method === 'quotient' || method === 'localized';
}

/** Whoever chooses how BDDs are to be used wants to see them do the work. */
function choosesBddMethod({
  method,
  search,
  relation,
  join,
  schedule,
  order,
  partOrder,
  sifting,
}: EngineOptions & Methods): boolean {
  return (
    sifting === false ||
    [method, search, relation, join, schedule, order, partOrder].some((choice = 'auto') => choice !== 'auto')
  );
}

/** Which engine gets which question. A new engine is entered here. */
export class EngineChoice {
  readonly bdd: BddEngine;
  private readonly modular?: Engine;

  readonly sat?: SatEngine;
  private readonly usualEngines: readonly Engine[];

  constructor(symbolic: SymbolicModel, options: EngineOptions & Methods) {
    const { method, cellOrder, engine = 'auto', bound } = options;
    const { model, meter, encoding } = symbolic;
    this.bdd = new BddEngine(symbolic, method === 'forward' || method === 'backward' ? method : undefined);
    if (method === 'quotient') this.modular = new QuotientEngine(this.bdd, cellOrder);
    if (method === 'localized') this.modular = new LocalizedEngine(symbolic);
    this.usualEngines = [this.bdd];
    if (engine === 'bdd' || (engine === 'auto' && choosesBddMethod(options)) || !symbolic.hasInitialState) return;
    if (engine !== 'auto') {
      this.sat = new SatEngine(model, meter.limits, { method: engine, bound, memoryShare: 1 });
      this.usualEngines = [this.sat];
    } else if (encoding.stateBits.length >= TUNING.fewestBitsForSat) {
      const isCircuit = model.mealy === true;
      const isLarge = encoding.stateBits.length >= TUNING.fewestBitsOfALargeCircuit;
      const turnShare = !isCircuit
        ? TUNING.satShare
        : isLarge
          ? TUNING.satShareOfALargeCircuit
          : TUNING.satShareOfACircuit;
      this.sat = new SatEngine(model, meter.limits, { memoryShare: TUNING.satMemoryShare, turnShare });
      const goesFirst = (isCircuit && isLarge) || encoding.stateBits.length >= TUNING.fewestBitsForSatFirst;
      this.usualEngines = goesFirst ? [this.sat, this.bdd] : [this.bdd, this.sat];
    }
  }

  /** Those that take turns on a question of the check. */
  enginesFor(question: Question): readonly Engine[] {
    if (question.kind === 'invar' && this.modular) return [this.modular];
    return this.sat?.takes(question) ? this.usualEngines : [this.bdd];
  }
}
