// The order of a trace's rows: the formula and what matters to it first, the rest folded, and arrays as one row.

import type { Story } from '../../../services/debug';
import { plural } from '../format';
import { changesAt, everChanges, isTruth, type Row } from './rows';

const FEWEST_ELEMENTS = 3;
const LONGEST_JOINED = 16;
const FEWEST_TO_FOLD = 3;

const MOST_FORMULA_ROWS = 4;
const PLACES = ['formula', 'direct', 'process', 'indirect', 'fairness', 'other'] as const;

const KINDS = ['direct', 'indirect'] as const;

type Place = (typeof PLACES)[number];
type Causes = Pick<Story, 'causes' | 'parts'>;

function marked(row: Row, { causes, parts }: Causes): Row {
  const bits = row.bits?.map((bit) => marked(bit, { causes, parts }));
  if (bits?.some(({ causeAt }) => causeAt))
    return {
      ...row,
      bits,
      causeAt: (step) => KINDS.find((kind) => bits.some(({ causeAt }) => causeAt?.(step) === kind)),
    };
  const own =
    row.part === undefined && Object.hasOwn(causes, row.name)
      ? causes[row.name]
      : { direct: parts[row.part ?? -2], indirect: [] };
  if (!own.direct) return row;
  const [direct, indirect] = [new Set(own.direct), new Set(own.indirect)];
  return { ...row, causeAt: (step) => (direct.has(step) ? 'direct' : indirect.has(step) ? 'indirect' : undefined) };
}

/** Bits side by side, from the lowest index. Of an array that is too wide for a cell, how many elements change. */
function arrayRow(name: string, elements: readonly Row[], isOpen: boolean): Row {
  const join = (step: number): string | undefined => {
    const values = elements.map(({ valueAt }) => valueAt(step));
    if (values[0] === undefined) return undefined;
    return values.every(isTruth) ? values.map((value) => Number(value === 'TRUE')).join('') : values.join(' ');
  };
  const changes = (step: number): string => {
    const count = elements.filter((row) => changesAt(row, step)).length;
    return count > 0 ? `${count} new` : '·';
  };
  return {
    name,
    role: 'group',
    isOpen,
    valueAt: (join(0)?.length ?? 0) <= LONGEST_JOINED ? join : changes,
    causeAt: (step) => (elements.some(({ causeAt }) => causeAt?.(step)) ? 'indirect' : undefined),
  };
}

function withArrays(rows: readonly Row[], opened: readonly string[]): Row[] {
  const arrays = new Map<string, Row[]>();
  for (const row of rows) {
    const base = row.bits ? undefined : /^(.+)\[-?\d+\]$/.exec(row.name)?.[1];
    const key = `${row.role} ${base === undefined ? row.name : `${base}[]`}`;
    if (!arrays.get(key)?.push(row)) arrays.set(key, [row]);
  }
  return [...arrays.values()].flatMap((elements) => {
    const indices = elements.map(({ name }) => Number(/-?\d+(?=\]$)/.exec(name)));
    if (elements.length < FEWEST_ELEMENTS) return elements;
    const isRange = indices.every((index, i) => index === indices[0] + i);
    const name = elements[0].name.replace(
      /-?\d+\]$/,
      `${isRange ? `${indices[0]}..${indices.at(-1)}` : indices.join(',')}]`,
    );
    const isOpen = opened.includes(name);
    return [arrayRow(name, elements, isOpen), ...(isOpen ? elements : [])];
  });
}

function sortRows(
  rows: readonly Row[],
  steps: number,
  story: Causes | undefined,
  opened: readonly string[],
  isLarge: boolean,
): Row[] {
  const all = rows.filter(({ isMinor }) => !isMinor).map((row) => (story ? marked(row, story) : row));
  // Where the formula has many rows, those that say the same at every step give way to the variables.
  const isCrowded = story !== undefined && all.filter(({ role }) => role === 'formula').length > MOST_FORMULA_ROWS;
  const placeOf = (row: Row): Place => {
    const { role, causeAt } = row;
    if (role === 'formula')
      return isCrowded && !causeAt && !everChanges(row, steps) && row.opens === undefined ? 'other' : 'formula';
    if (role === 'process' || role === 'fairness') return role;
    if (!causeAt) return 'other';
    return (row.bits ?? [row]).some((each) => each.causeAt && story?.causes[each.name].direct.length)
      ? 'direct'
      : 'indirect';
  };
  const [formulas, direct, process, indirect, fairness, others] = PLACES.map((place) =>
    all.filter((row) => placeOf(row) === place),
  );
  const grouped = (some: Row[]): Row[] => (isLarge ? withArrays(some, opened) : some);
  if (direct.length + indirect.length === 0) return [...formulas, ...process, ...grouped(others), ...fairness];
  const first = [
    ...formulas,
    ...(direct.length > LONGEST_JOINED ? grouped(direct) : direct),
    ...process,
    ...grouped(indirect),
    ...fairness,
  ];
  if (!(isLarge || isCrowded) || others.length < FEWEST_TO_FOLD) return [...first, ...others];
  const name = plural(others.length, 'other');
  const isOpen = opened.includes(name);
  return [...first, { name, role: 'group', isOpen, valueAt: () => undefined }, ...(isOpen ? grouped(others) : [])];
}

/** `opened` names the groups that the user has unfolded. A small table is only sorted. */
export function arrangeRows(
  rows: readonly Row[],
  steps: number,
  story: Causes | undefined,
  opened: readonly string[],
  isLarge: boolean,
): Row[] {
  return sortRows(rows, steps, story, opened, isLarge).flatMap((row) => {
    if (!row.bits) return row;
    const isOpen = opened.includes(row.name);
    return [{ ...row, isOpen }, ...(isOpen ? row.bits : [])];
  });
}
