// A few sentences on what happens in a trace, made from the causes of its verdict.

import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Variable } from '../../model/variable';
import type { Cause } from './causality';
import { Dependencies } from './dependencies';
import type { Failure } from './failure';
import { addTo, type Program, type Signal } from './program';
import { code, enumerate } from './prose';
import type { Sentence, Story } from './queries';

const MOST_EVENTS = 3;
const MOST_FACTS = 4;

/** An atom that has one value over consecutive steps. Without `to`, it keeps it for ever. */
interface Fact {
  readonly part: Formula;
  readonly value: boolean;
  readonly from: number;
  readonly to?: number;
}

function factsOf({ atoms, run }: Failure, textOf: (part: Formula) => string): Fact[] {
  const groups = new Map<string, Cause[]>();
  for (const atom of atoms) addTo(groups, `${atom.value} ${textOf(atom.part)}`, atom);
  return [...groups.values()].flatMap((group) => {
    const steps = new Set(group.map(({ step }) => step));
    const starts = [...steps].filter((step) => !steps.has(step - 1));
    return starts.map((from) => {
      let to = from;
      while (steps.has(to + 1)) to++;
      const isForEver = run.loopStart !== null && from <= run.loopStart && to === run.end - 1;
      return { part: group[0].part, value: group[0].value, from, to: isForEver ? undefined : to };
    });
  });
}

class Narrator {
  constructor(
    private readonly program: Program,
    private readonly failure: Failure,
  ) {}

  readonly textOf = (part: Formula): string => this.failure.outline?.text(part) ?? (part.text as string);

  /** Those of one stretch of steps. */
  facts(facts: readonly Fact[]): Sentence {
    const [{ from, to }] = facts;
    const { outline } = this.failure;
    if (!outline)
      return {
        step: from,
        text: `At step ${from}, the gate ${enumerate(facts.map(({ part }) => code(this.textOf(part))))} stops being excited before it has fired.`,
      };
    const when =
      to === from
        ? from === 0
          ? 'At the start'
          : `At step ${from}`
        : to === undefined
          ? from === 0
            ? 'From the start'
            : `From step ${from} on`
          : `From step ${from} to step ${to}`;
    return {
      step: from,
      text: `${when}, ${enumerate(
        facts.map((fact) => this.clause(fact)),
        MOST_FACTS + 1,
      )}.`,
    };
  }

  /** The last changes before the failure, of the variables nearest to it. */
  events(facts: readonly Fact[], until: number): Sentence[] {
    const { slice, run } = this.failure;
    const told = new Set(facts.flatMap((fact) => this.signalsOf(fact).map(({ id }) => `${id} ${fact.from}`)));
    const changes = slice.filter(
      ({ signal: { variable, expression, id }, step }) =>
        variable?.role === 'state' &&
        step > 0 &&
        step <= until &&
        !told.has(`${id} ${step}`) &&
        run.text(expression, step) !== run.text(expression, step - 1),
    );
    const byStep = new Map<number, Signal[]>();
    for (const { signal, step } of changes)
      if (byStep.size < (facts.length > 2 ? MOST_EVENTS - 1 : MOST_EVENTS) || byStep.has(step))
        addTo(byStep, step, signal);
    return [...byStep].map(([step, signals]) => {
      const mover = run.action(step - 1);
      const clauses = signals.slice(0, 2).map((signal) => this.change(signal, step));
      return {
        step,
        text: `At step ${step}, ${enumerate(clauses)}${mover && mover.instance === undefined && !signals[0].name.startsWith(`${mover.name}.`) ? `, by a move of ${code(mover.name)}` : ''}.`,
      };
    });
  }

