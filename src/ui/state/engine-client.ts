import { proxy } from 'comlink';
import type { CheckService } from '../../../workers/check-service';
import type { CheckEvent, CheckOptions, Report } from '../../services/check';
import type { FormulaSource, QueryAnswer, QueryName, QueryRequest } from '../../services/explain';
import { Connection, Interrupted } from './connection';

const YIELD_MILLISECONDS = 100;

export class Superseded extends Error {}

let connection: Connection<CheckService> | undefined;

/** A new worker, for work that must not wait for the check. Its user closes it. */
export function startEngine(): Connection<CheckService> {
  return new Connection(new Worker(new URL('../../../workers/engine.worker.ts', import.meta.url), { type: 'module' }));
}

function connect(): Connection<CheckService> {
  if (!connection?.open) connection = startEngine();
  return connection;
}

export function runCheck(
  run: number,
  source: string,
  options: CheckOptions,
  listener: (event: CheckEvent) => void,
): Promise<Report> {
  return connect().call((checker) => checker.check(run, source, options, proxy(listener)));
}

/** Rejects with `Superseded` if the worker has gone on to a later run. */
export async function runQuery<Name extends QueryName>(
  run: number,
  name: Name,
  request: QueryRequest<Name>,
  product?: FormulaSource,
): Promise<QueryAnswer<Name>> {
  const answer = await connect().call<unknown>((checker) => checker.query(run, name, request, product));
  if (answer === null) throw new Superseded('The model has changed. Check it to see this.');
  return answer as QueryAnswer<Name>;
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
