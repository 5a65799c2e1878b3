// What a group of states says about itself.
import type { StateGraph } from '../../../services/explain';
import { formatCount, formatScientific, formatStates } from '../../widgets/format';

const LONGEST_LINE = 22;
const LONGEST_LETTERED = 6;
const MOST_PLAIN_DIGITS = 6;
/** An automaton's conditions have the letters before these. */
const LETTERS = 'κλξπρστω';

/** The variables and conditions that tell the groups apart. */
export function testsOf({ nodes }: StateGraph): string[] {
  return [...new Set(nodes.flatMap(({ values }) => Object.keys(values)))];
}

function lineOf(name: string, value: string): string {
  if (value === 'TRUE') return name;
  if (value === 'FALSE') return /[\s=<>≠≤≥]/.test(name) ? `¬(${name})` : `¬${name}`;
  return `${name} ${/\.\.|…/.test(value) ? 'in' : '='} ${value}`;
}

/** A letter for each name that would make its lines too long. A terse graph is one that is short of room. */
export function lettersOf(graph: StateGraph & { readonly isTerse?: boolean }): Map<string, string> {
  const longest = graph.isTerse ? LONGEST_LINE / 2 : LONGEST_LINE;
  const long = testsOf(graph).filter(
    (name) =>
      name.length > LONGEST_LETTERED &&
      graph.nodes.some(({ values }) => lineOf(name, values[name] ?? '').length > longest && name in values),
  );
  return new Map(long.slice(0, LETTERS.length).map((name, index) => [name, LETTERS[index]]));
}

export function testLines(graph: StateGraph): string[][] {
  const letters = lettersOf(graph);
  return graph.nodes.map(({ values }) =>
    Object.entries(values).map(([name, value]) => lineOf(letters.get(name) ?? name, value)),
  );
}

export function shortCount(count: string): string {
  if (count.length <= MOST_PLAIN_DIGITS) return formatCount(count);
  return formatScientific(count.length - 1 + Math.log10(Number(`${count[0]}.${count.slice(1, 8)}`))).replaceAll(
    ' ',
    '',
  );
}

/** `share` is the number of its states that are in the set on show. */
export function countLine(states: string, share?: string): string {
  if (share !== undefined) return `${shortCount(share)} of ${shortCount(states)}`;
  return states.length > MOST_PLAIN_DIGITS ? `${shortCount(states)} states` : formatStates(states);
}

/** Some but not all states never look like none or like all. */
export function fractionOf(states: string, share: string): number {
  if (share === '0' || share === states) return Number(share !== '0');
  return 0.04 + 0.92 * (Number((BigInt(share) * 1000n) / BigInt(states)) / 1000);
}
