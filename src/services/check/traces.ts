import { USES_INPUT, USES_NEXT } from '../../model/expression';
import type { State } from '../../model/interpreter';
import type { Model } from '../../model/model';
import type { Claim, Path } from '../../model/replay';
import { formatValue } from '../../model/types';
import { formatDomain, type Variable } from '../../model/variable';
import type { Valuation } from '../load';
import type { Trace, VariableSummary } from './report';

/** The variables that users declared: all but the process selector. */
export function declaredVariables(model: Model): Variable[] {
  return model.variables.filter((variable) => variable !== model.interleaving?.selector);
}

export function summarize(variable: Variable): VariableSummary {
  return { name: variable.name, role: variable.role, type: formatDomain(variable) };
}

export function valuationOf(variables: readonly Variable[], state: State): Valuation {
  return Object.fromEntries(variables.map(({ name, index, type }) => [name, formatValue(state[index], type)]));
}

/** Whether all that a finite path shows is shown before its last state. */
function endsInInputs({ states, loopStart, claims }: Path): boolean {
  const last = claims.filter(({ step }) => step >= states.length - 2);
  const isOfInputs = ({ step, expression }: Claim): boolean =>
    step === states.length - 2 && (expression.uses & (USES_INPUT | USES_NEXT)) === USES_INPUT;
  return loopStart === null && last.length > 0 && last.every(isOfInputs);
}

export function traceOf(model: Model, path: Path): Trace {
  const { states, loopStart } = path;
  const declared = declaredVariables(model);
  const inputs = declared.filter(({ role }) => role === 'input');
  const stateVariables = declared.filter(({ role }) => role !== 'input');
  const steps = loopStart === null ? states.slice(0, -1) : states;
  const selector = model.interleaving?.selector;
  return {
    states: (model.mealy && endsInInputs(path) ? steps : states).map((state) => valuationOf(stateVariables, state)),
    loopStart,
    ...(inputs.length > 0 && { inputs: steps.map((state) => valuationOf(inputs, state)) }),
    ...(selector && { processes: steps.map((state) => String(state[selector.index])) }),
  };
}
