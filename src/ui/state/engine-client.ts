import { proxy } from 'comlink';
import type { Checker } from '../../../workers/checker';
import type { CheckEvent, CheckOptions, Diagram, Report, SetReference } from '../../engine';
import { Connection, Interrupted } from './connection';

const YIELD_MILLISECONDS = 100;

let connection: Connection<Checker> | undefined;

function connect(): Connection<Checker> {
  if (!connection?.open) {
    connection = new Connection(
      new Worker(new URL('../../../workers/engine.worker.ts', import.meta.url), { type: 'module' }),
    );
  }
  return connection;
}

export function runCheck(
  source: string,
  options: CheckOptions,
  listener: (event: CheckEvent) => void,
): Promise<Report> {
  return connect().call((checker) => checker.check(source, options, proxy(listener)));
}

export function fetchDiagram(set: SetReference, maxNodes: number): Promise<Diagram> {
  return connect().call((checker) => checker.diagram(set, maxNodes));
}

/** Asks the worker to yield. One that is deep in a BDD operation cannot hear, and is replaced. */
export async function halt(): Promise<void> {
  const asked = connection;
  if (!asked?.busy) return;
  // If this call is cut off, so is the check, which reports it.
  asked.call((checker) => checker.stop()).catch(() => undefined);
  if ((await asked.answersWithin(YIELD_MILLISECONDS)) || !asked.open) return;
  asked.close(new Interrupted('Stopping discarded the BDDs. Check again to see this one.'));
  connect();
}
