import type { Experiments } from '../../../workers/experiments';
import { Connection } from './connection';

/** A new worker, so that ending it costs no other view its BDDs. */
export function connectExperiments(): Connection<Experiments> {
  return new Connection(
    new Worker(new URL('../../../workers/experiments.worker.ts', import.meta.url), { type: 'module' }),
  );
}
