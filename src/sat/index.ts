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
  addConjunction(): number;
  addChoice(select: number, then: number, otherwise: number): number;
  keepInDomain(literal: number): void;
  begin(hasClause: boolean, isRestricted: boolean): void;
  search(budget: number): number;
  truth(literal: number): number;
  isInCore(literal: number): 0 | 1;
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
    this.push(clause, clause.length);
    this.kernel.addClause();
  }

  /** A new literal that is the conjunction of the first `count` operands. */
  addConjunction(operands: ArrayLike<number>, count: number): number {
    this.push(operands, count);
    return this.kernel.addConjunction();
  }

  /** A new literal that is `select ? then : otherwise`. */
  addChoice(select: number, then: number, otherwise: number): number {
    return this.kernel.addChoice(select, then, otherwise);
  }

  keepInDomain(literal: number): void {
    this.kernel.keepInDomain(literal);
  }

  begin({ assumptions, clause, isRestricted = false }: Query): void {
    for (let i = 0; i < assumptions.length; i++) this.kernel.assume(assumptions[i]);
    if (clause) this.push(clause, clause.length);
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

  /** The core is assumptions that suffice for the query just found unsatisfiable. */
  isInCore(assumption: number): boolean {
    return this.kernel.isInCore(assumption) !== 0;
  }

  private push(literals: ArrayLike<number>, count: number): void {
    for (let i = 0; i < count; i++) this.kernel.push(literals[i]);
  }
}
