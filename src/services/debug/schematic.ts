// A netlist or a cell model as gates and latches: all of it, or the part nearest to one signal.

import type { Expression } from '../../model/expression';
import { formatValue } from '../../model/types';
import type { Variable } from '../../model/variable';
import { conjunctsOf, type Program } from './program';
import type { DebugRequest, Schematic, SchematicNode } from './queries';
import { Run } from './run';

const MOST_NODES_WHOLE = 30;
const MOST_NODES_IN_A_CONE = 16;
const MOST_SIGNALS = 500;

const SYMBOLS: Readonly<Record<string, string>> = {
  equal: '=',
  less: '<',
  add: '+',
  subtract: '−',
  multiply: '×',
  divide: '÷',
  modulo: 'mod',
  case: 'mux',
  select: 'mux',
  union: 'any',
  range: 'any',
  shiftLeft: '≪',
  shiftRight: '≫',
  concatenate: '::',
  convert: 'bits',
  not: 'buffer',
};

/** What a latch takes: its next value, or for transitions their guards and values. */
function driversOf(program: Program, variable: Variable): Expression[] {
  const gate = program.model.gates?.find(({ output }) => output === variable);
  if (gate) return [gate.value];
  return program.constraintsOn(variable).flatMap(({ expression, time, action }) => {
    const assignment = conjunctsOf(expression).find((part) => part.operator === 'assign' && part.variable === variable);
    if (time !== 'step' || !assignment) return [];
    return action && assignment !== expression
      ? [expression.operands[0], assignment.operands[1]]
      : [assignment.operands[1]];
  });
}

export function drawSchematic(
  program: Program,
  { signal: wanted, at }: DebugRequest<'schematic'>,
  mentioned: readonly Variable[],
): Schematic | null {
  const { model, signals } = program;
  const named = signals.filter(({ variable }) => variable?.role !== 'input');
  const root =
    named.find(({ name }) => name === wanted) ??
    named.find(({ variable }) => variable && mentioned.includes(variable)) ??
    named[0];
  if (!root) return null;
  const canonical = (expression: Expression): Expression => program.signalOf(expression)?.expression ?? expression;
  // An inverter after a gate that has no name of its own is that gate's bubble.
  const gateOf = (expression: Expression): Expression => {
    const [inner] = expression.operands;
    return expression.operator === 'not' && /^(and|or|xor|equal|less)$/.test(inner.operator) && !program.signalOf(inner)
      ? inner
      : expression;
  };
  const inputsOf = (expression: Expression): Expression[] => {
    const operands =
      expression.operator === 'variable' ? driversOf(program, expression.variable) : gateOf(expression).operands;
    return [
      ...new Set(
        operands
          .filter((operand, i) => !(expression.operator === 'case' && i % 2 === 0 && operand.operator === 'constant'))
          .map(canonical),
      ),
    ];
  };
  const gather = (roots: readonly Expression[], most: number): Expression[] => {
    const found = new Set(roots.slice(0, most + 1));
    for (const expression of found) for (const input of inputsOf(expression)) if (found.size <= most) found.add(input);
    return [...found];
  };
  const whole = gather(
    named.map(({ expression }) => expression),
    MOST_NODES_WHOLE,
  );
  const isWhole = wanted !== root.name && whole.length <= MOST_NODES_WHOLE;
  const shown = isWhole ? whole : gather([root.expression], MOST_NODES_IN_A_CONE);
  const run = at && new Run(model, at.excerpt);
  const nodes = shown.map((expression): SchematicNode => {
    const { operator } = gateOf(expression);
    const inputs = inputsOf(expression).map((input) => shown.indexOf(input));
    const kind =
      expression.operator === 'variable'
        ? expression.variable.role === 'input'
          ? 'input'
          : 'latch'
        : (SYMBOLS[operator] ?? operator);
    return {
      kind,
      isInverted: expression.operator === 'not',
      name:
        expression.operator === 'constant'
          ? formatValue(expression.value, expression.type)
          : program.signalOf(expression)?.name,
      inputs: inputs.filter((input) => input >= 0),
      isCut: inputs.includes(-1),
      value: at && expression.operator !== 'constant' ? run?.text(expression, at.step) : undefined,
    };
  });
  return {
    signal: root.name,
    signals: [...new Set([root, ...named.slice(0, MOST_SIGNALS)].map(({ name }) => name))],
    nodes,
    isWhole,
  };
}
