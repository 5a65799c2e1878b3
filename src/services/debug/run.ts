import { valueOfCode } from '../../bits/codes';
import { type Expression, USES_INPUT, USES_NEXT } from '../../model/expression';
import { Interpreter, type State } from '../../model/interpreter';
import type { Action, Model } from '../../model/model';
import { Fault, membersOf, type Result } from '../../model/operators';
import { PathValidator } from '../../model/replay';
import { formatValue, type Type } from '../../model/types';
import type { Trace } from '../check';
import { parseValue } from '../explain';
import type { Excerpt } from './queries';

/** A trace, or an excerpt of one, on which expressions can be evaluated. After a loop's last step comes its first again. */
export class Run {
  readonly first: number;
  /** The step after the last. */
  readonly end: number;
  readonly loopStart: number | null;
  private readonly states = new Map<number, State>();
  private readonly interpreters = new Map<number, Interpreter>();

  constructor(
    readonly model: Model,
    private readonly trace: Trace | Excerpt,
  ) {
    this.first = 'first' in trace ? trace.first : 0;
    this.end = this.first + trace.states.length;
    this.loopStart = 'loopStart' in trace ? trace.loopStart : null;
  }

  get startsInitially(): boolean {
    return this.first === 0 && !new PathValidator(this.model).initialViolation(this.at(0));
  }

  /** The step of the trace that a time stands for, however often the loop has gone round. */
  stepOf(time: number): number {
    const { loopStart, end } = this;
    return time < end || loopStart === null ? time : loopStart + ((time - loopStart) % (end - loopStart));
  }

  has(step: number): boolean {
    return this.first <= step && this.stepOf(step) < this.end;
  }

  state(time: number): State {
    const step = this.stepOf(time);
    let state = this.states.get(step);
    if (!state) {
      const { states, inputs, processes } = this.trace;
      const at = step - this.first;
      state = this.model.variables.map((variable) => {
        if (variable === this.model.interleaving?.selector) return processes?.[at] || valueOfCode(variable, 0n);
        const valuation = (variable.role === 'input' ? inputs?.[at] : states[at]) ?? {};
        return Object.hasOwn(valuation, variable.name)
          ? parseValue(variable, valuation[variable.name])
          : valueOfCode(variable, 0n);
      });
      this.states.set(step, state);
    }
    return state;
  }

  /** Undefined where it needs the inputs or the successor of a path's last state. */
  evaluate(expression: Expression, step: number): Result | undefined {
    const { inputs, processes } = this.trace;
    const at = this.stepOf(step) - this.first;
    const lacksInputs = expression.uses & USES_INPUT && !inputs?.[at] && !processes?.[at];
    if (!this.has(step) || lacksInputs || (expression.uses & USES_NEXT && !this.has(step + 1))) return undefined;
    return this.at(step).evaluate(expression);
  }

  /** As SMV writes it. */
  text(expression: Expression, step: number): string | undefined {
    const result = this.evaluate(expression, step);
    return result === undefined ? undefined : formatResult(result, expression.type);
  }

  /** The index of the branch that a case takes, if that can be told. */
  branchOf({ operands }: Expression, step: number): number | undefined {
    for (let i = 0; i < operands.length; i += 2) {
      const holds = this.evaluate(operands[i], step);
      if (holds !== false) return holds === true ? i / 2 : undefined;
    }
    return undefined;
  }

  /** The action that takes the step which leaves a state. */
  action(step: number): Action | undefined {
    const name = this.trace.processes?.[this.stepOf(step) - this.first];
    return this.model.interleaving?.actions.find((action) => action.name === name);
  }

  private at(time: number): Interpreter {
    const step = this.stepOf(time);
    let interpreter = this.interpreters.get(step);
    if (!interpreter) {
      interpreter = new Interpreter(
        this.state(step),
        this.has(step + 1) ? new Interpreter(this.state(step + 1)) : undefined,
      );
      this.interpreters.set(step, interpreter);
    }
    return interpreter;
  }
}

function formatResult(result: Result, type: Type): string {
  if (result instanceof Fault) return 'no value';
  if (typeof result !== 'object') return formatValue(result, type);
  const members = membersOf(result).map((member) =>
    typeof member === 'object' ? `${member.min}..${member.max}` : formatValue(member, type),
  );
  return `{${members.join(', ')}}`;
}

/** Whether a result offers more than one value. */
export function isChoice(result: Result | undefined): boolean {
  if (typeof result !== 'object' || result instanceof Fault) return false;
  return result.length > 1 || (typeof result[0] === 'object' && result[0].min < result[0].max);
}
