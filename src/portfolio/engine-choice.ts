import { stateBitsIn } from '../bits/codes';
import { BddEngine } from '../engines/bdd/engine';
import type { Methods } from '../engines/bdd/methods';
import type { SymbolicModel } from '../engines/bdd/symbolic-model';
import type { Background, Engine, Question, Slices } from '../engines/engine';
import type { SatEngine } from '../engines/sat/engine';
import { isInitialStateAssigned } from '../model/totality';
import { DeferredEngine, type EngineSource } from './deferred-engine';
import { TUNING } from './tuning';

export interface EngineOptions {
  /** For invariants, `AG` of a condition, and LTL. BDDs decide the rest. `auto` lets all of them take turns. */
  readonly engine?: 'auto' | 'bdd' | 'explicit' | 'bmc' | 'induction' | 'ic3';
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

/** Whether the portfolio chooses the engines, so that a second worker may try others. */
export function isAutomatic(options: EngineOptions & Methods): boolean {
  return (options.engine ?? 'auto') === 'auto' && !choosesBddMethod(options);
}

export interface Company {
  /** Without it, BDDs decide everything. */
  readonly otherEngines?: EngineSource;
  /** Where two workers check the same text, they begin with different engines. */
  readonly worker?: 'first' | 'second';
  /** Set if nothing is told before the states are counted, which takes the BDDs' search anyway. */
  readonly willCount?: boolean;
}

/** An engine that the user has chosen has no rival to wait for. */
const ALONE: Background = { delay: 0, firstTurn: TUNING.firstGroupTurn, share: 1 };

/** Which engine gets which question. A new engine is entered here. */
export class EngineChoice {
  readonly bdd: BddEngine;
  readonly sat?: DeferredEngine<SatEngine>;
  readonly explicit?: DeferredEngine;
  /** Whether the BDDs wait for SAT, because even encoding the model for them takes long. */
  readonly isLarge: boolean;
  private readonly modular?: DeferredEngine;
  private readonly isChosen: boolean;

  constructor(
    private readonly symbolic: SymbolicModel,
    options: EngineOptions & Methods,
    { otherEngines: source, worker, willCount }: Company = {},
  ) {
    const { method, cellOrder, engine = 'auto', bound } = options;
    const { model, limits } = symbolic;
    const bits = stateBitsIn(model.variables);
    this.bdd = new BddEngine(symbolic, method === 'forward' || method === 'backward' ? method : undefined);
    if (source && isModular(options))
      this.modular = new DeferredEngine(source, ({ QuotientEngine, LocalizedEngine }) =>
        method === 'quotient' ? new QuotientEngine(this.bdd, cellOrder) : new LocalizedEngine(symbolic),
      );
    this.isChosen = engine !== 'auto';
    this.isLarge = bits >= (model.mealy ? TUNING.fewestBitsOfALargeCircuit : TUNING.fewestBitsOfALargeModel);
    if (!source || engine === 'bdd' || (engine === 'auto' && !isAutomatic(options))) return;

    const memoryShare = this.isChosen ? 1 : TUNING.memoryShareOfAnotherEngine;
    const isSecond = worker === 'second';
    const isLargeCircuit = model.mealy && this.isLarge;
    const delayed = (turns: Background): Background =>
      willCount && !this.isChosen && !isSecond ? { ...turns, ...TUNING.turnsBeforeACount } : turns;
    if (engine === 'explicit' || (engine === 'auto' && !isSecond && !isLargeCircuit)) {
      const turns = this.isChosen
        ? { ...ALONE, firstTurn: Infinity }
        : {
            ...TUNING.turnsOfExplicitSearch,
            ...(bits >= TUNING.fewestBitsForExplicitSearchFirst && TUNING.explicitSearchFirst),
          };
      this.explicit = new DeferredEngine(
        source,
        ({ ExplicitEngine }) => new ExplicitEngine(limits, memoryShare),
        delayed(turns),
      );
    }
    const fewestBits = model.mealy ? TUNING.fewestBitsOfACircuitForSat : TUNING.fewestBitsForSat;
    if (engine === 'explicit' || (engine === 'auto' && bits < fewestBits && !isSecond)) return;
    const size = bits >= TUNING.fewestBitsOfAHugeModel ? 'hugeModel' : this.isLarge ? 'largeModel' : 'model';
    const kind = !model.mealy ? size : !this.isLarge ? 'smallCircuit' : worker ? 'circuitWithHelp' : 'circuit';
    const turns = this.isChosen ? ALONE : isSecond ? TUNING.turnsOfSatInTheSecondWorker : TUNING.turnsOfSat[kind];
    const plan = { memoryShare, method: engine === 'auto' ? undefined : engine, bound, worker, isLargeCircuit };
    // It cuts its own cone, which is quicker where only one is needed.
    const needsWholeModel = model.properties.length === 1;
    this.sat = new DeferredEngine(
      source,
      ({ SatEngine }) => new SatEngine(model, limits, plan),
      delayed(turns),
      needsWholeModel,
    );
  }

  get isLoading(): boolean {
    return Boolean(this.sat?.isLoading || this.explicit?.isLoading || this.modular?.isLoading);
  }

  /** To be asked before any engine is. */
  *hasInitialState(): Slices<boolean> {
    const { symbolic, isLarge, isChosen } = this;
    yield* this.modular?.load() ?? [];
    if (isChosen) yield* (this.sat ?? this.explicit)?.load() ?? [];
    const sat = isLarge && !isInitialStateAssigned(symbolic.model) && this.sat && (yield* this.sat.load());
    if (sat) symbolic.initialStateExists = yield* sat.hasInitialState();
    return symbolic.hasInitialState;
  }

  /** Those that take turns on a question of the check. */
  enginesFor(question: Question): readonly Engine[] {
    const { bdd, sat, explicit, symbolic } = this;
    if (question.kind === 'invar' && this.modular?.made) return [this.modular.made];
    if (!symbolic.hasInitialState) return [bdd];
    const others = [explicit ?? [], sat ?? []].flat();
    if (!this.isChosen) return [bdd, ...others];
    // The explicit engine leaves to the BDDs what turns out too large for it.
    if (explicit) return [explicit, bdd];
    return sat?.made?.takes(question) ? [sat] : [bdd];
  }
}
