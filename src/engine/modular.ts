import { type Bdd, BddManager, type HeapOptions } from '../bdd';
import { Checker } from '../checking/checker';
import { invariantGoal, type Outcome } from '../checking/goals';
import { finish, Meter } from '../checking/meter';
import { divisorsOf, nameOf } from '../checking/modular/cell-order';
import { Design } from '../checking/modular/design';
import { quotientOf, showBroken, statesKeeping } from '../checking/modular/invariants';
import { type Failure, LocalizedProof, type Obligation } from '../checking/modular/localized';
import type { Quotient } from '../checking/modular/quotient';
import { pathOutOf } from '../checking/modular/quotient-trace';
import { ProblemList } from '../languages/problem-list';
import * as build from '../model/build';
import type { Expression } from '../model/expression';
import type { Encoding } from '../symbolic/encoding';
import { Machine } from '../symbolic/machine';
import { errorsOfMeaning } from '../symbolic/meaning';
import { encodingOf } from '../symbolic/order';
import { drawDiagram } from './diagrams';
import { DEFAULT_MEGABYTES, describeFailure } from './failure';
import { invariantsOf, modulesOf } from './modular-outline';
import type {
  LocalizedReport,
  ModularOutline,
  PreStateAnswer,
  QuotientReport,
  QuotientRequest,
  QuotientStep,
} from './modular-report';
import { describeObligation, reasonFor } from './modular-wording';
import type { Diagram } from './pictures';
import { readWithOptions } from './read';
import type { CheckOptions } from './report';
import { SourceMap } from './source-map';
import { traceOf } from './traces';

const DEFAULT_SECONDS = 60;
/** For measuring all the S of one quotient as single diagrams. */
const EFFORT_FOR_RELATION_SIZES = 20_000_000;

/** That the state differs from a counterexample's pre-state. */
function awayFrom({ variables, before, broken }: Failure): Expression {
  const { span } = broken.expression;
  const agreements = variables.flatMap((variable, i) =>
    variable.role === 'input'
      ? []
      : build.compare('equal', build.reference(variable, span), build.constant(before[i], span, variable.type), span),
  );
  return build.not(build.logical('and', agreements, span), span);
}

/**
 * The modular methods on one text, for a view that shows how they work. Each request runs to its end, within the
 * options' time limit (default 60 s). One that cannot be answered throws an `Error` with a `code`.
 */
export class ModularSession {
  /** Has the status `ok` if requests can be made. */
  readonly outline: ModularOutline;
  private readonly sources: SourceMap;
  private readonly maxBytes: number;
  private readonly bdd: BddManager;
  private readonly meter: Meter;
  private loaded?: { readonly design: Design; readonly encoding: Encoding };
  private whole?: Checker;
  private obligations: readonly Obligation[] = [];
  private latest?: Quotient;

  /** It never throws. `heap` is for tests. */
  constructor(
    source: string,
    private readonly options: CheckOptions = {},
    heap: HeapOptions = {},
  ) {
    const sources = new SourceMap(source);
    const problems = new ProblemList();
    this.sources = sources;
    this.maxBytes = (options.maxMemoryMegabytes ?? DEFAULT_MEGABYTES) * 2 ** 20;
    this.bdd = new BddManager({ maxBytes: this.maxBytes, reorder: options.sifting ?? true, ...heap });
    this.meter = new Meter(this.bdd);
    this.meter.allow(options.timeoutSeconds ?? DEFAULT_SECONDS);
    let status: ModularOutline['status'] = 'error';
    try {
      const model = readWithOptions(source, options, sources, problems)?.model;
      const encoding = model && encodingOf(this.bdd, model, options);
      if (model && encoding) {
        for (const problem of errorsOfMeaning(encoding, model)) problems.add(problem);
        if (!problems.hasErrors) this.loaded = { design: new Design(model), encoding };
      }
    } catch (error) {
      const problem = describeFailure(error, options.maxMemoryMegabytes);
      problems.add(problem);
      status = problem.code === 'internal' ? 'internal' : 'limit';
    }
    const design = this.loaded?.design;
    this.outline = {
      status: design ? 'ok' : status,
      diagnostics: sources.diagnostics(problems.all),
      modules: design ? modulesOf(design, sources) : [],
      invariants: design ? invariantsOf(design, sources) : [],
      divisors: design ? divisorsOf(design).map(({ cell }) => nameOf(cell)) : [],
    };
  }

  localized(): LocalizedReport {
    return this.answer((design) => {
      const { model } = design;
      const start = Date.now();
      const proof = new LocalizedProof(design, { maxBytes: this.maxBytes, poll: () => this.meter.checkTime() });
      finish(proof.run());
      this.obligations = proof.obligations();
      const { decided, widest, peakNodes } = proof.prover;
      return {
        invariants: [...proof.standings]
          .sort(([a], [b]) => a - b)
          .map(([index, standing]) => {
            const reason = reasonFor(standing, model);
            return reason ? { index, verdict: 'unknown', reason } : { index, verdict: 'true' };
          }),
        obligations: this.obligations.map((obligation, id) => describeObligation(obligation, id, model, this.sources)),
        statistics: { milliseconds: Date.now() - start, implications: decided, widest, peakNodes },
      };
    });
  }

