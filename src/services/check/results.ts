import type { Answer, Counterexample } from '../../engines/engine';
import type { Model, Property } from '../../model/model';
import { isLinear } from '../../model/model';
import type { Path } from '../../model/replay';
import { confirmCounterexample } from '../../portfolio/confirm';
import type { Loader } from '../load';
import type { PortableResult, PropertyResult } from './report';
import { traceOf } from './traces';

/** The results of a model's properties, as they come in. */
export class Results {
  readonly all: PropertyResult[];
  readonly paths = new Map<number, Path>();
  /** The properties whose results come from the check before. */
  readonly adopted = new Set<number>();
  onChange: (index: number) => void = () => {};

  constructor(
    private readonly model: Model,
    private readonly loader: Loader,
    private readonly hasInitialState: () => boolean,
  ) {
    this.all = model.properties.map(({ kind, instance, name, text, span }) => ({
      kind,
      instance,
      ...(name && { name }),
      text,
      ...loader.sources.locate(span),
      verdict: kind === 'psl' ? 'unsupported' : 'unknown',
      vacuous: false,
      ...(kind === 'psl' && { reason: 'PSL is not supported.' }),
    }));
  }

  isDecided(index: number): boolean {
    return this.all[index].verdict !== 'unknown';
  }

  setAnswer(index: number, { verdict, vacuous = false, value, reason, engine }: Answer): void {
    const why = vacuous ? this.noteVacuity(this.model.properties[index]) : reason;
    this.update(index, {
      verdict,
      vacuous,
      ...(value && { value }),
      ...(why && { reason: why }),
      ...(engine && { engine }),
    });
  }

  setCounterexample(index: number, { path, reason }: Partial<Counterexample>): void {
    if (path) this.paths.set(index, path);
    this.update(index, { ...(reason && { reason }), ...(path && { trace: traceOf(this.model, path) }) });
  }

  /** Takes the result of the same property of the same model, if that is complete. */
  adopt(index: number, earlier: Results, place: number): void {
    const { verdict, vacuous, reason, trace, value, engine } = earlier.all[place];
    const path = earlier.paths.get(place);
    // A vacuous verdict comes with a warning at a place of this text.
    if (vacuous || (verdict !== 'true' && !(verdict === 'false' && path))) return;
    this.adopted.add(index);
    if (path) this.paths.set(index, path);
    this.update(index, {
      verdict,
      ...(reason && { reason }),
      ...(trace && { trace }),
      ...(engine && { engine }),
      ...(value && { value }),
    });
  }

  /** Undefined until the property is decided. */
  handOut(index: number): PortableResult | undefined {
    const { verdict, vacuous, value, engine, reason } = this.all[index];
    const path = this.paths.get(index);
    if (verdict !== 'true' && verdict !== 'false') return undefined;
    const counterexample = path && { states: path.states, loopStart: path.loopStart };
    return { verdict, vacuous, value, engine, reason, counterexample };
  }

  /** Throws, and changes nothing, if the counterexample does not replay or the verdict is not the one known here. */
  handIn(index: number, { counterexample, ...answer }: PortableResult): void {
    const { model } = this;
    const path =
      answer.verdict === 'false' && counterexample
        ? confirmCounterexample(model, model.properties[index], { ...counterexample, claims: [] })
        : undefined;
    if (this.isDecided(index) && this.all[index].verdict !== answer.verdict)
      throw new Error(`Two checks disagree on property ${index + 1}.`);
    if (!this.isDecided(index)) this.setAnswer(index, answer);
    if (path && !this.paths.has(index)) this.setCounterexample(index, { path });
  }

  /** Gives each property that still lacks its verdict, or a counterexample that is wanted, the reason why it always will. */
  abandon(reason: string, wantsTraces: boolean): void {
    for (const [index, result] of this.all.entries()) {
      if (result.reason) continue;
      if (result.verdict === 'unknown') this.all[index] = { ...result, reason };
      else if (result.verdict === 'false' && wantsTraces && !result.trace)
        this.all[index] = { ...result, reason: `Its counterexample was not found. ${reason}` };
    }
  }

  private update(index: number, change: Partial<PropertyResult>): void {
    this.all[index] = { ...this.all[index], ...change };
    this.onChange(index);
  }

  /** Returns the reason. */
  private noteVacuity(property: Property): string {
    if (!this.hasInitialState()) return 'The model has no initial state.';
    const { justice, temporalJustice = [], compassion } = this.model;
    const { problems } = this.loader;
    const [fairness] = [...justice, ...temporalJustice, ...(isLinear(property) ? compassion.flat() : [])];
    const reason = fairness
      ? 'No initial state starts an infinite path that meets the fairness constraints.'
      : 'Every path from an initial state ends in a deadlock, and temporal logic speaks of infinite paths only.';
    if (!problems.all.some(({ code }) => code === 'vacuous'))
      problems.warn('vacuous', `Temporal properties hold vacuously. ${reason}`, (fairness ?? property).span);
    return reason;
  }
}
