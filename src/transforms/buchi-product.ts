import * as build from '../model/build';
import type { Expression } from '../model/expression';
import type { Formula } from '../model/formula';
import type { Constraint, Model } from '../model/model';
import { SYMBOLIC } from '../model/types';
import type { Variable } from '../model/variable';
import { type Automaton, coverOf } from './buchi-reduction';

export function stateName(state: number): string {
  return `q${state}`;
}

/**
 * The model with the automaton running beside it, as its last variable. Its last property, `EG TRUE`, holds where a fair
 * path starts that the automaton accepts. CTL ignores compassion, so the model must have none.
 */
export function productWithAutomaton(
  model: Model,
  { successors, accepting, atoms }: Automaton & { readonly atoms: readonly Formula[] },
  { span }: Formula,
): Model {
  let name = 'automaton';
  while (model.variables.some((variable) => variable.name === name)) name += '′';
  const variable: Variable = {
    index: model.variables.length,
    name,
    role: 'state',
    type: SYMBOLIC,
    values: accepting.map((_, state) => stateName(state)),
    instance: '',
    span,
  };
  const now = build.reference(variable, span);
  const is = (where: Expression, state: number): Expression =>
    build.compare('equal', where, build.constant(stateName(state), span), span);
  const literal = (value: boolean | undefined, atom: number): Expression[] => {
    const expression = atoms[atom].expression as Expression;
    return value === undefined ? [] : [value ? expression : build.not(expression, span)];
  };
  const moves = successors.flatMap((own, from) =>
    [...own].flatMap(([to, letters]) =>
      coverOf(letters, atoms.length).map((cube) =>
        build.logical('and', [is(now, from), ...cube.flatMap(literal), is(build.next(now, span), to)], span),
      ),
    ),
  );
  const constraint = (title: string, expression: Expression): Constraint => ({
    name: title,
    instance: '',
    expression,
    span,
  });
  const accepts = build.logical(
    'or',
    accepting.flatMap((isAccepting, state) => (isAccepting ? is(now, state) : [])),
    span,
  );
  const anything: Formula = {
    operator: 'atom',
    operands: [],
    expression: build.constant(true, span),
    text: 'TRUE',
    span,
  };
  return {
    ...model,
    variables: [...model.variables, variable],
    initial: [...model.initial, constraint('the automaton starts', is(now, 0))],
    transitions: [...model.transitions, constraint('the automaton moves', build.logical('or', moves, span))],
    justice: [...model.justice, constraint('the automaton accepts', accepts)],
    properties: [
      ...model.properties,
      { kind: 'ctl', instance: '', text: 'EG TRUE', formula: { operator: 'EG', operands: [anything], span }, span },
    ],
    factor: model,
    stuck: undefined,
  };
}
