import { type Bdd, FALSE, TRUE } from './handle';
import type { NodeTable } from './table';

/** A value for each variable, by its number: 0, 1 or `ANY`. */
export type Assignment = Uint8Array;
export const ANY = 2;

/** The conjunction of the variables' literals: positive, or as `values` has them. */
export function cube(table: NodeTable, variables: readonly number[], values?: Assignment): Bdd {
  const levels = Int32Array.from(variables, (variable) => table.levelOf[variable]).sort();
  let result = TRUE;
  for (let i = levels.length - 1; i >= 0; i--) {
    const value = values ? values[table.variableAt[levels[i]]] : 1;
    if (value === ANY || levels[i] === levels[i + 1]) continue;
    result = value ? table.make(levels[i], FALSE, result) : table.make(levels[i], result, FALSE);
  }
  return result;
}

/** f's value at a point. */
export function evaluate(table: NodeTable, f: Bdd, values: Assignment): boolean {
  while (f > TRUE) f = values[table.variableAt[table.level(f)]] === 1 ? table.high(f) : table.low(f);
  return f === TRUE;
}

/** A point of f, which must not be FALSE. From the top down, a variable keeps its `preferred` value (or 0) if it can. */
export function pick(table: NodeTable, f: Bdd, preferred?: Assignment): Assignment {
  if (f === FALSE) throw new Error('Cannot pick a point from the empty set.');
  const values = preferred?.slice() ?? new Uint8Array(table.levelOf.length);
  while (f > TRUE) {
    const variable = table.variableAt[table.level(f)];
    const high = table.low(f) === FALSE || (values[variable] === 1 && table.high(f) !== FALSE);
    values[variable] = high ? 1 : 0;
    f = high ? table.high(f) : table.low(f);
  }
  return values;
}

/** The first `limit` of f's paths to TRUE, low edges first: disjoint cubes that together make f. */
export function listPaths(table: NodeTable, f: Bdd, limit: number): Assignment[] {
  const paths: Assignment[] = [];
  const values = new Uint8Array(table.levelOf.length).fill(ANY);
  const stack = [f];
  while (stack.length > 0 && paths.length < limit) {
    const node = stack[stack.length - 1];
    if (node <= TRUE) {
      if (node === TRUE) paths.push(values.slice());
      stack.pop();
      continue;
    }
    const variable = table.variableAt[table.level(node)];
    values[variable] = (values[variable] + 1) % 3;
    if (values[variable] === ANY) stack.pop();
    else stack.push(values[variable] ? table.high(node) : table.low(node));
  }
  return paths;
}

/** The first `limit` points of f over `variables`, which must include its support. */
export function listPoints(table: NodeTable, f: Bdd, variables: readonly number[], limit: number): Assignment[] {
  const points: Assignment[] = [];
  for (const path of listPaths(table, f, limit)) {
    const free = variables.filter((variable) => path[variable] === ANY).reverse();
    for (let code = 0; code < 2 ** free.length && points.length < limit; code++) {
      const point = path.map((value) => (value === 1 ? 1 : 0));
      for (let i = 0; i < free.length && i < 31; i++) point[free[i]] = (code >> i) & 1;
      points.push(point);
    }
  }
  return points;
}
