import { type Bdd, TRUE } from '../../bdd';
import { bitCount, sizeOf, valueOfCode } from '../../bits/codes';
import type { Encoding } from '../../engines/bdd/encoding';
import type { Diagram, DiagramLevel } from './pictures';

const MOST_VALUES_IN_A_LEGEND = 16n;

export function describeBit(encoding: Encoding, bit: number): Omit<DiagramLevel, 'nodes'> {
  const { variable, position } = encoding.owners[bit];
  const prime = encoding.toCurrent[bit] === bit ? '' : '′';
  const isWhole = variable.type.kind === 'boolean' || (bitCount(variable) === 1 && variable.type.kind === 'word');
  const label = `${variable.name}${prime}${isWhole ? '' : `.${position}`}`;
  const { type, values } = variable;
  const isCoded = values !== undefined || (type.kind === 'integer' && type.min !== 0n);
  if (!isCoded || sizeOf(variable) > MOST_VALUES_IN_A_LEGEND) return { label, variable: variable.name };
  const codes = Array.from({ length: Number(sizeOf(variable)) }, (_, code) => code).filter(
    (code) => (code >> position) & 1,
  );
  return {
    label,
    variable: variable.name,
    valuesWhenSet: codes.map((code) => String(valueOfCode(variable, BigInt(code)))),
  };
}

/** The textbook diagram of f, cut off below the last level that keeps it within `maxNodes`. */
export function drawDiagram(encoding: Encoding, f: Bdd, maxNodes: number, states: bigint): Diagram {
  const { bdd } = encoding;
  const { table } = bdd;
  const functions = bdd.textbookNodes(f);
  const counts = new Map<number, number>();
  for (const node of functions) counts.set(table.level(node), (counts.get(table.level(node)) ?? 0) + 1);
  const levels = [...counts].sort(([a], [b]) => a - b);

  const rows = new Map<number, number>();
  let drawn = 0;
  for (const [level, count] of levels) {
    drawn += count;
    if (drawn <= maxNodes) rows.set(level, rows.size);
  }
  const idOf = (node: Bdd): number => (node <= TRUE || rows.has(table.level(node)) ? node : -1);
  const nodes = functions
    .filter((node) => rows.has(table.level(node)))
    .map((id) => ({
      id,
      level: rows.get(table.level(id)) as number,
      low: idOf(table.low(id)),
      high: idOf(table.high(id)),
    }))
    .sort((a, b) => a.level - b.level);
  return {
    levels: levels.map(([level, count]) => ({ ...describeBit(encoding, table.variableAt[level]), nodes: count })),
    nodes,
    root: f,
    size: functions.length + (f <= TRUE ? 1 : 2),
    states: String(states),
  };
}
