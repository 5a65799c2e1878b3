import { expose } from 'comlink';
import type { CheckOptions } from '../src/services/check';
import { type DebugAnswer, Debugger, type DebugName, type DebugRequest } from '../src/services/debug';
import { letMessagesIn } from './let-messages-in';

const MILLISECONDS_BETWEEN_PAUSES = 10;

let open: { source: string; options: CheckOptions; hasSat: boolean; session: Promise<Debugger> };

async function load(source: string, options: CheckOptions, hasSat: boolean): Promise<Debugger> {
  const sat = hasSat ? (await import('../src/services/sat-steps')).WITH_SAT : undefined;
  const session = new Debugger(source, { ...options, timeoutSeconds: undefined }, sat);
  session.load();
  return session;
}

/** The debugger reads the model for itself, so that it never delays a verdict. */
const service = {
  open(source: string, options: CheckOptions, hasSat: boolean): void {
    open = { source, options, hasSat, session: load(source, options, hasSat) };
  },

  /** A long answer pauses, so that a step in the editor does not wait for it. */
  async ask<Name extends DebugName>(name: Name, request: DebugRequest<Name>): Promise<DebugAnswer<Name>> {
    if (name === 'satSteps' && !open.hasSat) service.open(open.source, open.options, true);
    const work = (await open.session).inSlices(name, request);
    for (let pause = performance.now() + MILLISECONDS_BETWEEN_PAUSES; ; ) {
      const step = work.next();
      if (step.done) return step.value;
      if (performance.now() < pause) continue;
      await letMessagesIn();
      pause = performance.now() + MILLISECONDS_BETWEEN_PAUSES;
    }
  },
};

export type DebugService = typeof service;

expose(service);
