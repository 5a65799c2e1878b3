import { countExactly, type Measure, measure, sample } from './count';
import { type Assignment, cube, evaluate, listPaths, listPoints, pick } from './cubes';
import { type Bdd, FALSE, not, TRUE } from './handle';
import { Heap } from './heap';
import { and, andExists, constrain, intersects, ite, literal, primedAndExists, restrict } from './operations';
import { compose, rename } from './substitute';
import { postOrder, size, support, textbookNodes, textbookSize } from './traverse';

/**
 * The kernel's interface. `Heap` states how long a handle lives; each operation's file in `kernel` gives its equation.
 *
 *     const bdd = new BddManager();
 *     const [x, y] = bdd.addVariables(2).map((variable) => bdd.variable(variable));
 *     bdd.count(bdd.or(x, y), 2); // 3n
 */
export class BddManager extends Heap {
  variable(variable: number): Bdd {
    return this.run(literal, variable, 0, 0);
  }

  and(f: Bdd, g: Bdd): Bdd {
    // Compiling a model is mostly such cases.
    if (f <= TRUE || g <= TRUE) return this.hold(f === TRUE ? g : g === TRUE ? f : FALSE);
    return this.run(and, f, g, 0);
  }

  or(f: Bdd, g: Bdd): Bdd {
    return not(this.and(not(f), not(g)));
  }

  xor(f: Bdd, g: Bdd): Bdd {
    return f < g ? this.ite(f, not(g), g) : this.ite(g, not(f), f);
  }

  iff(f: Bdd, g: Bdd): Bdd {
    return not(this.xor(f, g));
  }

  ite(f: Bdd, g: Bdd, h: Bdd): Bdd {
    if (f <= TRUE || g === h) return this.hold(f === TRUE ? g : h);
    if (g <= TRUE && h <= TRUE) return this.hold(f ^ h);
    return this.run(ite, f, g, h);
  }

  /** As a balanced tree: a chain from the left would rebuild the growing result once for each operand. */
  andAll(operands: readonly Bdd[]): Bdd {
    return this.andBetween(operands, 0, operands.length);
  }

  orAll(operands: readonly Bdd[]): Bdd {
    return not(this.andAll(operands.map(not)));
  }

  intersects(f: Bdd, g: Bdd): boolean {
    return this.discarding(() => this.run(intersects, f, g, 0) === TRUE);
  }

  /** With no values, the set of variables that the quantifiers take. */
  cube(variables: readonly number[], values?: Assignment): Bdd {
    return this.run(cube, variables, values, 0);
  }

  exists(f: Bdd, variables: Bdd): Bdd {
    return this.andExists(f, TRUE, variables);
  }

  forall(f: Bdd, variables: Bdd): Bdd {
    return not(this.exists(not(f), variables));
  }

  /** The cube of a product that also renames. Each `renamed` variable has its twin beside it in a block. */
  renamingCube(quantified: readonly number[], renamed: readonly number[]): Bdd {
    const values = new Uint8Array(this.table.levelOf.length);
    for (const variable of quantified) values[variable] = 1;
    return this.cube([...quantified, ...renamed], values);
  }

  /** A renamed variable comes out as the one before it in its block. */
  andExists(f: Bdd, g: Bdd, variables: Bdd): Bdd {
    return this.run(andExists, f, g, variables);
  }

  /** A renamed variable of f is read as the one after it in its block. */
  primedAndExists(f: Bdd, g: Bdd, variables: Bdd): Bdd {
    return this.run(primedAndExists, f, g, variables);
  }

  /** Results are cached under `target`, which must therefore always give the same answers. */
  rename(f: Bdd, target: (variable: number) => number): Bdd {
    return this.run(rename, f, target, 0);
  }

  compose(f: Bdd, functions: ReadonlyMap<number, Bdd>): Bdd {
    return this.run(compose, f, functions, 0);
  }

  /** A function of another manager, with its variables as `target` numbers them here. */
  copy(source: BddManager, f: Bdd, target: (variable: number) => number): Bdd {
    const { table } = source;
    return this.scope(() => {
      const copies = [FALSE];
      const of = (edge: Bdd): Bdd => copies[table.position(edge)] ^ (edge & 1);
      for (const node of postOrder(table, f).subarray(1)) {
        const variable = this.variable(target(table.variableAt[table.level(node)]));
        copies.push(this.ite(variable, of(table.high(node)), of(table.low(node))));
      }
      return of(f);
    });
  }

  /** f with the variables of a cube fixed as the cube has them. */
  cofactor(f: Bdd, literals: Bdd): Bdd {
    return this.constrain(f, literals);
  }

  constrain(f: Bdd, care: Bdd): Bdd {
    return this.run(constrain, f, care, 0);
  }

  restrict(f: Bdd, care: Bdd): Bdd {
    return this.run(restrict, f, care, 0);
  }

  support(f: Bdd): number[] {
    return support(this.table, f);
  }

  /** Kernel nodes, with the terminal. Counting stops once they are more than `limit`. */
  size(f: Bdd, limit?: number): number {
    return size(this.table, f, limit);
  }

  textbookSize(f: Bdd): number {
    return textbookSize(this.table, f);
  }

  textbookNodes(f: Bdd): Bdd[] {
    return textbookNodes(this.table, f);
  }

  count(f: Bdd, variables: number): bigint {
    return countExactly(this.table, f, variables);
  }

  measure(f: Bdd, variables: number): Measure {
    return measure(this.table, f, variables);
  }

  evaluate(f: Bdd, values: Assignment): boolean {
    return evaluate(this.table, f, values);
  }

  pick(f: Bdd, preferred?: Assignment): Assignment {
    return pick(this.table, f, preferred);
  }

  sample(f: Bdd, random: () => number): Assignment {
    return sample(this.table, f, random);
  }

  listPaths(f: Bdd, limit: number): Assignment[] {
    return listPaths(this.table, f, limit);
  }

  listPoints(f: Bdd, variables: readonly number[], limit: number): Assignment[] {
    return listPoints(this.table, f, variables, limit);
  }

  private andBetween(operands: readonly Bdd[], start: number, end: number): Bdd {
    if (end - start < 2) return end === start ? TRUE : operands[start];
    if (end - start === 2) return this.and(operands[start], operands[start + 1]);
    const middle = (start + end) >> 1;
    return this.scope(() => this.and(this.andBetween(operands, start, middle), this.andBetween(operands, middle, end)));
  }
}
