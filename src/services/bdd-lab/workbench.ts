import { type Bdd, BddManager, FALSE, not, TRUE } from '../../bdd';
import type { Diagram, DiagramNode } from '../explain';

export const MAX_DRAWN = 150;
/** With more variables than this, a picture has no row for one without nodes. */
const MAX_EMPTY_ROWS = 12;
const MAX_EFFORT = 6_000_000;
const MAX_BYTES = 128 * 2 ** 20;

/** What was asked is right, but too large, or has nothing to step through. The message says what to do. */
export class Refusal extends Error {}

export const OPERATORS = { '&': '∧', '|': '∨', xor: '⊕', xnor: '↔', '<->': '↔', '->': '→' } as const;
export type Operator = keyof typeof OPERATORS;

/** Nodes that need not be reduced. Ids 0 and 1 are the terminals, and a level is an index into `variables`. */
export interface DecisionGraph {
  readonly variables: readonly string[];
  readonly nodes: readonly DiagramNode[];
  readonly root: number;
}

/** Cut off below the last level that keeps it within `MAX_DRAWN`. */
export function diagramOf({ variables, nodes, root }: DecisionGraph, states = ''): Diagram {
  const counts = variables.map(() => 0);
  for (const { level } of nodes) counts[level]++;
  const kept = [...variables.keys()].filter((level) => counts[level] > 0 || variables.length <= MAX_EMPTY_ROWS);
  let total = 0;
  const rows = new Map(
    kept.flatMap((level, row) => {
      total += counts[level];
      return total <= MAX_DRAWN ? [[level, row] as const] : [];
    }),
  );
  const drawn = nodes.filter(({ level }) => rows.has(level));
  const ids = new Set([0, 1, ...drawn.map(({ id }) => id)]);
  const child = (id: number): number => (ids.has(id) ? id : -1);
  const reaches = (terminal: number): boolean =>
    root === terminal || nodes.some(({ low, high }) => low === terminal || high === terminal);
  return {
    levels: kept.map((level) => ({ label: variables[level], variable: variables[level], nodes: counts[level] })),
    nodes: drawn
      .map(({ id, level, low, high }) => ({ id, level: rows.get(level) as number, low: child(low), high: child(high) }))
      .sort((a, b) => a.level - b.level),
    root,
    size: nodes.length + [0, 1].filter(reaches).length,
    states,
  };
}

/** The kernel with named variables, and a budget for one request. */
export class Workbench {
  readonly bdd = new BddManager({ maxBytes: MAX_BYTES });
  private spent = 0;

  /** A variable's number is its place in `names`, which is the order at the start. */
  constructor(readonly names: readonly string[]) {
    for (const _ of names) this.bdd.addVariables(1);
    this.bdd.onPoll = () => this.spend(0);
  }

  /** From the top. */
  get order(): string[] {
    return this.names.map((_, level) => this.names[this.bdd.table.variableAt[level]]);
  }

  /** Accounts for work outside the kernel. */
  spend(effort: number): void {
    this.spent += effort;
    if (this.spent + this.bdd.effort > MAX_EFFORT)
      throw new Refusal('This takes more work than the lab allows. Try fewer bits, or another order.');
  }

  variable(name: string): Bdd {
    return this.bdd.variable(this.names.indexOf(name));
  }

  combine(operator: Operator, f: Bdd, g: Bdd): Bdd {
    if (operator === '&') return this.bdd.and(f, g);
    if (operator === '|' || operator === '->') return this.bdd.or(operator === '|' ? f : not(f), g);
    return operator === 'xor' ? this.bdd.xor(f, g) : this.bdd.iff(f, g);
  }

  cofactor(f: Bdd, name: string, value: boolean): Bdd {
    return this.bdd.cofactor(f, value ? this.variable(name) : not(this.variable(name)));
  }

  /** The variable at the root of a function that is not constant. */
  top(f: Bdd): string {
    return this.names[this.bdd.table.variableAt[this.bdd.table.level(f)]];
  }

  support(f: Bdd): string[] {
    return this.bdd.support(f).map((variable) => this.names[variable]);
  }

  /** `variables` are in the present order, and include f's support. */
  graph(f: Bdd, variables: readonly string[]): DecisionGraph {
    const { table } = this.bdd;
    const rows = this.order.map((name) => variables.indexOf(name));
    const nodes = this.bdd
      .textbookNodes(f)
      .map((id) => ({ id, level: rows[table.level(id)], low: table.low(id), high: table.high(id) }));
    return { variables, nodes, root: f };
  }

  diagram(f: Bdd, variables: readonly string[]): Diagram {
    const satisfying = this.bdd.count(f, this.names.length) >> BigInt(this.names.length - variables.length);
    return diagramOf(this.graph(f, variables), String(satisfying));
  }
}

export function isConstant(f: Bdd): boolean {
  return f === FALSE || f === TRUE;
}
