import type { Expression } from '../../model/expression';
import type { Property } from '../../model/model';
import type { Outline } from '../explain';
import { type Causes, causesOf } from './causality';
import type { Program } from './program';
import type { FailureRequest } from './queries';
import { Run } from './run';
import { type Link, sliceFrom } from './slice';

/** A path that shows a formula's value, with its causes followed back to the start. */
export interface Failure extends Causes {
  readonly run: Run;
  readonly property: Property;
  /** Absent for `hazard_free`, which has no formula. */
  readonly outline?: Outline;
  readonly slice: readonly Link[];
}

/** A gate that was excited and is no longer, though it has not fired. Its value stands for the atom. */
function hazardsOn({ model }: Program, run: Run): Causes {
  const step = run.end - 1;
  const atoms = (model.gates ?? []).flatMap(({ output, value: expression, span, name }) => {
    const [before, after] = [step - 1, step].map(
      (at) => run.has(at) && run.evaluate(expression, at) !== run.state(at)[output.index],
    );
    if (!before || after || run.state(step)[output.index] !== run.state(step - 1)[output.index]) return [];
    const part = { operator: 'atom', operands: [], expression, text: name, span } as const;
    return [{ part, step, value: run.evaluate(expression, step) === true }];
  });
  return { atoms, unshown: [] };
}

export function analyse(
  program: Program,
  property: Property,
  outline: Outline | undefined,
  request: FailureRequest,
): Failure {
  const run = new Run(program.model, request.trace);
  const causes = outline ? causesOf(run, outline, request) : hazardsOn(program, run);
  const conditions = causes.atoms.map(({ part, step }) => ({ expression: part.expression as Expression, step }));
  return { ...causes, run, property, outline, slice: sliceFrom(program, run, conditions) };
}
