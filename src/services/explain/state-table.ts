import { type Bdd, FALSE, not } from '../../bdd';
import { sizeOf, valueOfCode } from '../../bits/codes';
import type { Encoding } from '../../engines/bdd/encoding';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';
import type { StateTable } from './queries';
import { stateVariables } from './states';

/** A variable with more values is split by its bits, and not value by value. */
const MOST_VALUES_LISTED = 256n;

/** Runs of codes, each from `first` to `last`, and what remains of the set once the variable has one of them. */
interface Group {
  readonly runs: { first: bigint; last: bigint }[];
  readonly rest: Bdd;
}

/** The variable's values, grouped by the set that remains. With many values, about the first `limit` groups. */
function groupValues(
  encoding: Encoding,
  set: Bdd,
  variable: Variable,
  limit: number,
): { groups: Group[]; complete: boolean } {
  const { bdd } = encoding;
  const bits = encoding.bitsOf[variable.index];
  const groups = new Map<Bdd, Group>();
  const pending = [{ rest: set, first: 0n, free: bits.length }];
  const isWide = sizeOf(variable) > MOST_VALUES_LISTED;
  for (let found = 0; pending.length > 0 && (!isWide || found < limit); ) {
    const { rest, first, free } = pending.pop() as (typeof pending)[0];
    if (rest === FALSE) continue;
    const isSplitBySign = free === bits.length && variable.type.kind === 'word' && variable.type.signed;
    if (free > 0 && (isSplitBySign || bdd.exists(rest, bdd.cube(bits.slice(0, free))) !== rest)) {
      const bit = bdd.variable(bits[free - 1]);
      pending.push({ rest: bdd.cofactor(rest, bit), first: first + (1n << BigInt(free - 1)), free: free - 1 });
      pending.push({ rest: bdd.cofactor(rest, not(bit)), first, free: free - 1 });
      continue;
    }
    const last = first + (1n << BigInt(free)) - 1n;
    const { runs } = groups.get(rest) ?? (groups.set(rest, { runs: [], rest }).get(rest) as Group);
    const previous = runs.at(-1);
    const continues =
      previous &&
      previous.last + 1n === first &&
      (variable.values || valueOfCode(variable, previous.last) < valueOfCode(variable, first));
    if (continues) previous.last = last;
    else runs.push({ first, last });
    found++;
  }
  return { groups: [...groups.values()], complete: pending.every(({ rest }) => rest === FALSE) };
}

function describeRuns(variable: Variable, { runs }: Group): string {
  const text = (code: bigint): string => formatValue(valueOfCode(variable, code), variable.type);
  const describe = ({ first, last }: Group['runs'][0]): string[] => {
    if (!variable.values && last > first + 1n) return [`${text(first)}..${text(last)}`];
    return Array.from({ length: Number(last - first) + 1 }, (_, i) => text(first + BigInt(i)));
  };
  return runs.flatMap(describe).join(', ');
}

/** A set of states as disjoint rows, split on one variable after another. */
export function tabulateStates(encoding: Encoding, set: Bdd, maxRows: number): StateTable {
  const variables = stateVariables(encoding);
  const rows: StateTable['rows'][number][] = [];
  const cells: (string | null)[] = [];
  const pending = set === FALSE ? [] : [{ rest: set, column: 0, cell: null as string | null, states: 1n }];
  let complete = true;
  while (pending.length > 0 && rows.length < maxRows) {
    const { rest, column, cell, states } = pending.pop() as (typeof pending)[0];
    if (column > 0) cells[column - 1] = cell;
    const variable = variables[column];
    if (!variable) {
      rows.push({ cells: [...cells], states: String(states) });
      continue;
    }
    const split = groupValues(encoding, rest, variable, maxRows);
    complete &&= split.complete;
    for (const group of split.groups.toReversed()) {
      const values = group.runs.reduce((sum, { first, last }) => sum + last - first + 1n, 0n);
      const isAny = values === sizeOf(variable) && values > 1n;
      pending.push({
        rest: group.rest,
        column: column + 1,
        cell: isAny ? null : describeRuns(variable, group),
        states: states * values,
      });
    }
  }
  return {
    columns: variables.map(({ name }) => name),
    rows,
    complete: complete && pending.length === 0,
    states: String(encoding.count(set)),
  };
}
