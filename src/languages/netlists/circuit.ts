// A netlist as a model: one step is one tick of the clock.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Constraint, Model, Property } from '../../model/model';
import type { Span } from '../../model/problem';
import type { Logic } from './logic';
import type { Netlist, Requirement } from './netlist';

type Heading = Omit<Requirement, 'literals'>;

function atom(expression: Expression, text: string, span: Span): Formula {
  return { operator: 'atom', operands: [], expression, text, span };
}

/**
 * AIGER's constraints must hold up to the bad state and in it, but need not hold afterwards. So they restrict the steps
 * that leave a state and not the states themselves, and an invariant is asked to hold only where they do.
 */
export function underConstraints(invariant: Formula, constraints: readonly Constraint[]): Formula {
  if (constraints.length === 0) return invariant;
  const { span } = invariant;
  const lawful = build.logical(
    'and',
    constraints.map(({ expression }) => expression),
    span,
  );
  const expression = build.logical('or', [build.not(lawful, span), invariant.expression as Expression], span);
  return { operator: 'implies', operands: [atom(lawful, 'the constraints', span), invariant], expression, span };
}

/** An invariant: the bad state is never reached. */
export function badState(
  { label, name, text: given, span }: Heading,
  good: Expression,
  constraints: readonly Constraint[],
): Property {
  const text = given ?? (/^[A-Za-z_][\w.[\]]*$/.test(name) ? `!${name}` : `!"${name}"`);
  return {
    kind: 'invar',
    instance: '',
    name: label,
    text,
    formula: underConstraints(atom(good, text, span), constraints),
    span,
  };
}

/** It holds if no fair path meets each of its conditions infinitely often. */
export function justiceProperty(
  { label, name, span }: Heading,
  conditions: readonly (readonly [Expression, text: string])[],
): Property {
  const apply = (operator: Formula['operator'], operands: Formula[]): Formula => ({ operator, operands, span });
  const atoms = conditions.map(([expression, text]) => atom(expression, text, span));
  if (atoms.length === 0) atoms.push(atom(build.constant(true, span), 'TRUE', span));
  const recurrences = atoms.map((each) => apply('G', [apply('F', [each])]));
  const formula = apply('not', [recurrences.length === 1 ? recurrences[0] : apply('and', recurrences)]);
  const text = `${name === label ? '' : `${name}: `}!(${atoms.map((each) => `G F ${each.text}`).join(' & ')})`;
  return { kind: 'justice', instance: '', name: label, text, formula, span };
}

export interface Circuit {
  readonly model: Model;
  /** AIGER's invariant constraints, which are also among the model's transitions. */
  readonly constraints: readonly Constraint[];
}

export function circuitOf(netlist: Netlist, logic: Logic): Circuit {
  const initial: Constraint[] = [];
  const updates: Constraint[] = [];
  for (const [{ driver, operands, instance, span }, variable] of logic.variables) {
    if (driver?.kind !== 'latch') continue;
    const assignment = (time: 'init' | 'next', value: Expression): Constraint => {
      const expression = build.assign(variable, time === 'next', value, span);
      return { name: `${time}(${variable.name})`, instance, expression, span };
    };
    if (driver.initial !== undefined) initial.push(assignment('init', build.constant(driver.initial, span)));
    updates.push(assignment('next', logic.require(operands[0])));
  }
  const conditions = (kind: string, requirements: readonly Requirement[]): Constraint[] =>
    requirements.map(({ name, literals, span }) => {
      return { name: `${kind} ${name}`, instance: '', expression: logic.require(literals[0]), span };
    });
  const constraints = conditions('constraint', netlist.constraints);
  const model: Model = {
    variables: [...logic.variables.values()],
    instances: netlist.instances,
    initial,
    invariants: [],
    transitions: [...updates, ...constraints],
    justice: conditions('fairness', netlist.fairness),
    compassion: [],
    mealy: true,
    properties: [
      ...netlist.bad.map((each) => badState(each, logic.not(logic.require(each.literals[0])), constraints)),
      ...netlist.justice.map((each) =>
        justiceProperty(
          each,
          each.literals.map((literal) => [logic.require(literal), `${literal.negated ? '!' : ''}${literal.wire.name}`]),
        ),
      ),
    ],
  };
  logic.warnOfUndriven();
  return { model, constraints };
}
