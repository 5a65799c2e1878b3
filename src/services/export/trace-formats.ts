// Traces in the formats of other tools. These are pure functions of a report's plain data.

import type { PropertyResult, Trace } from '../check';
import { WORD } from './words';

interface Signal {
  readonly name: string;
  /** Undefined where the trace gives none, as for the inputs of its last state. */
  readonly values: readonly (string | undefined)[];
}

/** How a VCD file declares a signal, and writes its values. */
interface Coding {
  readonly type: string;
  readonly width: number;
  readonly write: (value: string | undefined) => string;
}

const INTEGER_WIDTH = 32;

function bitOf(value: string | undefined, unknown: string): string {
  return value === undefined ? unknown : value === 'TRUE' ? '1' : '0';
}

/** VCD splits at blanks, and gives `$` words a meaning. */
function oneWord(text: string): string {
  return text.replace(/[^!-~]/g, '_').replace(/^\$|\$(?=end)/g, '_') || '_';
}

function vector(type: string, width: number, numberOf: (value: string) => bigint): Coding {
  return {
    type,
    width,
    write: (value) => `b${value === undefined ? 'x' : BigInt.asUintN(width, numberOf(value)).toString(2)} `,
  };
}

function codingOf({ values }: Signal): Coding {
  const known = values.filter((value) => value !== undefined);
  if (known.every((value) => value === 'TRUE' || value === 'FALSE')) {
    return { type: 'wire', width: 1, write: (value) => bitOf(value, 'x') };
  }
  const word = WORD.exec(known[0]);
  if (word) return vector('wire', Number(word[2]), (value) => BigInt(value.replace(WORD, '$1$3')));
  if (known.every((value) => /^-?\d+$/.test(value))) {
    const width = known.reduce(
      (widest, value) => Math.max(widest, BigInt(value).toString(2).length + 1),
      INTEGER_WIDTH,
    );
    return vector('integer', width, BigInt);
  }
  return { type: 'string', width: 1, write: (value) => `s${oneWord(value ?? 'x')} ` };
}

/** Letters only, so that no identifier looks like a keyword or a time. */
function identifier(index: number): string {
  return index.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 26)));
}

/**
 * A value change dump, with one unit of time for each state. Symbolic values are strings, as GTKWave reads them. The
 * scope `trace` has `in_loop` for a lasso, and `process` where processes take turns.
 */
export function toVcd({ states, inputs = [], processes, loopStart }: Trace): string {
  const columns = (rows: Trace['states']): Signal[] =>
    Object.keys(rows[0] ?? {}).map((name) => ({ name, values: states.map((_, step) => rows[step]?.[name]) }));
  const about: Signal[] = [];
  if (processes) about.push({ name: 'process', values: states.map((_, step) => processes[step]) });
  if (loopStart !== null)
    about.push({ name: 'in_loop', values: states.map((_, step) => (step < loopStart ? 'FALSE' : 'TRUE')) });

  const header = ['$version Fixpoint Lab $end', '$timescale 1 ns $end'];
  if (loopStart !== null)
    header.push(`$comment At time ${states.length} the trace goes back to time ${loopStart}. $end`);
  const changes = states.map((): string[] => []);
  let count = 0;
  for (const [scope, signals] of Object.entries({ main: [...columns(inputs), ...columns(states)], trace: about })) {
    if (signals.length === 0) continue;
    header.push(`$scope module ${scope} $end`);
    for (const signal of signals) {
      const { type, width, write } = codingOf(signal);
      const id = identifier(count++);
      header.push(`$var ${type} ${width} ${id} ${oneWord(signal.name.replace(/^"(.+)"$/, '$1'))} $end`);
      for (const [step, value] of signal.values.entries()) {
        if (step === 0 || value !== signal.values[step - 1]) changes[step].push(write(value) + id);
      }
    }
    header.push('$upscope $end');
  }
  const body = changes.flatMap((lines, step) =>
    step === 0 ? ['#0', '$dumpvars', ...lines, '$end'] : [`#${step}`, ...lines],
  );
  return `${[...header, '$enddefinitions $end', ...body, `#${states.length}`].join('\n')}\n`;
}

/** The initial latches, and then the inputs in each state. An input that nothing depends on is 0. */
function stimulus({ states, inputs }: Trace, inputNames: readonly string[]): string[] {
  const isInput = new Set(inputNames);
  const latches = Object.entries(states[0]).filter(([name]) => !isInput.has(name));
  const vectors = states.map((state, step) =>
    inputNames.map((name) => bitOf((Object.hasOwn(state, name) ? state : inputs?.[step])?.[name], '0')).join(''),
  );
  return [latches.map(([, value]) => bitOf(value, '0')).join(''), ...vectors];
}

/**
 * A netlist's results as AIGER 1.9 witnesses. Invariants are numbered `b0`, `b1`…, and justice and LTL properties
 * `j0`, `j1`… Other properties are left out. `inputNames` are the netlist's inputs in order: see `netlistInputs`.
 */
export function toAigerWitnesses(properties: readonly PropertyResult[], inputNames: readonly string[]): string {
  const counts = { b: 0, j: 0 };
  const witnesses = properties.flatMap(({ kind, verdict, trace }) => {
    if (kind !== 'invar' && kind !== 'justice' && kind !== 'ltl') return [];
    const letter = kind === 'invar' ? 'b' : 'j';
    const label = letter + counts[letter]++;
    if (verdict === 'false' && trace) return ['1', label, ...stimulus(trace, inputNames), '.'];
    return [verdict === 'true' ? '0' : '2', label, '.'];
  });
  return witnesses.map((line) => `${line}\n`).join('');
}
