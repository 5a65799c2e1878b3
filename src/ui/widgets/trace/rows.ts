import type { Trace } from '../../../services/check';
import type { EvidencePath, FormulaPart } from '../../../services/explain';
import { inRadix, type Radix, WORD, wordOf } from '../../../services/export';
import { wordsAmong } from '../../../services/files';
import type { Valuation } from '../../../services/load';
import { isOpenable, isTemporal, lastWithin } from '../../state/formula-parts';

const MAX_FORMULA_ROWS = 60;
/** A longer name of a process is cut, so that it does not widen every column. */
const LONGEST_PROCESS = 12;

/** One line of the table. Inputs and processes belong to the step that leaves a state, so the last may have none. */
export interface Row {
  readonly name: string;
  readonly role: 'process' | 'input' | 'state' | 'formula' | 'fairness' | 'group';
  /** The id of a subformula that can be opened at a step. */
  readonly opens?: number;
  /** The id of the subformula, for one of those. */
  readonly part?: number;
  /** Set for a connective between conditions, whose row adds little to theirs. */
  readonly isMinor?: boolean;
  /** For a word that a circuit has as bits: their rows. */
  readonly bits?: readonly Row[];
  /** For a group: whether its rows follow it. */
  readonly isOpen?: boolean;
  /** Whether the value is a cause of the verdict, or leads to one. */
  readonly causeAt?: (step: number) => 'direct' | 'indirect' | undefined;
  readonly valueAt: (step: number) => string | undefined;
}

function variableRows(role: Row['role'], valuations: readonly Valuation[] = []): Row[] {
  return Object.keys(valuations[0] ?? {}).map((name) => ({ name, role, valueAt: (step) => valuations[step]?.[name] }));
}

export function traceRows({ states, inputs, processes }: Trace): Row[] {
  const mover: Row[] = processes ? [{ name: 'moves next', role: 'process', valueAt: (step) => processes[step] }] : [];
  return [...mover, ...variableRows('input', inputs), ...variableRows('state', states)];
}

/** The bits of each of a circuit's words give way to one row, which can be unfolded. */
export function joinBits(rows: readonly Row[]): Row[] {
  const byName = new Map(rows.filter(({ valueAt }) => isTruth(valueAt(0))).map((row) => [row.name, row]));
  const words = [...wordsAmong(byName.keys())].flatMap(([name, bits]) => {
    const valueAt = (step: number): string | undefined => wordOf(bits, (bit) => byName.get(bit)?.valueAt(step));
    const word: Row = { name, role: 'group', bits: bits.map((bit) => byName.get(bit.name) as Row), valueAt };
    return bits.map((bit) => [bit.name, word] as const);
  });
  const wordWith = new Map(words);
  return [...new Set(rows.map((row) => wordWith.get(row.name) ?? row))];
}

export function isWord({ valueAt }: Row): boolean {
  return WORD.test(valueAt(0) ?? '');
}

export function asNumbers(row: Row, radix: Radix): Row {
  const valueAt = (step: number): string | undefined => {
    const value = row.valueAt(step);
    return value && inRadix(value, radix);
  };
  return isWord(row) ? { ...row, valueAt } : row;
}

/** The values of a subformula and of those within it, and where each fairness constraint is met. */
export function evidenceRows(
  { trace, values, fairness }: EvidencePath,
  parts: readonly FormulaPart[],
  root: number,
): Row[] {
  const seen = new Set(Object.keys(trace.states[0] ?? {}));
  const within = parts[root] ? parts.slice(root, lastWithin(parts, parts[root]) + 1) : [];
  const truth = (value?: boolean | null): string | undefined =>
    typeof value === 'boolean' ? String(value).toUpperCase() : undefined;
  const formulas = within
    .filter(({ id, text }) => values[id]?.some((value) => value !== null) && !seen.has(text) && seen.add(text))
    .slice(0, MAX_FORMULA_ROWS)
    .map(
      (part): Row => ({
        name: part.text,
        role: 'formula',
        part: part.id,
        isMinor:
          part.id !== root &&
          part.operands.length > 0 &&
          !parts.slice(part.id, lastWithin(parts, part) + 1).some(isTemporal),
        opens: isOpenable(parts, part) ? part.id : undefined,
        valueAt: (step) => truth(values[part.id][step]),
      }),
    );
  const constraints = fairness.map(({ name, steps }): Row => {
    const met = new Set(steps);
    return { name: name.replace(/^FAIRNESS /, ''), role: 'fairness', valueAt: (step) => truth(met.has(step)) };
  });
  return [...formulas, ...constraints];
}

export function isTruth(value?: string): boolean {
  return value === 'TRUE' || value === 'FALSE';
}

export function changesAt({ valueAt }: Row, step: number): boolean {
  return step > 0 && valueAt(step) !== undefined && valueAt(step) !== valueAt(step - 1);
}

export function everChanges(row: Row, steps: number): boolean {
  for (let step = 1; step < steps; step++) if (changesAt(row, step)) return true;
  return false;
}

/** The longest value, from a sample if there are too many to read them all. */
export function longestValue(rows: readonly Row[], steps: number): number {
  const stride = Math.ceil((rows.length * steps) / 20_000);
  let longest = 0;
  for (const { valueAt, role } of rows) {
    for (let step = steps - 1; step >= 0; step -= stride)
      longest = Math.max(
        longest,
        Math.min(valueAt(step)?.length ?? 0, role === 'process' ? LONGEST_PROCESS : Number.POSITIVE_INFINITY),
      );
  }
  return longest;
}
