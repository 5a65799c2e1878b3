import { BddManager, FALSE, type HeapOptions } from '../../bdd';
import type { Limits } from '../../model/limits';
import type { Model } from '../../model/model';
import { noteShortCut } from '../../model/short-cuts';
import { isInitialStateAssigned } from '../../model/totality';
import type { Bit, Encoding } from './encoding';
import { initialStates } from './machine';
import { Meter } from './meter';
import type { Methods } from './methods';
import { encodingOf } from './order/order';

export interface SymbolicOptions {
  /** The order to start from, in place of the one that the methods ask for. */
  readonly bits?: readonly Bit[];
  /** For tests. */
  readonly heap?: HeapOptions;
}

/**
 * A model's variables in a BDD manager. It is all that finding errors of meaning needs, and what the engines and the
 * explanations that work with BDDs share. It builds no relation, and decides nothing.
 */
export class SymbolicModel {
  readonly bdd: BddManager;
  readonly meter: Meter;
  readonly encoding: Encoding;
  private initialStateExists?: boolean;

  constructor(
    readonly model: Model,
    readonly methods: Methods,
    readonly limits: Limits,
    { bits, heap }: SymbolicOptions = {},
  ) {
    this.bdd = new BddManager({ maxBytes: limits.bytesLeft, reorder: methods.sifting ?? true, ...heap });
    this.meter = new Meter(this.bdd, limits);
    this.encoding = encodingOf(this.bdd, model, methods, bits);
  }

  get hasInitialState(): boolean {
    const { bdd, model } = this;
    if (this.initialStateExists === undefined && isInitialStateAssigned(model)) {
      noteShortCut('assigned initial state');
      this.initialStateExists = true;
    }
    this.initialStateExists ??= bdd.discarding(() => initialStates(this.encoding, model) !== FALSE);
    return this.initialStateExists;
  }
}
