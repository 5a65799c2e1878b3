import type { Roots } from '../../../bdd';
import type { Task } from '../../engine';
import type { Checker } from '../checker';
import type { PathBuilder } from '../traces/path-builder';

export interface Outcome {
  readonly holds: boolean;
  readonly vacuous?: boolean;
  readonly value?: string;
  /** With every failure. It may be called later, and again if it is cut short, for as long as the context's roots live. */
  readonly findPath?: () => PathBuilder;
}

export interface Context {
  readonly checker: Checker;
  /** For what `findPath` needs beside the handles of the scope, which are kept for it too. */
  readonly roots: Roots;
  readonly wantsPath: boolean;
}

/** How the BDD engine answers one kind of question. Most can be tried with the reachable states or without them. */
export interface Goal {
  /** Default `helpful`. */
  readonly useOfSearch?: Task['useOfSearch'];
  /** Undefined if it has to wait for more of the forward search. */
  decide(context: Context): Outcome | undefined;
}
