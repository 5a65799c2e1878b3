import { type Bdd, BddManager, FALSE, type HeapOptions, TRUE } from '..';

/** Functions of a few variables as BigInt truth tables: bit `row` is the value where variable i is bit i of `row`. */
export class TruthTables {
  readonly bdd: BddManager;
  readonly rows: number[];
  readonly variables: number[];
  readonly all: bigint;

  constructor(count: number, options: HeapOptions = {}) {
    this.bdd = new BddManager({ maxBytes: 40 * 2048, ...options });
    this.variables = Array.from({ length: count }, () => this.bdd.addVariables(1)[0]);
    this.rows = Array.from({ length: 2 ** count }, (_, row) => row);
    this.all = (1n << BigInt(2 ** count)) - 1n;
  }

  tabulate(value: (row: number) => boolean): bigint {
    return this.rows.reduce((table, row) => (value(row) ? table | (1n << BigInt(row)) : table), 0n);
  }

  at(table: bigint, row: number): boolean {
    return ((table >> BigInt(row)) & 1n) === 1n;
  }

  point(row: number): Uint8Array {
    return Uint8Array.from(this.variables, (variable) => (row >> variable) & 1);
  }

  read(f: Bdd): bigint {
    return this.tabulate((row) => this.bdd.evaluate(f, this.point(row)));
  }

  build(table: bigint, variable = 0, row = 0): Bdd {
    if (variable === this.variables.length) return this.at(table, row) ? TRUE : FALSE;
    return this.bdd.scope(() =>
      this.bdd.ite(
        this.bdd.variable(variable),
        this.build(table, variable + 1, row | (1 << variable)),
        this.build(table, variable + 1, row),
      ),
    );
  }

  /** `mask` has a bit for each quantified variable. */
  exists(table: bigint, mask: number): bigint {
    return this.tabulate((row) =>
      this.rows.some((other) => (other & ~mask) === (row & ~mask) && this.at(table, other)),
    );
  }

  cube(mask: number, row?: number): Bdd {
    const variables = this.variables.filter((variable) => (mask >> variable) & 1);
    return this.bdd.cube(variables, row === undefined ? undefined : this.point(row));
  }
}
