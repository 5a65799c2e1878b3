// Marks a path that should refute a formula: the model is made to follow it, and is then checked.
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Model, Property } from '../../model/model';
import { integerType } from '../../model/types';
import type { ModelFile } from '../examples';
import { parseValue } from '../explain';
import type { Budget, Outcome } from './marks';
import {
  atom,
  checkVariant,
  constraint,
  firstError,
  NOWHERE,
  newVariable,
  optionsOf,
  property,
  Refusal,
} from './variants';

const MOST_STATES = 200;

/** A state names every variable once. Inputs may be given, and are passed over. */
function stateOf(line: string, number: number, { variables }: Model): Expression {
  const refuse = (fault: string): never => {
    throw new Refusal(`State ${number}: ${fault}`);
  };
  const given = new Map<string, string>();
  for (const part of line.split(/[,&]/)) {
    const [name, value, more] = part.split('=').map((side) => side.trim());
    if (!value || more !== undefined) refuse('write it as “name = value, name = value”.');
    if (!variables.some((variable) => variable.name === name)) refuse(`the model has no variable ${name}.`);
    if (given.size === given.set(name, value).size) refuse(`${name} is given twice.`);
  }
  const equations = variables
    .filter(({ role }) => role !== 'input')
    .map((variable) => {
      const text = given.get(variable.name) ?? refuse(`${variable.name} has no value.`);
      try {
        const type = variable.type.kind === 'word' ? variable.type : undefined;
        const value = build.constant(parseValue(variable, text), NOWHERE, type);
        return build.compare('equal', build.reference(variable, NOWHERE), value, NOWHERE);
      } catch (error) {
        return refuse((error as Error).message);
      }
    });
  return build.logical('and', equations, NOWHERE);
}

/** The condition of an invariant, of `AG p` or of `G p`. */
function invariantOf({ kind, formula }: Property): Expression | undefined {
  const isAlways = (formula?.operator === 'AG' || formula?.operator === 'G') && !formula.bounds;
  return kind === 'invar' ? formula?.expression : isAlways ? formula.operands[0].expression : undefined;
}

/** Its properties say that each state is never reached, and then that the claim holds. */
function following(model: Model, states: readonly Expression[], loopStart: number, claim: Property): Model {
  // A loop's first state comes once more, so that the step back to it is checked like any other.
  const steps = loopStart < 0 ? states : [...states, states[loopStart]];
  const variable = newVariable(model, 'step', integerType(0n, BigInt(steps.length)));
  const number = (step: number): Expression => build.constant(BigInt(step), NOWHERE);
  const isAt = (step: number): Expression =>
    build.compare('equal', build.reference(variable, NOWHERE), number(step), NOWHERE);
  const either = (...operands: Expression[]): Expression => build.logical('or', operands, NOWHERE);
  const successors = steps.flatMap((_, step) => [
    isAt(step),
    number(step === states.length ? loopStart + 1 : step + 1),
  ]);
  const next = build.cases([...successors, build.constant(true, NOWHERE), number(steps.length)], NOWHERE);
  const invariant = invariantOf(claim);
  return {
    ...model,
    variables: [...model.variables, variable],
    initial: [...model.initial, constraint(build.assign(variable, false, number(0), NOWHERE))],
    transitions: [...model.transitions, constraint(build.assign(variable, true, next, NOWHERE))],
    invariants: [
      ...model.invariants,
      ...steps.map((state, step) => constraint(either(build.not(isAt(step), NOWHERE), state))),
    ],
    properties: [
      ...steps.map((_, step) => property('invar', atom(build.not(isAt(step), NOWHERE)))),
      invariant
        ? property('invar', atom(either(isAt(steps.length), invariant)))
        : property('ltl', claim.formula as Formula),
    ],
  };
}

/** `text` has a state on each line, and the word `loop` before those that repeat for ever. */
export function markPath(formula: string, model: ModelFile, text: string, budget: Budget): Outcome {
  const lines = text.split(/\r\n?|\n/).flatMap((line) => line.split('--')[0].trim() || []);
  const loopStart = lines.indexOf('loop');
  const written = lines.filter((_, at) => at !== loopStart);
  if (written.length === 0 || loopStart === written.length) throw new Refusal('A state must follow.');
  if (written.length > MOST_STATES) throw new Refusal(`A path may have at most ${MOST_STATES} states.`);
  const report = checkVariant(model.source, optionsOf(model, budget), (loaded, read) => {
    const claim = read(formula);
    if (typeof claim === 'string' || (claim.kind !== 'ltl' && !invariantOf(claim)))
      throw new Refusal('The exercise itself has an error: “refute” takes an invariant or LTL.', { undecided: true });
    if (loopStart < 0 && !invariantOf(claim))
      throw new Refusal(
        'This formula is refuted by an infinite path. Put the line “loop” before the states that repeat.',
      );
    const states = written.map((line, at) => stateOf(line, at, loaded.model));
    return following(loaded.model, states, loopStart, claim);
  });
  const { properties } = report;
  if (properties.some(({ verdict }) => verdict === 'unknown'))
    return { passed: false, undecided: true, reason: `Not decided. ${firstError(report)}` };
  const { verdict, vacuous } = properties[properties.length - 1];
  const unreached = properties.slice(0, -1).findIndex((each) => each.verdict === 'true');
  const wrong = (reason: string): Outcome => ({ passed: false, reason });
  if (unreached === 0) return wrong('State 0 is no initial state.');
  if (unreached > 0)
    return wrong(
      `The model has no step from state ${unreached - 1} to state ${unreached < written.length ? unreached : loopStart}.`,
    );
  if (vacuous) return wrong('It is a path of the model, but its loop is not fair.');
  return verdict === 'false'
    ? { passed: true, reason: 'It is a path of the model, and refutes the formula.' }
    : wrong('It is a path of the model, but the formula holds on it.');
}
