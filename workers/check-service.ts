import {
  Check,
  type CheckEvent,
  type CheckOptions,
  fetchOtherEngines,
  type PortableResult,
  type PropertyResult,
  type Report,
} from '../src/services/check';
import type { FormulaSource } from '../src/services/explain';
import { type QueryAnswer, type QueryName, type QueryRequest, Session } from '../src/services/explain';
import type { SmvExport } from '../src/services/export';
import { letMessagesIn } from './let-messages-in';

const MOST_MILLISECONDS_WITHOUT_QUERIES = 4000;

/** Runs one check at a time in slices, so that requests are answered between them. */
export class CheckService {
  #running: Session | undefined;
  /** The last model that loaded: its sets can still be drawn while the text has errors. */
  #loaded: { readonly run: number; readonly session: Session } | undefined;
  /** A picture needs BDDs, whose making would hold up the other engines. So it waits for a verdict, or for the BDDs' own search. */
  #queriesWait: Promise<void> | undefined;

  /** Resolves when the check has ended or been stopped, and the listener has had every event. */
  async check(
    run: number,
    source: string,
    options: CheckOptions,
    listener: (event: CheckEvent) => unknown,
    hasHelp = false,
  ): Promise<Report> {
    let delivered: unknown;
    let loaded = false;
    let admitQueries = (): void => {};
    this.#queriesWait = new Promise((resolve) => {
      admitQueries = resolve;
      setTimeout(resolve, MOST_MILLISECONDS_WITHOUT_QUERIES);
    });
    const tell = (event: CheckEvent): void => {
      loaded ||= event.type === 'loaded';
      if (event.type === 'property' || event.type === 'iterations') admitQueries();
      delivered = listener(event);
    };
    const host = { otherEngines: fetchOtherEngines, worker: hasHelp ? ('first' as const) : undefined };
    const session = new Session(source, { ...options, reach: true }, tell, host);
    if (this.#loaded) session.follow(this.#loaded.session);
    this.#running = session;
    while (this.#running === session) {
      const unfinished = session.advance();
      if (loaded) this.#loaded = { run, session };
      if (!session.hasOpenProperties) session.releaseWorker();
      if (!unfinished) break;
      await letMessagesIn();
    }
    admitQueries();
    // Events travel on their own channel, which the report must not overtake.
    await delivered;
    return session.report();
  }

  /** As the second worker: tells each result, with the form in which the first takes it. */
  async help(
    source: string,
    options: CheckOptions,
    listener: (index: number, result: PropertyResult, portable: PortableResult) => unknown,
  ): Promise<void> {
    let delivered: unknown;
    const onResult = (index: number, portable: PortableResult): void => {
      delivered = listener(index, check.report().properties[index], portable);
    };
    const check = new Check(source, options, undefined, {
      otherEngines: fetchOtherEngines,
      worker: 'second',
      onResult,
    });
    while (check.advance()) await letMessagesIn();
    await delivered;
  }

  handIn(run: number, index: number, result: PortableResult): void {
    if (this.#loaded?.run === run) this.#loaded.session.handIn(index, result);
  }

  async exportSmv(source: string, options: CheckOptions): Promise<SmvExport> {
    return (await import('../src/services/export')).exportSmv(source, options);
  }

  stop(): void {
    this.#running = undefined;
  }

  /** Answers null if a later check has taken the place of the one asked about. With `product`, it asks about the product with that formula's automaton. */
  async query<Name extends QueryName>(
    run: number,
    name: Name,
    request: QueryRequest<Name>,
    product?: FormulaSource,
  ): Promise<QueryAnswer<Name> | null> {
    await this.#queriesWait;
    if (!this.#loaded) throw new Error('Stopping discarded the BDDs. Check again to see this one.');
    const { session } = this.#loaded;
    return this.#loaded.run === run ? (product ? session.productFor(product) : session).query(name, request) : null;
  }
}
