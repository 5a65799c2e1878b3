import type { CheckOptions } from '../src/services/check';
import type { Diagram } from '../src/services/explain';
import {
  type LocalizedReport,
  type ModularOutline,
  ModularSession,
  type PreStateAnswer,
  type QuotientReport,
  type QuotientRequest,
} from '../src/services/modular';
import type { SweepPoint } from '../src/services/sweep';
import { type Sweep, sweep } from '../src/services/sweep';

const WARM_UP_SECONDS = 0.25;

export interface ModularSubject {
  readonly source: string;
  readonly options: CheckOptions;
}

interface Opened {
  readonly key: string;
  readonly session: ModularSession;
  localized?: LocalizedReport;
  quotient?: { readonly key: string; readonly report: QuotientReport };
}

/**
 * The work of the Compare and Modules views, which a worker of their own does. Each modular request names all that
 * it rests on, so that a new worker can answer it after Stop has ended the last.
 */
export class Experiments {
  #points: Iterator<SweepPoint, undefined> = [].values();
  #opened: Opened | undefined;

  startSweep(source: string, plan: Sweep): void {
    // Code is slow on its first run, which would count against the first series and flatten its exponent.
    const warmUp = {
      values: [Math.min(...plan.values)],
      options: { ...plan.options, timeoutSeconds: WARM_UP_SECONDS },
    };
    Array.from(sweep(source, { ...plan, ...warmUp }));
    this.#points = sweep(source, plan);
  }

  /** Undefined after the last. */
  nextPoint(): SweepPoint | undefined {
    return this.#points.next().value;
  }

  outline(subject: ModularSubject): ModularOutline {
    return this.#open(subject).session.outline;
  }

  localized(subject: ModularSubject): LocalizedReport {
    const opened = this.#open(subject);
    opened.localized ??= opened.session.localized();
    return opened.localized;
  }

  preState(subject: ModularSubject, obligation: number): PreStateAnswer {
    this.localized(subject);
    return this.#open(subject).session.preState(obligation);
  }

  quotient(subject: ModularSubject, request: QuotientRequest): QuotientReport {
    const opened = this.#open(subject);
    const key = JSON.stringify(request);
    if (opened.quotient?.key !== key) {
      // The session drops its last quotient even if this one fails.
      opened.quotient = undefined;
      opened.quotient = { key, report: opened.session.quotient(request) };
    }
    return opened.quotient.report;
  }

  diagram(subject: ModularSubject, request: QuotientRequest, set: 'Q' | 'S', step: number, maxNodes: number): Diagram {
    this.quotient(subject, request);
    return this.#open(subject).session.diagram(set, step, maxNodes);
  }

  #open(subject: ModularSubject): Opened {
    const key = JSON.stringify(subject);
    if (this.#opened?.key !== key) this.#opened = { key, session: new ModularSession(subject.source, subject.options) };
    return this.#opened;
  }
}
