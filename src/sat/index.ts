// An incremental SAT solver. Literals are as in an and-inverter graph: 0 is false, and the lowest bit negates.
import code from './kernel/index.ts?assemblyscript';

/** The exports of `kernel/index.ts`, which says what each does. */
interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  reset(): void;
  newLiteral(): number;
  push(literal: number): void;
  assume(literal: number): void;
  addClause(): void;
  define(output: number): void;
  keepInDomain(literal: number): void;
  begin(hasClause: boolean, isRestricted: boolean): void;
  search(budget: number): number;
  truth(literal: number): number;
  coreSize(): number;
  coreAt(index: number): number;
  stepsSpent(): number;
}

/** This is compiled without the DOM's types, where these are declared. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernel };
};

const PAGE = 65_536;
/** The kernel's addresses are signed. */
const MOST_BYTES = 2 ** 30;

let compiled: object | undefined;

export interface Query {
  readonly assumptions: readonly number[];
  /** It holds for this query alone. */
  readonly clause?: readonly number[];
  /**
   * Gives values only to the cones of the query's literals. The answer is right if every clause either defines a gate, or
   * has only variables that are kept in the domain, or can be satisfied by a variable outside it.
   */
  readonly isRestricted?: boolean;
}

export class Solver {
  private readonly kernel: Kernel;

  /** `onGrowth` is told of the bytes about to be taken, and may throw. The solver must then be reset. */
  constructor(onGrowth: (bytes: number) => void = () => {}) {
    const reserve = (wanted: number): void => {
      const missing = wanted - this.bytes;
      if (missing <= 0) return;
      const pages = Math.ceil(Math.max(missing, this.bytes / 4) / PAGE);
      onGrowth(wanted > MOST_BYTES ? Number.POSITIVE_INFINITY : pages * PAGE);
      this.kernel.memory.grow(pages);
    };
    compiled ??= new WebAssembly.Module(code);
    this.kernel = new WebAssembly.Instance(compiled, { memory: { reserve } }).exports;
    this.reset();
  }

  get bytes(): number {
    return this.kernel.memory.buffer.byteLength;
  }

  /** Since the last reset. They do not depend on the machine. */
  get steps(): number {
    return this.kernel.stepsSpent();
  }

  /** Forgets every variable and clause, and keeps the memory. */
  reset(): void {
    this.kernel.reset();
  }

  newLiteral(): number {
    return this.kernel.newLiteral();
  }

  add(clause: readonly number[]): void {
    for (const literal of clause) this.kernel.push(literal);
    this.kernel.addClause();
  }

  /** `output` is a function of `operands`, and its clauses must give it a value once they all have one. */
  define(output: number, operands: readonly number[]): void {
    for (const literal of operands) this.kernel.push(literal);
    this.kernel.define(output);
  }

  keepInDomain(literal: number): void {
    this.kernel.keepInDomain(literal);
  }

  begin({ assumptions, clause, isRestricted = false }: Query): void {
    for (const literal of assumptions) this.kernel.assume(literal);
    for (const literal of clause ?? []) this.kernel.push(literal);
    this.kernel.begin(clause !== undefined, isRestricted);
  }

  /** Whether the query is satisfiable, or undefined if about `budget` more steps do not tell. The next call goes on. */
  search(budget: number = Number.POSITIVE_INFINITY): boolean | undefined {
    const answer = this.kernel.search(budget);
    return answer === 0 ? undefined : answer > 0;
  }

  /** In the model just found. Undefined outside a restricted query's domain. */
  valueOf(literal: number): boolean | undefined {
    const truth = this.kernel.truth(literal);
    return truth === 0 ? undefined : truth > 0;
  }

  /** Assumptions that suffice for the query just found unsatisfiable. */
  core(): Set<number> {
    const core = new Set<number>();
    for (let index = this.kernel.coreSize() - 1; index >= 0; index--) core.add(this.kernel.coreAt(index));
    return core;
  }
}
