// Traces in NuSMV's forms, and back from its XML.
import { valueOfCode } from '../../bits/codes';
import { USES_NEXT } from '../../model/expression';
import { Interpreter, type State } from '../../model/interpreter';
import type { Model } from '../../model/model';
import { Fault, membersOf } from '../../model/operators';
import { formatValue, type Value } from '../../model/types';
import type { Variable } from '../../model/variable';
import { parseValue } from '../explain';
import { CommandError } from './host';
import type { ModelSymbol } from './symbols';

/** In a loop, the last state is a copy of the one at `loopStart`. */
export interface StoredTrace {
  readonly description: string;
  readonly type: 'Counterexample' | 'Simulation' | 'Induction Sequence';
  readonly states: State[];
  readonly loopStart: number | null;
}

export const TRACE_FORMS = ['changes', 'verbose', 'rows', 'columns', 'xml'] as const;
export type TraceForm = (typeof TRACE_FORMS)[number];

type Entry = readonly [name: string, value: string];

/** The values of a state, and of the step that leaves it, which the last has not. */
type Step = Record<ModelSymbol['section'], readonly Entry[]>;

/** A symbol without a value is left out. */
export function valuesOf(symbols: readonly ModelSymbol[], at: Interpreter): Entry[] {
  return symbols.flatMap(({ name, expression }): Entry[] => {
    const result = at.evaluate(expression);
    if (result instanceof Fault) return [];
    const members = membersOf(result).map((member) =>
      typeof member === 'object' ? `${member.min}..${member.max}` : formatValue(member, expression.type),
    );
    return [[name, members.join(', ')]];
  });
}

function stepsOf(symbols: readonly ModelSymbol[], states: readonly State[]): Step[] {
  const [state, input, combinatorial] = ['state', 'input', 'combinatorial'].map((name) =>
    symbols.filter(({ section }) => section === name),
  );
  return states.map((values, i) => {
    const successor = states[i + 1] && new Interpreter(states[i + 1]);
    const at = new Interpreter(values, successor);
    const ofStep = (some: readonly ModelSymbol[]): Entry[] => (successor ? valuesOf(some, at) : []);
    return { state: valuesOf(state, at), input: ofStep(input), combinatorial: ofStep(combinatorial) };
  });
}

/** Each earlier state that equals the last. */
function loopStartsOf({ loopStart }: StoredTrace, steps: readonly Step[]): number[] {
  if (loopStart === null) return [];
  const last = steps[steps.length - 1].state;
  return steps.slice(0, -1).flatMap(({ state }, i) => (state.every(([, value], k) => value === last[k]?.[1]) ? i : []));
}

function listed(
  number: number,
  trace: StoredTrace,
  steps: readonly Step[],
  isVerbose: boolean,
  from: number,
  to: number,
): string[] {
  const lines = [`Trace Description: ${trace.description} `, `Trace Type: ${trace.type} `];
  const loopStarts = new Set(loopStartsOf(trace, steps));
  const shown = new Map<string, string>();
  const show = (entries: readonly Entry[]): void => {
    for (const [name, value] of entries) {
      if (isVerbose || shown.get(name) !== value) lines.push(`    ${name} = ${value}`);
      shown.set(name, value);
    }
  };
  for (let i = from; i <= to; i++) {
    if (i > 0) show(steps[i - 1].combinatorial);
    if (i > 0 && steps[i - 1].input.length > 0) {
      lines.push(`  -> Input: ${number}.${i + 1} <-`);
      show(steps[i - 1].input);
    }
    if (loopStarts.has(i)) lines.push('  -- Loop starts here');
    lines.push(`  -> State: ${number}.${i + 1} <-`);
    show(steps[i].state);
  }
  return lines;
}

