// A model that the shell has read, with its list of properties and its traces.

import { type Bdd, TRUE } from '../../bdd';
import type { Checker } from '../../engines/bdd/checker';
import { errorsInFormula } from '../../engines/bdd/meaning/errors';
import { type Answer, type Counterexample, finish } from '../../engines/engine';
import { ProblemList } from '../../languages/problem-list';
import { ORIGINS } from '../../languages/smv/properties';
import { qualify } from '../../languages/smv/symbols';
import type { Model, Property } from '../../model/model';
import { ALL_ENGINES, Check, type CheckOptions, type Progress } from '../check';
import { coneSizesOf } from './cone-sizes';
import { formulaText } from './formula-text';
import { CommandError } from './host';
import { Symbols } from './symbols';
import type { StoredTrace } from './trace-text';

export interface ListedProperty {
  readonly property: Property;
  /** With the instance, if it is not main, and otherwise with a blank after it. */
  readonly text: string;
  readonly name?: string;
  status: string;
  trace?: number;
}

const KINDS_IN_ORDER = ['ctl', 'mu', 'compute', 'ltl', 'justice', 'psl', 'invar', 'hazard'];

export function listedOf(
  property: Property,
  name = property.name && qualify(property.instance, property.name),
): ListedProperty {
  const body = ORIGINS.get(property)?.declaration.body;
  const { instance } = property;
  return {
    property,
    name,
    text: `${body ? formulaText(body) : property.text} ${instance && `IN ${instance}`}`,
    status: 'Unchecked',
  };
}

export class Loaded extends Check {
  readonly properties: ListedProperty[] = [];
  readonly traces: StoredTrace[] = [];
  /** The trace that `simulate` goes on with. */
  simulation?: StoredTrace;
  private known?: Symbols;
  private coneSize?: (property: Property) => number;

  constructor(source: string, options: CheckOptions) {
    super(source, options, undefined, ALL_ENGINES);
    this.load();
    if (!this.isLoaded) return;
    const rank = ({ kind }: Property): number => KINDS_IN_ORDER.indexOf(kind);
    this.properties = this.symbols.properties.toSorted((a, b) => rank(a) - rank(b)).map((each) => listedOf(each));
  }

  get checking(): Progress {
    return this.progress as Progress;
  }

  get model(): Model {
    return this.checking.symbolic.model;
  }

  get whole(): Checker {
    return this.checking.engines.bdd.whole;
  }

  get symbols(): Symbols {
    this.known ??= new Symbols(this.checking.loaded);
    return this.known;
  }

  /** `keyword` is that of the section which the text would stand in. */
  readProperty(keyword: string, text: string): Property {
    const { loaded, loader, symbolic } = this.checking;
    const problems = new ProblemList();
    const property = loaded.readProperty(
      `${keyword} ${text}`,
      loader.sources.addText(text) - keyword.length - 1,
      problems,
    );
    if (property?.formula && !problems.hasErrors)
      for (const problem of errorsInFormula(symbolic.forExpressions.encoding, property.formula)) problems.add(problem);
    const error = loader.sources.diagnostics(problems.all).find(({ severity }) => severity === 'error');
    if (error || !property) throw new CommandError(`In "${text}", column ${error?.column}: ${error?.message}`);
    return property;
  }

  /** Where a condition holds. It must be used within a scope. */
  truthOf(text?: string): Bdd {
    const expression = text === undefined ? undefined : this.readProperty('INVARSPEC', text).formula?.expression;
    return expression ? this.whole.machine.truth(expression) : TRUE;
  }

  inCheckingOrder(some: readonly ListedProperty[]): ListedProperty[] {
    if (some.length < 2) return [...some];
    this.coneSize ??= coneSizesOf(this.model);
    const sizes = new Map(some.map((each) => [each, this.coneSize?.(each.property) ?? 0]));
    return some.toSorted((a, b) => (sizes.get(a) as number) - (sizes.get(b) as number));
  }

  /** Decides them together, and tells each in its turn, as soon as those before it have been told. */
  decide(
    properties: readonly Property[],
    wantsTraces: boolean,
    tell: (index: number, result: Answer & Partial<Counterexample>) => void,
  ): void {
    const { portfolio, engines } = this.checking;
    const results: (Answer & Partial<Counterexample>)[] = [];
    const isWhole: boolean[] = [];
    let told = 0;
    const note = (index: number, part: Answer | Partial<Counterexample>, isLast: boolean): void => {
      results[index] = { ...results[index], ...part };
      isWhole[index] = isLast;
      for (; isWhole[told]; told++) tell(told, results[told]);
    };
    const requests = properties.map((question, index) => ({
      question,
      engines: engines.enginesFor(question),
      activity: 'Checking',
      onAnswer: (answer: Answer) => note(index, answer, answer.verdict !== 'false' || !wantsTraces),
      onCounterexample: wantsTraces ? (found: Partial<Counterexample>) => note(index, found, true) : undefined,
    }));
    try {
      finish(portfolio.decide(requests));
    } finally {
      for (; told < properties.length; told++) tell(told, results[told] ?? { verdict: 'unknown' });
    }
  }
}
