import { expose } from 'comlink';
import type { CheckOptions } from '../src/services/check';
import { type DebugAnswer, Debugger, type DebugName, type DebugRequest } from '../src/services/debug';
import { letMessagesIn } from './let-messages-in';

const MILLISECONDS_BETWEEN_PAUSES = 10;

let session: Debugger | undefined;

/** The debugger reads the model for itself, so that it never delays a verdict. */
const service = {
  open(source: string, options: CheckOptions): void {
    session = new Debugger(source, { ...options, timeoutSeconds: undefined });
    session.load();
  },

  /** A long answer pauses, so that a step in the editor does not wait for it. */
  async ask<Name extends DebugName>(name: Name, request: DebugRequest<Name>): Promise<DebugAnswer<Name>> {
    const work = (session as Debugger).inSlices(name, request);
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
