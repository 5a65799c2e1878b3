import type { Bdd, HeapOptions } from '../../bdd';
import { BddEngine } from '../../engines/bdd/engine';
import type { Counterexample } from '../../engines/engine';
import { finish } from '../../engines/engine';
import { divisorsOf, nameOf } from '../../engines/modular/cell-order';
import { Design } from '../../engines/modular/design';
import { quotientOf, showBroken, statesKeeping } from '../../engines/modular/invariants';
import { type Failure, LocalizedProof, type Obligation } from '../../engines/modular/localized';
import type { Quotient } from '../../engines/modular/quotient';
import { pathOutOf } from '../../engines/modular/quotient-trace';
import { reasonFor } from '../../engines/modular/wording';
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Path } from '../../model/replay';
import { Portfolio } from '../../portfolio/portfolio';
import type { Request } from '../../portfolio/request';
import { Slicer } from '../../portfolio/slicer';
import type { CheckOptions } from '../check';
import { traceOf } from '../check';
import type { Diagram } from '../explain';
import { drawDiagram } from '../explain';
import { Loader } from '../load';
import { describeObligation } from './obligations';
import { invariantsOf, modulesOf } from './outline';
import type {
  LocalizedReport,
  ModularOutline,
  PreStateAnswer,
  QuotientReport,
  QuotientRequest,
  QuotientStep,
} from './report';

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
  private readonly loader: Loader;
  private loaded?: { readonly design: Design; readonly engine: BddEngine };
  private obligations: readonly Obligation[] = [];
  private latest?: Quotient;

  /** It never throws. `heap` is for tests. */
  constructor(
    source: string,
    private readonly options: CheckOptions = {},
    heap: HeapOptions = {},
  ) {
    // The technique needs a branch for each transition, and the view shows it with the usual methods.
    const { relation, join, schedule, partOrder, search, ...rest } = options;
    const loader = new Loader(source, { ...rest, relation: 'disjunctive', timeoutSeconds: this.seconds });
    const { sources } = loader;
    this.loader = loader;
    let status: ModularOutline['status'] = 'error';
    try {
      const symbolic = loader.limits.enforce(() => loader.load({ heap }));
      if (symbolic) this.loaded = { design: new Design(symbolic.model), engine: new BddEngine(symbolic) };
    } catch (error) {
      status = loader.fail(error);
    }
    const design = this.loaded?.design;
    this.outline = {
      status: design ? 'ok' : status,
      diagnostics: loader.diagnostics,
      modules: design ? modulesOf(design, sources) : [],
      invariants: design ? invariantsOf(design, sources) : [],
      divisors: design ? divisorsOf(design).map(({ cell }) => nameOf(cell)) : [],
    };
  }

  localized(): LocalizedReport {
    return this.answer((design) => {
      const { model } = design;
      const start = Date.now();
      const proof = new LocalizedProof(design, this.loader.limits);
      finish(proof.run());
      this.obligations = proof.obligations();
      const { decided, widest, peakNodes } = proof.prover;
      return {
        invariants: [...proof.statuses]
          .sort(([a], [b]) => a - b)
          .map(([index, status]) => {
            const reason = reasonFor(status, model);
            return reason ? { index, verdict: 'unknown', reason } : { index, verdict: 'true' };
          }),
        obligations: this.obligations.map((obligation, id) =>
          describeObligation(obligation, id, model, this.loader.sources),
        ),
        statistics: { milliseconds: Date.now() - start, implications: decided, widest, peakNodes },
      };
    });
  }

  /** Whether the pre-state of a failed obligation of the last `localized` is reachable. This needs the whole design. */
  preState(obligation: number): PreStateAnswer {
    return this.answer((design) => {
      const failure = this.obligations[obligation]?.failure;
      if (!failure) throw refusal('This obligation has no counterexample.');
      const path = this.counterexampleTo(awayFrom(failure));
      if (!path) {
        const advice = failure.transition
          ? 'No reachable state has these values. Add an invariant that rules them out.'
          : 'No initial state has these values: conditions on other variables leave none at all.';
        return { reachable: false, advice };
      }
      const advice = 'A reachable state has these values, so the invariant is false. Mend the design or the invariant.';
      return { reachable: true, advice, trace: traceOf(design.model, path) };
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

      const [start, effort] = [Date.now(), this.engine.symbolic.bdd.effort];
      const { machine } = this.engine.whole;
      this.latest?.roots.release();
      const quotient = quotientOf(machine, design, invariants, order, { finishesStep: true });
      this.latest = quotient;
      finish(quotient.run());
      const milliseconds = Date.now() - start;
      const path =
        quotient.refutedAt === undefined
          ? undefined
          : pathOutOf(quotient, this.engine.symbolic.meter, this.engine.symbolic.bdd.effort - effort);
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
        this.engine.symbolic.bdd.count(relation, encoding.stateBits.length + nextBits.length),
      );
    });
  }

  private get seconds(): number {
    return this.options.timeoutSeconds ?? DEFAULT_SECONDS;
  }

  private get engine(): BddEngine {
    if (!this.loaded) throw refusal('The model has errors.');
    return this.loaded.engine;
  }

  /** Undefined if the invariant holds. */
  private counterexampleTo(expression: Expression): Path | undefined {
    const { engine } = this;
    const { model, methods, limits } = engine.symbolic;
    const purpose = { states: () => undefined, isWatched: true };
    let found: Partial<Counterexample> = {};
    const request: Request = {
      question: { kind: 'invar', formula: { operator: 'atom', operands: [], expression, span: expression.span } },
      engines: [engine],
      activity: 'Looking for the pre-state',
      onAnswer() {},
      onCounterexample(counterexample) {
        found = counterexample;
      },
    };
    finish(new Portfolio(model, new Slicer(model, methods, false), limits, purpose).decide([request]));
    if (found.reason && !found.path) throw refusal(`A reachable state has these values. ${found.reason}`);
    return found.path;
  }

  private statesOf({ machine, sets }: Quotient, step: number): Bdd {
    return this.engine.symbolic.bdd.and(machine.states, sets[step]);
  }

  private stepsOf(quotient: Quotient): QuotientStep[] {
    const { bdd } = this.engine.symbolic;
    const { machine, divisors, images, refutedAt } = quotient;
    const relationNodes: number[] = [];
    this.engine.symbolic.meter.within(EFFORT_FOR_RELATION_SIZES, () => {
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
    const { loaded } = this;
    if (!loaded) throw refusal('The model has errors.');
    return this.loader.answer(this.seconds, () => loaded.engine.symbolic.bdd.discarding(() => body(loaded.design)));
  }
}

function refusal(message: string): Error {
  return Object.assign(new Error(message), { code: 'request' });
}
