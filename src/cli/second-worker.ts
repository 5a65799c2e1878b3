// A second thread on the same text, once a check has turned out slow.
import { availableParallelism, constants, setPriority } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads';
import {
  ALL_ENGINES,
  Check,
  type CheckOptions,
  type PortableResult,
  type Report,
  suitsTwoWorkers,
} from '../services/check';
import { Session } from '../services/explain';
import { underWatchdog } from './watchdog';

/** Until about then the second core is busy compiling the first worker's code. */
const MILLISECONDS_ALONE = 500;

interface Assignment {
  readonly source: string;
  readonly options: CheckOptions;
  readonly port: MessagePort;
}

/** FIXPOINT_WORKERS=1 keeps to one core. So does a limit on addresses, under which the launcher passes a flag. */
function hasSecondCore(): boolean {
  const isConfined = process.execArgv.includes('--disable-wasm-trap-handler');
  return process.env.FIXPOINT_WORKERS !== '1' && !isConfined && availableParallelism() > 1;
}

/** What the command does when it is started as the second worker. */
export function workForTheFirst(): void {
  const { source, options, port } = workerData as Assignment;
  // Linux gives each thread its own priority. The first worker's compiler must not wait for this one.
  if (process.platform === 'linux') setPriority(constants.priority.PRIORITY_LOW);
  const onResult = (index: number, result: PortableResult): void => port.postMessage([index, result]);
  const check = new Check(source, options, undefined, { ...ALL_ENGINES, worker: 'second', onResult });
  while (check.advance());
  port.postMessage(null);
}

class SecondWorker {
  private readonly worker: Worker;
  private readonly port: MessagePort;

  constructor(source: string, options: CheckOptions) {
    const { port1, port2: port } = new MessageChannel();
    this.port = port1;
    this.worker = new Worker(__filename, { workerData: { source, options, port }, transferList: [port] });
    // The first worker is complete without it.
    this.worker.on('error', () => {});
    this.worker.unref();
  }

  /** Returns whether more may come. The first worker never returns to its event loop, so it has to ask. */
  handOver(check: Check): boolean {
    for (let letter = receiveMessageOnPort(this.port); letter; letter = receiveMessageOnPort(this.port)) {
      if (letter.message === null) return false;
      check.handIn(...(letter.message as [number, PortableResult]));
    }
    return true;
  }

  end(): void {
    void this.worker.terminate();
  }
}

/** Checks a text to the end, or to its time limit, on as many cores as help. */
export function runCheck(source: string, options: CheckOptions): { session: Session; report: Report } {
  const isShared = suitsTwoWorkers(options) && hasSecondCore();
  const due = performance.now() + MILLISECONDS_ALONE;
  let second: SecondWorker | undefined;
  let isOver = !isShared;
  const hear = (): void => {
    if (isOver || !session.isLoaded || performance.now() < due) return;
    if (session.hasOpenProperties) second ??= new SecondWorker(source, options);
    isOver = !second?.handOver(session) || !session.hasOpenProperties;
    if (!isOver) return;
    second?.end();
    session.releaseWorker();
  };
  const session = new Session(source, options, undefined, {
    ...ALL_ENGINES,
    ...(isShared && { worker: 'first', hear }),
  });
  try {
    const report = underWatchdog(options.timeoutSeconds, () => {
      while (session.advance());
      return session.report();
    });
    return { session, report: report ?? session.reportAfterCutOff() };
  } finally {
    second?.end();
  }
}
