// What an expression's value at one step depends on: a dynamic slice of one statement.
import type { Expression } from '../../model/expression';
import type { Span } from '../../model/problem';
import type { Program, Signal, Statement } from './program';
import type { Run } from './run';

export interface Read {
  readonly signal: Signal;
  readonly step: number;
}

/** A place in a statement, as it applied at one step. */
export interface Use {
  readonly place: Span;
  readonly statement: Statement;
  readonly step: number;
}

/** Collects the signals that decide some expressions' values, and the branches on the way. */
export class Dependencies {
  readonly reads: Read[] = [];
  /** Those that only keep earlier branches from being taken. */
  readonly blockers: Read[] = [];
  /** The branches that give the value, outermost first. */
  readonly taken: Use[] = [];
  readonly passed: Use[] = [];
  private readonly seen = new Map<number, Set<Expression | Signal>>();

  /** Where any one of several operands would decide a result, `all` takes each, as causes do; otherwise one is enough. */
  constructor(
    private readonly program: Program,
    private readonly run: Run,
    private readonly all: boolean,
  ) {}

  add(root: Expression, step: number, statement?: Statement): this {
    const blocking: [Expression, number][] = [];
    this.follow([[root, step]], this.reads, blocking, statement);
    this.follow(blocking, this.blockers, blocking, statement);
    return this;
  }

  /** Notes the branches of a case, and what kept the earlier ones from being taken. */
  addBranch(node: Expression, branch: number, step: number, statement: Statement): void {
    const blocking: [Expression, number][] = [];
    this.note(node, branch, step, blocking, statement);
    this.add(node.operands[2 * branch], step, statement);
    this.follow(blocking, this.blockers, blocking, statement);
  }

  private note(
    node: Expression,
    branch: number,
    step: number,
    blocking: [Expression, number][],
    statement?: Statement,
  ): void {
    for (let i = 0; i <= branch; i++) {
      if (statement)
        (i < branch ? this.passed : this.taken).push({
          place: this.program.placeOfBranch(node, i, statement),
          statement,
          step,
        });
      if (i < branch) blocking.unshift([node.operands[2 * i], step]);
    }
  }

  private isNew(subject: Expression | Signal, step: number): boolean {
    const seen = this.seen.get(step) ?? new Set();
    this.seen.set(step, seen);
    return seen.size < seen.add(subject).size;
  }

  private follow(
    pending: [Expression, number][],
    reads: Read[],
    blocking: [Expression, number][],
    statement?: Statement,
  ): void {
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, step] = next;
      const signal = this.program.signalOf(node);
      if (signal && !(statement && signal.definition === statement)) {
        if (this.isNew(signal, step) && this.run.evaluate(node, step) !== undefined) reads.push({ signal, step });
      } else if (this.isNew(node, step)) {
        const branch = node.operator === 'case' ? this.run.branchOf(node, step) : undefined;
        if (branch !== undefined) this.note(node, branch, step, blocking, statement);
        const operands =
          branch === undefined ? this.deciding(node, step) : node.operands.slice(2 * branch, 2 * branch + 2);
        for (const operand of operands.toReversed())
          pending.push([operand, node.operator === 'next' ? step + 1 : step]);
      }
    }
  }

  private deciding(node: Expression, step: number): readonly Expression[] {
    const { operator, operands, type } = node;
    if (node.operator === 'select') {
      const index = this.run.evaluate(operands[0], step);
      const element =
        typeof index === 'bigint' && index >= node.first ? operands[1 + Number(index - node.first)] : undefined;
      return element ? [operands[0], element] : [operands[0]];
    }
    if (type.kind !== 'boolean' || (operator !== 'and' && operator !== 'or')) return operands;
    const sufficient = operands.filter((operand) => this.run.evaluate(operand, step) === (operator === 'or'));
    return sufficient.length === 0 ? operands : this.all ? sufficient : sufficient.slice(0, 1);
  }
}
