import type { Bdd } from '../../../bdd';

/** A way to the reachable states that gives up breadth-first rings for speed. It keeps its progress when it is cut short. */
export interface Accelerator {
  /**
   * `states` with more that are reachable from them, or `states` itself if there are none. It may stop short once
   * `shouldPause` says so.
   */
  step(states: Bdd, shouldPause: () => boolean): Bdd;
}