  loop(): Sentence[] {
    const { run, slice } = this.failure;
    const { loopStart, end } = run;
    if (loopStart === null) return [];
    const movers = new Set(Array.from({ length: end - loopStart }, (_, i) => run.action(loopStart + i)));
    const repeats =
      loopStart === end - 1
        ? `The state at step ${loopStart} repeats for ever`
        : `Steps ${loopStart} to ${end - 1} repeat for ever`;
    if ([...movers].some((action) => action?.stutters))
      return [{ step: loopStart, text: `${repeats}, since no transition is enabled.` }];
    const matters = new Set(slice.map(({ signal }) => signal.variable));
    const starved = (this.program.model.interleaving?.actions ?? []).filter(
      (action) =>
        !movers.has(action) && action.instance === undefined && action.writes.some((variable) => matters.has(variable)),
    );
    const names = enumerate(starved.map(({ name }) => code(name)));
    return [
      {
        step: loopStart,
        text: `${repeats}${starved.length > 0 ? `, and ${names} never ${starved.length > 1 ? 'move' : 'moves'} there` : ''}.`,
      },
    ];
  }

  unshown({ part, step, value }: Cause): Sentence {
    const { operator, operands, bounds } = part;
    const where = step === 0 ? 'From this first state' : `From step ${step}`;
    const [first, last] = [operands[0], operands.at(-1)].map((operand) => operand && code(this.textOf(operand)));
    const claims: Record<string, string> = {
      EF: `no path leads to ${last}`,
      EX: `no successor has ${last}`,
      EG: `no path keeps ${last} for ever`,
      EU: `no path leads to ${last} while ${first} holds`,
      AG: `${last} holds for ever, on every path`,
      AF: `every path leads to ${last}`,
      AX: `every successor has ${last}`,
    };
    return {
      step,
      text: `${where}, ${(!bounds && claims[operator]) || `${code(this.textOf(part))} ${value ? 'holds' : 'fails'}`}.`,
    };
  }

  /** A forgotten assignment is a common fault, so it is said where it touches the formula. */
  freedom(): Sentence[] {
    const { slice } = this.failure;
    const free = slice.filter(
      ({ reason, distance, isBlocking }) => reason.kind === 'free' && distance <= 1 && !isBlocking,
    );
    const isNeverConstrained = ({ variable }: Signal): boolean =>
      this.program.constraintsOn(variable as Variable).every(({ time }) => time === 'initial');
    const always = new Set(
      free
        .filter(({ signal }) => signal.variable?.role === 'state' && isNeverConstrained(signal))
        .filter(({ signal, step }) => step > 0 || this.program.constraintsOn(signal.variable as Variable).length === 0)
        .map(({ signal }) => signal),
    );
    const atFirst = new Set(
      free
        .filter(({ signal, step, isDirect }) => isDirect && step === 0 && !always.has(signal))
        .map(({ signal }) => signal),
    );
    const names = (signals: Set<Signal>): string =>
      enumerate(
        [...signals].map(({ name }) => code(name)),
        3,
        'or',
      );
    return [
      ...(atFirst.size > 0 ? [{ text: `Nothing constrains the first value of ${names(atFirst)}.`, step: 0 }] : []),
      ...(always.size > 0 ? [{ text: `Nothing constrains ${names(always)} from step to step.` }] : []),
    ];
  }

  private change({ name, expression }: Signal, step: number): string {
    const value = this.failure.run.text(expression, step);
    return `${code(name)} ${value === 'TRUE' ? 'rises' : value === 'FALSE' ? 'falls' : `becomes ${code(value as string)}`}`;
  }

  /** What an atom reads at the first step of a fact. */
  private signalsOf({ part, from }: Fact): Signal[] {
    const { reads } = new Dependencies(this.program, this.failure.run, true).add(part.expression as Expression, from);
    return reads.filter(({ step }) => step === from).map(({ signal }) => signal);
  }

  private clause(fact: Fact): string {
    const { run } = this.failure;
    const { part, value, from, to } = fact;
    const expression = part.expression as Expression;
    const text = code(this.textOf(part));
    const signals = this.signalsOf(fact);
    const isName = this.program.signalOf(expression) !== undefined;
    const isNew = from > 0 && run.evaluate(expression, from - 1) === !value;
    const isComparison = signals.length === 1 && /^(equal|not)$/.test(expression.operator);
    const verb =
      to === undefined
        ? value
          ? 'always holds'
          : 'never holds'
        : isName && isNew && to === from
          ? value
            ? 'rises'
            : 'falls'
          : `${isNew && to === from ? 'becomes' : 'is'} ${value}`;
    if (isName || (isComparison && value === (expression.operator === 'equal'))) return `${text} ${verb}`;
    const steps = Array.from({ length: Math.min((to ?? run.end - 1) - from + 1, 1000) }, (_, i) => from + i);
    // Truth values add little, and so do several things that each take several values.
    const telling = signals.filter((signal) => signal.expression.type.kind !== 'boolean');
    const values = (telling.length > 2 ? [] : telling).flatMap(({ name, expression: signal }) => {
      const taken = [...new Set(steps.flatMap((step) => run.text(signal, step) ?? []))].map(code);
      if (taken.length > 1 && telling.length > 1) return [];
      return `${code(name)} ${taken.length === 1 && to !== from ? 'stays' : 'is'} ${enumerate(taken, 4, 'or')}`;
    });
    return values.length > 0 ? `${text} ${verb} (${values.join(', ')})` : `${text} ${verb}`;
  }
}

