import type { Question } from '../engines/engine';
import { isAboutSteps } from '../model/expression';
import { counterexampleViolation } from '../model/lasso';
import { isLinear, type Model } from '../model/model';
import { type Path, pathViolation } from '../model/replay';

/**
 * A counterexample from any engine, once the interpreter has found it to be a run of the model that breaks an invariant
 * or an LTL formula. Of other questions, it checks what the path itself claims. It throws if not.
 */
export function confirmCounterexample(model: Model, question: Question, given: Path): Path {
  const { kind, formula } = question;
  const { states, loopStart } = given;
  const expression = kind === 'invar' ? formula?.expression : undefined;
  const broken = expression && { step: states.length - (isAboutSteps(expression) ? 2 : 1), expression, value: false };
  const path = broken ? { ...given, claims: [broken] } : given;
  const isWellFormed = states.length > 0 && (loopStart === null ? !isLinear(question) : loopStart in states);
  const violation = isWellFormed
    ? (pathViolation(model, path) ??
      (formula &&
        isLinear(question) &&
        counterexampleViolation(model, formula, { states, loopStart: loopStart as number })))
    : 'it has no states, or not the loop that it needs';
  if (violation) throw new Error(`A counterexample does not replay: ${violation}.`);
  return path;
}
