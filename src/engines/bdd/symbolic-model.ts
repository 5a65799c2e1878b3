import { BddManager, FALSE, type HeapOptions } from '../../bdd';
import type { Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import { noteShortCut } from '../../model/short-cuts';
import { isInitialStateAssigned } from '../../model/totality';
import type { Bit, Encoding } from './encoding';
import { initialStates } from './machine';
import { Meter } from './meter';
import type { Methods } from './methods';
import { bitOrderOf, encodingOf, type Orders, ordersOf } from './order/order';
import { TUNING } from './tuning';

export interface SymbolicOptions {
  /** The order to start from, in place of the one that the methods ask for. */
  readonly bits?: readonly Bit[];
  /** For a second worker, which should not try what the first does. */
  readonly isSecondChoice?: boolean;
  /** For tests. */
  readonly heap?: HeapOptions;
}

interface Diagrams {
  readonly bdd: BddManager;
  readonly meter: Meter;
  readonly encoding: Encoding;
}

/**
 * A model's variables in a BDD manager. It is all that finding errors of meaning needs, and what the engines and the
 * explanations that work with BDDs share. It builds no relation, and decides nothing.
 */
export class SymbolicModel {
  /** See `Engine.onPause`. */
  onPause?: () => boolean;
  /** Whoever has found this out by other means may set it. */
  initialStateExists?: boolean;
  private made?: Diagrams;
  private scratch?: Diagrams;
  private orders?: Orders;

  /** It does no work yet, since another engine may decide everything. */
  constructor(
    readonly model: Model,
    readonly methods: Methods,
    readonly limits: Limits,
    private readonly options: SymbolicOptions = {},
  ) {}

  get isEncoded(): boolean {
    return this.made !== undefined;
  }

  get effort(): number {
    return this.made?.bdd.effort ?? 0;
  }

  get bdd(): BddManager {
    return this.diagrams.bdd;
  }

  get meter(): Meter {
    return this.diagrams.meter;
  }

  get encoding(): Encoding {
    return this.diagrams.encoding;
  }

  /** The order that the methods ask for, before any sifting. */
  get startOrder(): readonly Bit[] {
    return this.knownOrders.best();
  }

  /** For questions about single expressions, which are not worth the trials that the best order may take. */
  get forExpressions(): Diagrams {
    if (this.made || this.options.bits || !this.knownOrders.untried) return this.diagrams;
    this.scratch ??= this.encode(this.knownOrders.untried);
    return this.scratch;
  }

  /**
   * Whether `test` is quickly found to hold in the declared order. On a large model, that may spare the search for a
   * good one, which another engine would not need.
   */
  passesQuickly(test: (encoding: Encoding) => boolean): boolean {
    const bits = bitOrderOf(this.model, { order: 'declared' });
    if (bits.length < TUNING.fewestBitsForAQuickTest) return false;
    const { encoding, meter } = this.encode(bits);
    return meter.within(TUNING.quickTestEffort, () => test(encoding)) ?? false;
  }

  get hasInitialState(): boolean {
    const { model } = this;
    if (this.initialStateExists === undefined && isInitialStateAssigned(model)) {
      noteShortCut('assigned initial state');
      this.initialStateExists = true;
    }
    this.initialStateExists ??= this.bdd.discarding(() => initialStates(this.encoding, model) !== FALSE);
    return this.initialStateExists;
  }

  private get knownOrders(): Orders {
    this.orders ??= ordersOf(this.model, this.methods, this.options.isSecondChoice);
    return this.orders;
  }

  private get diagrams(): Diagrams {
    if (this.made) return this.made;
    const bits = this.options.bits ?? this.startOrder;
    this.made = this.scratch && bits === this.orders?.untried ? this.scratch : this.encode(bits);
    this.scratch = undefined;
    return this.made;
  }

  private encode(bits: readonly Bit[]): Diagrams {
    const { limits, methods } = this;
    const maxBytes = (): number => limits.bytesLeft - limits.bytesBesideDiagrams;
    const bdd: BddManager = new BddManager({ maxBytes, reorder: methods.sifting ?? true, ...this.options.heap });
    limits.bytesOfDiagrams = () => bdd.table.bytes;
    const meter = new Meter(bdd, limits, () => this.onPause?.() ?? false);
    return { bdd, meter, encoding: encodingOf(bdd, this.model, methods, bits) };
  }
}
