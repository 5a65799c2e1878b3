import { type Slices, UNLIMITED } from '../engines/engine';
import type { Limits } from '../model/limits';
import type { Model } from '../model/model';
import type { Purpose, Request, Setting } from './request';
import { Round } from './round';
import type { Slicer } from './slicer';

/**
 * Gives each question the smallest model that answers it, lets the engines' tasks take turns, and checks their evidence.
 * All verdicts come before any counterexample that is hard to find.
 */
export class Portfolio {
  private readonly setting: Setting;

  constructor(
    model: Model,
    readonly slicer: Slicer,
    limits: Limits,
    purpose: Purpose,
  ) {
    const statistics = { willCount: purpose.states() !== undefined && !purpose.isWatched };
    this.setting = { model, slicer, limits, purpose, statistics, answersByShape: new Map() };
  }

  /** Answers the requests, or as many as `effort` allows. A limit of memory or size is thrown once the others are done. */
  decide(requests: readonly Request[], effort: number = UNLIMITED): Slices {
    return new Round(this.setting, requests, effort).run();
  }
}