function tabulated(symbols: readonly ModelSymbol[], steps: readonly Step[], isByRows: boolean): string[] {
  const readsNext = ({ expression }: ModelSymbol): boolean => (expression.uses & USES_NEXT) !== 0;
  const names = ['state', 'combinatorial', 'input'].flatMap((section) =>
    symbols.flatMap((symbol) => (symbol.section === section && !readsNext(symbol) ? symbol.name : [])),
  );
  const hasInputs = symbols.some(({ section }) => section === 'input');
  const row = (label: string, entries: readonly Entry[]): string[] => {
    const values = new Map(entries);
    return [label, ...names.map((name) => values.get(name) ?? '-')];
  };
  const rows = steps.flatMap(({ state }, i) => [
    ...(i > 0 && hasInputs ? [row(`C${i + 1}`, steps[i - 1].combinatorial), row(`I${i + 1}`, steps[i - 1].input)] : []),
    row(`S${i + 1}`, state),
  ]);
  const table = [[isByRows ? 'Name' : 'Step', ...names], ...rows];
  return (isByRows ? table : table[0].map((_, column) => table.map((cells) => cells[column]))).map((cells) =>
    cells.join('\t'),
  );
}

const ESCAPES = Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' });
const escaped = (text: string): string =>
  ESCAPES.reduce((done, [plain, entity]) => done.replaceAll(plain, entity), text);
const unescaped = (text: string): string =>
  ESCAPES.reduceRight((done, [plain, entity]) => done.replaceAll(entity, plain), text);

function asXml(number: number, trace: StoredTrace, steps: readonly Step[]): string[] {
  const element = (tag: keyof Step, id: number, entries: readonly Entry[]): string[] =>
    entries.length === 0 && tag !== 'state'
      ? []
      : [
          `\t\t<${tag} id="${id}">`,
          ...entries.map(([name, value]) => `\t\t\t<value variable="${escaped(name)}">${escaped(value)}</value>`),
          `\t\t</${tag}>`,
        ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<counter-example type="${Number(trace.type === 'Simulation')}" id="${number}" desc="${escaped(trace.description)}" >`,
    ...steps.flatMap(({ state, combinatorial, input }, i) => [
      '\t<node>',
      ...element('state', i + 1, state),
      ...element('combinatorial', i + 2, combinatorial),
      ...element('input', i + 2, input),
      '\t</node>',
    ]),
    `\t<loops> ${loopStartsOf(trace, steps)
      .map((start) => `${start + 1} `)
      .join(', ')}</loops>`,
    '</counter-example>',
  ];
}

/** `from` and `to` count the states from 0, and apply to the first two forms. */
export function traceText(
  symbols: readonly ModelSymbol[],
  number: number,
  trace: StoredTrace,
  form: TraceForm,
  from = 0,
  to = trace.states.length - 1,
): string {
  const steps = stepsOf(symbols, trace.states);
  if (form === 'xml') return asXml(number, trace, steps).join('\n');
  if (form === 'rows' || form === 'columns') return tabulated(symbols, steps, form === 'rows').join('\n');
  return listed(number, trace, steps, form === 'verbose', from, to).join('\n');
}

function valueIn(variable: Variable, text: string): Value {
  try {
    return parseValue(variable, text);
  } catch {
    throw new CommandError(`The trace gives ${variable.name} the value "${text}", which it cannot have.`);
  }
}

/** A value that a node leaves out is as in the one before. The caller must replay the trace. */
export function readXmlTrace({ variables }: Model, xml: string): StoredTrace {
  const byName = new Map(variables.map((variable) => [variable.name, variable]));
  const state: Value[] = variables.map((variable) => valueOfCode(variable, 0n));
  const unset = new Set(variables.filter(({ role }) => role !== 'input'));
  const states = xml
    .split('<node>')
    .slice(1)
    .map((node) => {
      for (const [, name, text] of node.matchAll(/<value\s+variable="([^"]*)"\s*>([^<]*)</g)) {
        const variable = byName.get(unescaped(name));
        if (!variable) continue;
        state[variable.index] = valueIn(variable, unescaped(text).trim());
        unset.delete(variable);
      }
      for (const { name } of unset) throw new CommandError(`The trace's first state has no value for ${name}.`);
      return [...state];
    });
  if (states.length === 0 || !xml.includes('</counter-example>'))
    throw new CommandError('This is no whole trace in XML.');
  const loop = /<loops>\s*(\d+)/.exec(xml)?.[1];
  const description = unescaped(/ desc="([^"]*)"/.exec(xml)?.[1] ?? '');
  return {
    description,
    type: /type="1"/.test(xml) ? 'Simulation' : 'Counterexample',
    states,
    loopStart: loop ? Number(loop) - 1 : null,
  };
}