/** Two sentences about one step are one. */
function joined(sentences: readonly Sentence[]): Sentence[] {
  const result: Sentence[] = [];
  for (const { step, text } of sentences) {
    const opening = `At step ${step}, `;
    const last = result.at(-1);
    if (!last?.text.startsWith(opening) || !text.startsWith(opening)) result.push({ step, text });
    else result[result.length - 1] = { step, text: `${last.text.slice(0, -1)}; ${text.slice(opening.length)}` };
  }
  return result;
}

function marksOf({ slice, run }: Failure): Story['causes'] {
  const marks = new Map<string, { direct: number[]; indirect: number[] }>();
  for (const { signal, step, isDirect } of slice) {
    if (!signal.variable || step >= run.end) continue;
    const mark = marks.get(signal.name) ?? { direct: [], indirect: [] };
    marks.set(signal.name, mark);
    mark[isDirect ? 'direct' : 'indirect'].push(step);
  }
  return Object.fromEntries(marks);
}

export function tellStory(program: Program, failure: Failure): Story {
  const { run, outline, atoms, unshown } = failure;
  const narrator = new Narrator(program, failure);
  const facts = factsOf(failure, narrator.textOf).sort(
    (left, right) => left.from - right.from || (left.to ?? run.end) - (right.to ?? run.end),
  );
  const stretches = new Map<string, Fact[]>();
  for (const fact of facts) addTo(stretches, `${fact.from} ${fact.to}`, fact);
  const all = [...stretches.values()];
  // Of a long list, the first says what set it off, and the last how it ended.
  const told = all.length > MOST_FACTS ? [all[0], ...all.slice(1 - MOST_FACTS)] : all;
  const absences = unshown.filter(({ part }, i) => unshown.findIndex((other) => other.part === part) === i).slice(0, 2);
  const endings = [...facts.flatMap(({ to }) => to ?? []), ...absences.map(({ step }) => step)];
  const step =
    endings.length > 0
      ? endings.reduce((most, each) => Math.max(most, each))
      : (facts.at(-1)?.from ?? run.loopStart ?? run.end - 1);
  const course = [
    ...narrator.events(facts, Math.max(step, facts.at(-1)?.from ?? 0)),
    ...told.map((each) => narrator.facts(each)),
    ...absences.map((each) => narrator.unshown(each)),
  ];
  const idOf = (part: Formula): number => outline?.parts.findIndex(({ formula }) => formula === part) ?? -1;
  const parts = new Map<Formula, number[]>();
  for (const cause of [...atoms, ...unshown]) addTo(parts, cause.part, cause.step);
  const missing = absences.find(({ part }) => /^E[FU]$/.test(part.operator) && idOf(part) >= 0);
  return {
    sentences: [
      ...joined(course.sort((left, right) => (left.step ?? 0) - (right.step ?? 0))),
      ...(facts.some(({ to }) => to === undefined || to >= (run.loopStart ?? 0)) ? narrator.loop() : []),
      ...(atoms.length + unshown.length === 0 && outline
        ? [{ text: 'The formula has this value whatever the state: no variable has a say in it.' }]
        : []),
      ...narrator.freedom(),
    ],
    step,
    causes: marksOf(failure),
    parts: Object.fromEntries([...parts].map(([part, steps]) => [idOf(part), steps])),
    missing: missing && { id: idOf(missing.part), step: missing.step },
  };
}
