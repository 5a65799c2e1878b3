import { proxy } from 'comlink';
import type { CheckService } from '../../../workers/check-service';
import {
  type CheckEvent,
  type CheckOptions,
  type PortableResult,
  type PropertyResult,
  type Report,
  suitsTwoWorkers,
} from '../../services/check';
import type { FormulaSource, QueryAnswer, QueryName, QueryRequest } from '../../services/explain';
import { Connection, Interrupted } from './connection';

const YIELD_MILLISECONDS = 100;
const MILLISECONDS_ALONE = 500;

export class Superseded extends Error {}

let connection: Connection<CheckService> | undefined;
let second: Connection<CheckService> | undefined;

/** A new worker, for work that must not wait for the check. Its user closes it. */
export function startEngine(): Connection<CheckService> {
  return new Connection(new Worker(new URL('../../../workers/engine.worker.ts', import.meta.url), { type: 'module' }));
}

function connect(): Connection<CheckService> {
  if (!connection?.open) connection = startEngine();
  return connection;
}

/** A check that is slow gets a second worker, for as long as it has properties to decide. */
export async function runCheck(
  run: number,
  source: string,
  options: CheckOptions,
  listener: (event: CheckEvent) => void,
): Promise<Report> {
  const first = connect();
  const hasHelp = navigator.hardwareConcurrency > 1 && suitsTwoWorkers(options);
  const open = new Set<number>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const start = performance.now();
  const hear = (event: CheckEvent): void => {
    if (event.type === 'loaded') {
      for (const [index, { verdict }] of event.properties.entries()) if (verdict === 'unknown') open.add(index);
      // A second worker would need as long to read the text, and slow this one meanwhile.
      const reading = performance.now() - start;
      if (hasHelp) timer = setTimeout(startSecond, Math.max(MILLISECONDS_ALONE - reading, reading));
    }
    if (event.type === 'property') open.delete(event.index);
    if (open.size === 0) endSecond();
    listener(event);
  };
  // The first worker may be deep in an operation, so the result is shown before that one has heard of it.
  const onResult = (index: number, result: PropertyResult, portable: PortableResult): void => {
    if (!open.has(index)) return;
    first.call((checker) => checker.handIn(run, index, portable)).catch(() => undefined);
    hear({ type: 'property', index, result });
  };
  function startSecond(): void {
    if (open.size === 0) return;
    second = startEngine();
    second.call((checker) => checker.help(source, options, proxy(onResult))).catch(() => undefined);
  }
  try {
    return await first.call((checker) => checker.check(run, source, options, proxy(hear), hasHelp));
  } finally {
    clearTimeout(timer);
    open.clear();
    endSecond();
  }
}

function endSecond(): void {
  second?.close(new Interrupted());
  second = undefined;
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
  endSecond();
  const asked = connection;
  if (!asked?.busy) return;
  // If this call is cut off, so is the check, which reports it.
  asked.call((checker) => checker.stop()).catch(() => undefined);
  if ((await asked.answersWithin(YIELD_MILLISECONDS)) || !asked.open) return;
  asked.close(new Interrupted('Stopping discarded the BDDs. Check again to see this one.'));
  connect();
}