  /** Whether the pre-state of a failed obligation of the last `localized` is reachable. This needs the whole design. */
  preState(obligation: number): PreStateAnswer {
    return this.answer((design) => {
      const failure = this.obligations[obligation]?.failure;
      if (!failure) throw refusal('This obligation has no counterexample.');
      const outcomes: Outcome[] = [];
      const settle = (outcome: Outcome): void => void outcomes.push(outcome);
      const goal = invariantGoal(awayFrom(failure));
      finish(this.checker.decide([{ goal, activity: 'Looking for the pre-state', traces: true, settle }]));
      const { path } = outcomes[0];
      if (!path) {
        const advice = failure.transition
          ? 'No reachable state has these values. Add an invariant that rules them out.'
          : 'No initial state has these values: conditions on other variables leave none at all.';
        return { reachable: false, advice };
      }
      const advice = 'A reachable state has these values, so the invariant is false. Mend the design or the invariant.';
      return { reachable: true, advice, trace: traceOf(design.model, path.finish()) };
    });
  }

  quotient({ properties, order = [] }: QuotientRequest = {}): QuotientReport {
    return this.answer((design) => {
      const { model } = design;
      const known = this.outline.invariants.map(({ index }) => index);
      const indices = properties ?? known;
      if (indices.length === 0 || indices.some((index) => !known.includes(index)))
        throw refusal('Choose an invariant.');
      const stray = order.find((name) => !this.outline.divisors.includes(name));
      if (stray !== undefined) throw refusal(`No cell with transitions is called "${stray}".`);
      const invariants = indices.map((index) => model.properties[index].formula?.expression as Expression);

      const [start, effort] = [Date.now(), this.bdd.effort];
      const { machine } = this.checker;
      this.latest?.dispose();
      const quotient = quotientOf(machine, design, invariants, order, { finishesStep: true });
      this.latest = quotient;
      finish(quotient.run());
      const milliseconds = Date.now() - start;
      const path =
        quotient.refutedAt === undefined ? undefined : pathOutOf(quotient, this.meter, this.bdd.effort - effort);
      const broken = indices.filter((_, i) => path && !path.endsIn(statesKeeping(machine, invariants[i])));
      return {
        holds: !path,
        order: quotient.divisors.map(({ cell }) => nameOf(cell)),
        steps: this.stepsOf(quotient),
        ...(path && {
          broken,
          trace: traceOf(model, showBroken(path, invariants[indices.indexOf(broken[0])]).finish()),
        }),
        milliseconds,
      };
    });
  }

  /** Qᵢ or Sᵢ of the last `quotient`. The `states` of an S are its pairs of states. */
  diagram(set: 'Q' | 'S', step: number, maxNodes: number): Diagram {
    return this.answer(() => {
      const { latest } = this;
      if (latest?.sets[step] === undefined) throw refusal('The quotient has no such step.');
      const { encoding } = latest.machine;
      if (set === 'Q') {
        const states = this.statesOf(latest, step);
        return drawDiagram(encoding, states, maxNodes, encoding.count(states));
      }
      const relation = latest.relation(step);
      const nextBits = encoding.stateBits.filter((bit) => encoding.toNext[bit] !== bit);
      return drawDiagram(
        encoding,
        relation,
        maxNodes,
        this.bdd.count(relation, encoding.stateBits.length + nextBits.length),
      );
    });
  }

  private get checker(): Checker {
    const { design, encoding } = this.loaded as NonNullable<typeof this.loaded>;
    this.whole ??= new Checker(new Machine(this.bdd, design.model, { relation: 'disjunctive' }, encoding), this.meter);
    return this.whole;
  }

  private statesOf({ machine, sets }: Quotient, step: number): Bdd {
    return this.bdd.and(machine.states, sets[step]);
  }

  private stepsOf(quotient: Quotient): QuotientStep[] {
    const { bdd } = this;
    const { machine, divisors, images, refutedAt } = quotient;
    const relationNodes: number[] = [];
    this.meter.within(EFFORT_FOR_RELATION_SIZES, () => {
      quotient.forEachRelation((relation) => relationNodes.push(bdd.textbookSize(relation)));
    });
    return quotient.sets.map((_, step) =>
      bdd.discarding(() => {
        const states = this.statesOf(quotient, step);
        return {
          ...(step > 0 && { cell: nameOf(divisors[step - 1].cell) }),
          states: String(machine.encoding.count(states)),
          nodes: bdd.textbookSize(states),
          ...(step < relationNodes.length && { relationNodes: relationNodes[step] }),
          preimages: images[step],
          containsInitial: step !== refutedAt,
        };
      }),
    );
  }

  private answer<T>(body: (design: Design) => T): T {
    const { loaded, options } = this;
    if (!loaded) throw refusal('The model has errors.');
    this.meter.allow(options.timeoutSeconds ?? DEFAULT_SECONDS);
    try {
      return this.bdd.discarding(() => body(loaded.design));
    } catch (error) {
      const { code, message } = describeFailure(error, options.maxMemoryMegabytes);
      throw code === 'internal' ? error : Object.assign(new Error(message), { code });
    }
  }
}

function refusal(message: string): Error {
  return Object.assign(new Error(message), { code: 'request' });
}
