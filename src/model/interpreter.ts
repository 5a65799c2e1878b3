import type { Expression } from './expression';
import { checkpoint } from './limits';
import { applyOperator, type Result } from './operators';
import { foldUp } from './recursion';
import type { Value } from './types';

/** What lies deeper is evaluated without the call stack. */
const DEEPEST_RECURSION = 300;

/** A value for each variable, by its index. The inputs are those of the step that leaves the state. */
export type State = readonly Value[];

/** Evaluates expressions in one state, or on one step. It remembers results, so shared parts are evaluated once. */
export class Interpreter {
  private readonly results = new Map<Expression, Result>();

  constructor(
    readonly state: State,
    private readonly successor?: Interpreter,
  ) {}

  evaluate(expression: Expression): Result {
    return this.evaluateWithin(expression, DEEPEST_RECURSION);
  }

  holds(expression: Expression): boolean {
    return this.evaluate(expression) === true;
  }

  /** Looks only at the operands that matter, which in a long `case` are few. */
  private evaluateWithin(node: Expression, depth: number): Result {
    if (node.operator === 'variable') return this.state[node.variable.index];
    if (node.operator === 'constant') return node.value;
    // Most of a generated model is such tests, which are cheaper to repeat than to remember.
    if (node.operator === 'equal') {
      const left = node.operands[0];
      const right = node.operands[1];
      const value = left.operator === 'variable' ? this.state[left.variable.index] : undefined;
      // A state may have a fault in place of a value that is not known.
      if (right.operator === 'constant' && typeof value === typeof right.value) return value === right.value;
    }
    let result = this.results.get(node);
    if (result !== undefined) return result;
    if (depth === 0) return this.evaluateWhole(node);
    checkpoint();
    const { operator, operands } = node;
    const deciding =
      node.type.kind === 'boolean' && (operator === 'and' || operator === 'or') ? operator === 'or' : undefined;
    const results: Result[] = [];
    for (let i = 0; i < operands.length && operator !== 'next'; i++) {
      const isSkipped = operator === 'case' && i % 2 === 1 && results[i - 1] === false;
      results.push(isSkipped ? false : this.evaluateWithin(operands[i], depth - 1));
      if (results[i] === deciding || (operator === 'case' && i % 2 === 1 && !isSkipped)) break;
    }
    result = this.apply(node, results);
    this.results.set(node, result);
    return result;
  }

  private evaluateWhole(expression: Expression): Result {
    return foldUp(
      expression,
      this.results,
      (node, operands) => this.apply(node, operands),
      (node) => (node.operator === 'next' ? [] : node.operands),
    );
  }

  private apply(node: Expression, operands: readonly Result[]): Result {
    if (node.operator === 'variable') return this.state[node.variable.index];
    if (node.operator !== 'next') return applyOperator(node, operands);
    if (!this.successor) throw new Error('next() was evaluated without a next state.');
    return this.successor.evaluate(node.operands[0]);
  }
}
