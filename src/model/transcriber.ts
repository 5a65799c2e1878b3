import type { Expression } from './expression';
import { type Formula, temporalOperands } from './formula';
import { foldUp } from './recursion';
import { formatDomain, type Variable } from './variable';

function detailOf(node: Expression): unknown {
  if (node.operator === 'constant') return `${typeof node.value} ${node.value}`;
  if (node.operator === 'convert') return node.dropped;
  return node.operator === 'select' ? node.first : '';
}

function describeType({ type }: Expression): string {
  return type.kind === 'symbolic' ? type.kind : formatDomain({ type });
}

/** Writes all that gives an expression or a formula its meaning, one line a node, with operands as their lines' numbers. */
export class Transcriber {
  private readonly known = new Map<Expression, number>();

  constructor(
    private readonly write: (line: string) => number,
    private readonly numberOf: (variable: Variable) => number,
  ) {}

  expression(expression: Expression): number {
    return foldUp(expression, this.known, (node, operands) =>
      node.operator === 'variable'
        ? this.numberOf(node.variable)
        : this.write(`${node.operator} ${describeType(node)} ${detailOf(node)} ${operands}`),
    );
  }

  formula(formula: Formula): number {
    const writePart = ({ expression, operator, bounds, name }: Formula, operands: number[]): number =>
      this.write(
        expression
          ? `condition ${this.expression(expression)}`
          : `${operator} ${bounds?.from} ${bounds?.to} ${name} ${operands}`,
      );
    return foldUp(formula, new Map(), writePart, temporalOperands);
  }
}
