import type { Expression } from './expression';
import { Interpreter, type State } from './interpreter';
import { checkpoint } from './limits';
import { type Constraint, type Model, unchangedBy } from './model';
import { inDomain, type Variable } from './variable';

/** That `expression` has this value at a state of a path, or on the step that leaves it. */
export interface Claim {
  readonly step: number;
  readonly expression: Expression;
  readonly value: boolean;
}

export interface Path {
  readonly states: readonly State[];
  /** The state that follows the last one, or null if the path is finite. */
  readonly loopStart: number | null;
  /** What the path is meant to show. */
  readonly claims: readonly Claim[];
}

function firstBroken(constraints: readonly Constraint[], interpreter: Interpreter): string | undefined {
  return constraints.find((constraint) => !interpreter.holds(constraint.expression))?.name;
}

/** Judges states and steps by the model's own expressions, with no BDD. */
export class PathValidator {
  private readonly unchanged: Variable[][];

  constructor(private readonly model: Model) {
    this.unchanged = (model.interleaving?.actions ?? [undefined]).map((action) => unchangedBy(model, action));
  }

  /** Each of these names what is broken, or returns undefined. */
  stateViolation(at: Interpreter): string | undefined {
    const stray = this.model.variables.find((variable) => !inDomain(variable, at.state[variable.index]));
    return stray ? `the type of ${stray.name}` : firstBroken(this.model.invariants, at);
  }

  initialViolation(at: Interpreter): string | undefined {
    return firstBroken(this.model.initial, at);
  }

  stepViolation(at: Interpreter, successor: State): string | undefined {
    const { interleaving, transitions } = this.model;
    const action = interleaving?.selector.values?.indexOf(at.state[interleaving.selector.index]) ?? 0;
    const moved = this.unchanged[action].find(({ index }) => at.state[index] !== successor[index]);
    if (moved) return `the value that ${moved.name} must keep`;
    return firstBroken(transitions, at) ?? firstBroken(interleaving?.actions[action].constraints ?? [], at);
  }
}

/** Why `path` is not a run of the model that shows its claims (a fair one, if it loops), or undefined if it is. */
export function pathViolation(model: Model, path: Path, fromInitialState = true): string | undefined {
  const { states, loopStart } = path;
  const validator = new PathValidator(model);
  const unmet = new Set(loopStart === null ? [] : model.justice);
  const claims = path.claims.toSorted((a, b) => b.step - a.step);
  for (const [step, state] of states.entries()) {
    checkpoint();
    const successor = states[step + 1] ?? (loopStart === null ? undefined : states[loopStart]);
    const at = new Interpreter(state, successor && new Interpreter(successor));
    const broken =
      validator.stateViolation(at) ??
      (step === 0 && fromInitialState ? validator.initialViolation(at) : undefined) ??
      (successor && validator.stepViolation(at, successor));
    if (broken) return `state ${step} breaks ${broken}`;
    for (; claims.at(-1)?.step === step; claims.pop()) {
      const { expression, value } = claims[claims.length - 1];
      if (at.evaluate(expression) !== value) return `state ${step} does not show what it should`;
    }
    if (step >= (loopStart ?? 0)) for (const each of unmet) if (at.holds(each.expression)) unmet.delete(each);
  }
  if (claims.length > 0) return 'it ends too soon';
  return unmet.size > 0 ? `its loop misses ${[...unmet][0].name}` : undefined;
}
