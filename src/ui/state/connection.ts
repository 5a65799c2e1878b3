import { type Remote, wrap } from 'comlink';

/** What a call rejects with when its worker was ended on purpose. */
export class Interrupted extends Error {}

/** A worker whose calls always settle, even if it is ended or crashes. */
export class Connection<Service> {
  readonly #worker: Worker;
  readonly #remote: Remote<Service>;
  readonly #calls = new Map<Promise<unknown>, (reason: Error) => void>();
  #open = true;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.#remote = wrap<Service>(worker);
    worker.addEventListener('error', (event) => {
      this.close(new Error(event.message || 'The checker could not be loaded.'));
    });
  }

  get open(): boolean {
    return this.#open;
  }

  get busy(): boolean {
    return this.#calls.size > 0;
  }

  call<Result>(request: (remote: Remote<Service>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const answer = request(this.#remote);
      this.#calls.set(answer, reject);
      answer.finally(() => this.#calls.delete(answer)).then(resolve, reject);
    });
  }

  /** Whether the calls made so far are all answered in time. */
  answersWithin(milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      setTimeout(resolve, milliseconds, false);
      void Promise.allSettled(this.#calls.keys()).then(() => resolve(true));
    });
  }

  close(reason: Error): void {
    this.#open = false;
    this.#worker.terminate();
    for (const reject of this.#calls.values()) reject(reason);
    this.#calls.clear();
  }
}
