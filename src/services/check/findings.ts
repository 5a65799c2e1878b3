// What a check finds out about the model itself: its states, its depth and its deadlocks.

import { type Question, type Slices, UNLIMITED } from '../../engines/engine';
import type { Model } from '../../model/model';
import { noteShortCut } from '../../model/short-cuts';
import { isTotal } from '../../model/totality';
import type { Request } from '../../portfolio/request';
import { findStates } from '../../portfolio/search-turns';
import type { Progress } from './progress';
import type { CheckEvent, Report, Trace } from './report';
import { traceOf } from './traces';

const DEADLOCK: Question = { kind: 'deadlock' };

function describeDeadlock({ stuck }: Model, trace?: Trace): string {
  const steps = trace && trace.states.length - 1;
  const when =
    steps === undefined ? '' : steps === 0 ? ' from the start' : ` after ${steps} step${steps > 1 ? 's' : ''}`;
  const effect = stuck
    ? 'no transition is enabled, so the state repeats for ever'
    : 'a reachable state has no successor. CTL and LTL ignore the paths that end there';
  return `The model can deadlock${when}: ${effect}.`;
}

export class Findings {
  known: Pick<Report, 'reachable' | 'depth' | 'deadlock' | 'deadlockTrace'> = {};
  /** Whether nothing more is to be learnt about deadlocks. */
  private isDeadlockSettled = false;

  constructor(
    private readonly progress: Progress,
    private readonly listener?: (event: CheckEvent) => void,
  ) {}

  /** Whether all that the options ask for is known. */
  get isComplete(): boolean {
    const { reach, depth = true } = this.progress.options;
    const { known } = this;
    return !reach || (known.reachable !== undefined && known.deadlock !== undefined && (!depth || 'depth' in known));
  }

  *count(): Slices {
    const { options, engines, portfolio } = this.progress;
    const { depth = true, search = 'auto' } = options;
    const checker = engines.bdd.checkerOf(portfolio.slicer.core);
    const { reachability, machine } = checker;
    // A watcher gets the states by the fastest search, since the views need them, and the rings afterwards.
    if (!depth || search !== 'auto' || this.listener) yield* findStates(engines.bdd, checker);
    else yield* reachability.breadthFirst.resume(UNLIMITED);
    this.known = { ...this.known, reachable: String(machine.encoding.count(reachability.states as number)) };
    if (!depth) return;
    yield* reachability.breadthFirst.resume(UNLIMITED);
    this.known = { ...this.known, depth: reachability.rings.index };
  }

  *findDeadlock(effort: number = UNLIMITED): Slices {
    if (this.isDeadlockSettled) return;
    const { options, symbolic, engines, portfolio } = this.progress;
    const { model } = symbolic;
    const wantsTrace = options.traces ?? true;
    const onAnswer: Request['onAnswer'] = ({ verdict }) => {
      if (verdict === 'unknown') return;
      this.isDeadlockSettled = verdict === 'true' || !wantsTrace;
      this.noteDeadlock(verdict === 'false');
    };
    const onCounterexample: Request['onCounterexample'] = ({ path }) => {
      this.isDeadlockSettled = true;
      if (path) this.noteDeadlock(true, traceOf(model, path));
    };
    if (!symbolic.hasInitialState) return onAnswer({ verdict: 'true' });
    if (isTotal(model) && !model.stuck) {
      noteShortCut('total relation');
      return onAnswer({ verdict: 'true' });
    }
    if (effort === 0) return;
    const request = { question: DEADLOCK, engines: engines.enginesFor(DEADLOCK), activity: 'Looking for deadlocks' };
    yield* portfolio.decide([{ ...request, onAnswer, ...(wantsTrace && { onCounterexample }) }], effort);
  }

  /** Adds the warning of a deadlock, with as much as is known of it. */
  warnOfDeadlock(): void {
    const { model } = this.progress.symbolic;
    const { deadlock, deadlockTrace } = this.known;
    if (deadlock)
      this.progress.loader.problems.warn('deadlock', describeDeadlock(model, deadlockTrace), model.instances[0].span);
  }

  private noteDeadlock(deadlock: boolean, trace?: Trace): void {
    this.known = { ...this.known, deadlock, ...(trace && { deadlockTrace: trace }) };
    if (trace) this.warnOfDeadlock();
    this.listener?.({ type: 'deadlock', deadlock, ...(trace && { trace }) });
  }
}
