import { sizeOf, valueOfCode } from '../bits/codes';
import type { Expression } from '../model/expression';
import { Interpreter, type State } from '../model/interpreter';
import type { Action, Model, Steps } from '../model/model';
import { Fault } from '../model/operators';
import { noteShortCut } from '../model/short-cuts';
import type { Variable } from '../model/variable';
import { TUNING } from './tuning';

/** Whether `value` is the variable itself, whatever the variables that `at` does not know. */
function keeps(variable: Variable, value: Expression, at: Interpreter): boolean {
  const pending = new Set([value]);
  for (const node of pending) {
    if (node.operator === 'variable' && node.variable === variable) continue;
    if (node.operator !== 'case') return false;
    for (let i = 0; i < node.operands.length; i += 2) {
      const condition = at.evaluate(node.operands[i]);
      if (condition !== false) pending.add(node.operands[i + 1]);
      if (condition === true) break;
    }
  }
  return true;
}

function actionsOf(model: Model, selector: Variable): Action[] {
  const assignments = model.transitions.flatMap((constraint) => {
    const { expression } = constraint;
    return expression.operator === 'assign'
      ? [{ constraint, variable: expression.variable, value: expression.operands[1] }]
      : [];
  });
  return Array.from({ length: Number(sizeOf(selector)) }, (_, code) => {
    const choice = valueOfCode(selector, BigInt(code));
    // A fault spreads through an expression just as an unknown value does.
    const unknown = new Fault('case-not-exhaustive', 'unknown', assignments[0].value);
    const blank = new Array((model.variables.at(-1) as Variable).index + 1).fill(unknown);
    const at = new Interpreter(blank.with(selector.index, choice) as State, new Interpreter(blank));
    const moving = assignments.filter(({ variable, value }) => !keeps(variable, value, at));
    return {
      name: `${selector.name} = ${choice}`,
      constraints: moving.map(({ constraint }) => constraint),
      writes: moving.map(({ variable }) => variable),
    };
  });
}

/**
 * A synchronous model's steps as actions, where an input chooses which few of the assignments do anything. Action i
 * stands for the input's i-th value. An assignment is left out of an action only if it keeps its variable whatever the
 * state and the other inputs are. The model must have no actions of its own.
 */
export function recognizeSelector(model: Model): Steps | undefined {
  const assignments = model.transitions.filter(({ expression }) => expression.operator === 'assign');
  if (model.interleaving || assignments.length < TUNING.fewestActions) return undefined;
  let trials = 0;
  for (const selector of model.variables) {
    if (
      selector.role !== 'input' ||
      sizeOf(selector) < TUNING.fewestActions ||
      sizeOf(selector) > TUNING.mostSelectorValues
    )
      continue;
    trials += Number(sizeOf(selector)) * assignments.length;
    if (trials > TUNING.mostSelectorTrials) break;
    const actions = actionsOf(model, selector);
    const moves = actions.reduce((sum, { writes }) => sum + writes.length, 0);
    if (moves > (1 - TUNING.leastShareKept) * actions.length * assignments.length) continue;
    noteShortCut('selecting input');
    const taken = new Set(actions.flatMap(({ constraints }) => constraints));
    return {
      variables: model.variables,
      transitions: model.transitions.filter((constraint) => !taken.has(constraint)),
      interleaving: { selector, actions },
    };
  }
  return undefined;
}
