// Gives each wire of a netlist its expression, over variables for the inputs and the latches.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import { ProblemError, type Span } from '../../model/problem';
import { BOOLEAN } from '../../model/types';
import type { Variable } from '../../model/variable';
import type { ProblemList } from '../problem-list';
import { cycleError } from '../smv/resolver';
import type { Literal, Netlist, Wire } from './netlist';

function loopError(loop: readonly Wire[]): ProblemError {
  const { message, span, related } = cycleError(loop).problem;
  const path = message.slice(message.indexOf(':'), message.lastIndexOf(' Break'));
  return new ProblemError('combinational-loop', `Combinational loop, with no latch on it${path}`, span, { related });
}

export function undrivenError({ name, span }: Wire): ProblemError {
  return new ProblemError(
    'undriven',
    `Nothing drives "${name}": it is no input, and no gate or latch defines it.`,
    span,
  );
}

export class Logic {
  readonly variables = new Map<Wire, Variable>();
  /** Each wire's expression, or else an undriven wire that it depends on. */
  private readonly values = new Map<Wire, Expression | Wire>();
  private readonly negations = new Map<Expression, Expression>();
  private readonly needed = new Set<Wire>();

  /** The `observed` inputs are part of the state. Throws at a combinational loop. */
  constructor(
    private readonly netlist: Netlist,
    observed: ReadonlySet<Wire>,
    private readonly problems: ProblemList,
  ) {
    const taken = new Set<string>();
    for (const wire of [...netlist.inputs, ...netlist.latches]) {
      const { instance, span } = wire;
      // A record with keys that are numbers would not keep its order.
      let name = /^\d+$/.test(wire.name) ? `"${wire.name}"` : wire.name;
      while (taken.has(name)) name += "'";
      taken.add(name);
      const role = wire.driver?.kind === 'input' && !observed.has(wire) ? 'input' : 'state';
      const variable: Variable = { index: this.variables.size, name, role, type: BOOLEAN, instance, span };
      this.variables.set(wire, variable);
      this.values.set(wire, build.reference(variable, span));
    }
    for (const wire of netlist.wires) if (!this.values.has(wire)) this.evaluate(wire);
  }

  valueOf(wire: Wire): Expression | Wire {
    return this.values.get(wire) as Expression | Wire;
  }

  /** For a literal that a latch or a property reads, so that an undriven wire behind it is an error. */
  require({ wire, negated }: Literal): Expression {
    const value = this.valueOf(wire);
    if ('operator' in value) return negated ? this.not(value) : value;
    this.needed.add(value);
    this.problems.add(undrivenError(value).problem);
    return build.constant(false, wire.span);
  }

  /** Call it after every `require`. */
  warnOfUndriven(): void {
    if (this.needed.size > 0) return;
    for (const wire of this.netlist.wires) {
      if (!wire.driver) {
        this.problems.warn('undriven', `Nothing drives "${wire.name}". No latch or property depends on it.`, wire.span);
      }
    }
  }

  /** One node for all the gates that negate the same signal. */
  not(operand: Expression): Expression {
    if (operand.operator === 'not') return operand.operands[0];
    const negation = this.negations.get(operand) ?? build.not(operand, operand.span);
    this.negations.set(operand, negation);
    return negation;
  }

  /** Depth first, with `path` as the stack. */
  private evaluate(root: Wire): void {
    const path = [root];
    const visited = [0];
    const open = new Set(path);
    while (path.length > 0) {
      const wire = path[path.length - 1];
      const operand: Wire | undefined = wire.operands[visited[path.length - 1]++]?.wire;
      if (!operand) {
        this.values.set(wire, this.gate(wire));
        open.delete(wire);
        path.pop();
        visited.pop();
      } else if (open.has(operand)) throw loopError(path.slice(path.indexOf(operand)));
      else if (!this.values.has(operand)) {
        open.add(operand);
        path.push(operand);
        visited.push(0);
      }
    }
  }

  private gate(wire: Wire): Expression | Wire {
    const { driver, span } = wire;
    if (!driver || !('inverted' in driver)) return wire;
    const operands: Expression[] = [];
    for (const literal of wire.operands) {
      const value = this.valueOf(literal.wire);
      if (!('operator' in value)) return value;
      operands.push(literal.negated ? this.not(value) : value);
    }
    const value =
      driver.kind === 'cover'
        ? build.logical(
            'or',
            driver.cubes.map((cube) => this.product(cube, operands, span)),
            span,
          )
        : build.logical(driver.kind, operands, span);
    return driver.inverted ? this.not(value) : value;
  }

  private product(cube: string, operands: readonly Expression[], span: Span): Expression {
    const factors: Expression[] = [];
    for (const [i, operand] of operands.entries()) {
      if (cube[i] !== '-') factors.push(cube[i] === '1' ? operand : this.not(operand));
    }
    return build.logical('and', factors, span);
  }
}
