// The way back from a cone of influence. What a cone leaves out is only ever assigned, so its values can be computed.

import { valueOfCode } from '../bits/codes';
import { type Expression, USES_NEXT } from '../model/expression';
import { Interpreter, type State } from '../model/interpreter';
import { limitLoop, limitTrace } from '../model/limits';
import { assigned, type Constraint, type Model } from '../model/model';
import { contains, Fault, membersOf, type ValueSet } from '../model/operators';
import { foldUp, walk } from '../model/recursion';
import type { Path } from '../model/replay';
import type { Value } from '../model/types';
import type { Variable } from '../model/variable';

interface Assignment {
  readonly variable: Variable;
  readonly target: Expression;
  readonly value: Expression;
}

/** The parts of an assignment's value that are read in the state which it assigns. */
function readsOf({ target, value }: Assignment): Expression[] {
  if (target.operator !== 'next') return [value];
  const nodes = walk([value], (node) => (node.operator !== 'next' && node.uses & USES_NEXT ? node.operands : []));
  return [...nodes].flatMap((node) => (node.operator === 'next' ? node.operands : []));
}

/** The assignments of the variables `outside`, each after those whose values it reads. */
function inOrder(constraints: readonly Constraint[], outside: ReadonlySet<Variable>): Assignment[] {
  const assignments = new Map<Variable, Assignment>();
  for (const constraint of constraints) {
    const variable = assigned(constraint);
    const [target, value] = constraint.expression.operands;
    if (variable && outside.has(variable)) assignments.set(variable, { variable, target, value });
  }
  const assignmentOf = (node: Expression): Assignment | undefined =>
    node.operator === 'variable' ? assignments.get(node.variable) : undefined;
  const reads = new Map([...assignments.values()].map((assignment) => [assignment, readsOf(assignment)]));
  const ordered = new Set<Assignment | undefined>();
  const known = new Map<Expression, unknown>();
  for (const { target } of assignments.values()) {
    foldUp(
      target.operator === 'next' ? target.operands[0] : target,
      known,
      (node) => ordered.add(assignmentOf(node)),
      (node) => reads.get(assignmentOf(node) as Assignment) ?? node.operands,
    );
  }
  return [...ordered].filter((assignment) => assignment !== undefined);
}

/** Where there is a choice, a variable keeps its value. */
function choose(offered: ValueSet, present: Value): Value {
  if (contains(offered, present)) return present;
  return typeof offered[0] === 'object' ? offered[0].min : offered[0];
}

/** Sets the variables of `state`, which follows `previous` if there is one. */
function assign(assignments: readonly Assignment[], state: Value[], previous?: State): void {
  const here = new Interpreter(state);
  const onStep = previous && new Interpreter(previous, here);
  for (const { variable, target, value } of assignments) {
    const result = (target.operator === 'next' ? (onStep as Interpreter) : here).evaluate(value);
    if (result instanceof Fault) throw new Error(`A trace gives ${variable.name} no value.`);
    state[variable.index] = choose(membersOf(result), state[variable.index]);
  }
}

/**
 * A path of a cone, with values for the other variables of `model`. A loop is repeated until those repeat too. Throws a
 * `LimitError` if that takes too many steps.
 */
export function extendPath(model: Model, cone: readonly Variable[], { states, loopStart, claims }: Path): Path {
  const inside = new Set(cone);
  const others = model.variables.filter((variable) => !inside.has(variable));
  const outside = new Set(others);
  const { interleaving, invariants, transitions } = model;
  const steps = new Map<Value | undefined, Assignment[]>();
  const assignmentsAfter = (state: State): Assignment[] => {
    const name = interleaving && state[interleaving.selector.index];
    if (!steps.has(name)) {
      const own = interleaving?.actions.find((action) => action.name === name)?.constraints ?? [];
      steps.set(name, inOrder([...own, ...transitions, ...invariants], outside));
    }
    return steps.get(name) as Assignment[];
  };
  const withCone = (base: State, values: State): Value[] => {
    const state = [...base];
    for (const { index } of cone) state[index] = values[index];
    return state;
  };

  const first = withCone(
    model.variables.map((variable) => valueOfCode(variable, 0n)),
    states[0],
  );
  assign(inOrder([...model.initial, ...invariants], outside), first);
  const run: State[] = [first];
  const rounds = new Map<string, number>();
  for (let at = 0; at + 1 < states.length || loopStart !== null; ) {
    const last = run[run.length - 1];
    if (at === loopStart) {
      const key = others.map(({ index }) => last[index]).join();
      const earlier = rounds.get(key);
      if (earlier !== undefined) return { states: run.slice(0, -1), loopStart: earlier, claims };
      rounds.set(key, run.length - 1);
    }
    limitLoop(run.length - states.length);
    limitTrace(run.length, model.variables.length);
    at = at + 1 < states.length ? at + 1 : (loopStart as number);
    const next = withCone(last, states[at]);
    assign(assignmentsAfter(last), next, last);
    run.push(next);
  }
  return { states: run, loopStart, claims };
}
