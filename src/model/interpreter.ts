import type { Expression } from './expression';
import { applyOperator, type Result } from './operators';
import { foldUp } from './recursion';
import type { Value } from './types';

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
    return foldUp(
      expression,
      this.results,
      (node, operands) => {
        if (node.operator === 'variable') return this.state[node.variable.index];
        if (node.operator !== 'next') return applyOperator(node, operands);
        if (!this.successor) throw new Error('next() was evaluated without a next state.');
        return this.successor.evaluate(node.operands[0]);
      },
      (node) => (node.operator === 'next' ? [] : node.operands),
    );
  }

  holds(expression: Expression): boolean {
    return this.evaluate(expression) === true;
  }
}
