// Checks of models that are made from a given one.

import { ProblemList } from '../../languages/problem-list';
import type { LoadedModel } from '../../languages/reader';
import * as build from '../../model/build';
import type { Expression } from '../../model/expression';
import type { Formula } from '../../model/formula';
import type { Constraint, Model, Property } from '../../model/model';
import type { Span } from '../../model/problem';
import type { Type } from '../../model/types';
import type { Variable } from '../../model/variable';
import { ALL_ENGINES, Check, type CheckOptions, type Report } from '../check';
import type { ModelFile } from '../examples';
import type { Budget, Outcome } from './marks';

export const NOWHERE: Span = { start: 0, end: 0 };

/** Reads a formula in the model's names. A string says why that cannot be done. */
export type ReadFormula = (text: string) => Property | string;

/** Ends the marking of an exercise, and fails all of its items. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly details: Partial<Outcome> = {},
  ) {
    super(reason);
  }
}

export function optionsOf({ name, parameters, additions }: ModelFile, { seconds, megabytes }: Budget): CheckOptions {
  return { fileName: name, parameters, additions, timeoutSeconds: seconds, maxMemoryMegabytes: megabytes };
}

export function firstError({ diagnostics }: Pick<Report, 'diagnostics'>): string {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (!error) return 'It was not decided.';
  const isPlaced = error.formula === undefined && (error.endLine > 1 || error.endColumn > 1);
  return isPlaced ? `Line ${error.line}: ${error.message}` : error.message;
}

/** Throws a `Refusal` if the model does not load, or if `derive` does. */
export function checkVariant(
  source: string,
  options: CheckOptions,
  derive: (loaded: LoadedModel, read: ReadFormula) => Model,
): Report {
  let refusal: Refusal | undefined;
  const run = new Check(source, options, undefined, {
    ...ALL_ENGINES,
    derive(loaded, loader) {
      const read: ReadFormula = (text) => {
        const problems = new ProblemList();
        const property = loaded.readProperty(text, loader.sources.addText(text), problems);
        return problems.all.find(({ severity }) => severity === 'error')?.message ?? (property as Property);
      };
      try {
        return derive(loaded, read);
      } catch (error) {
        if (error instanceof Refusal) refusal = error;
        throw error;
      }
    },
  });
  while (run.advance());
  if (refusal) throw refusal;
  const report = run.report();
  if (report.status === 'error') throw new Refusal(firstError(report));
  if (report.status === 'internal' || (report.status === 'limit' && !report.statistics))
    throw new Refusal(firstError(report), { undecided: true });
  return report;
}

/** A state variable for the model to be given. Its name is one that no language can declare. */
export function newVariable({ variables }: Model, name: string, type: Type): Variable {
  return { index: variables.length, name: `(${name})`, role: 'state', type, instance: '', span: NOWHERE };
}

export function constraint(expression: Expression): Constraint {
  return { name: 'the rubric', instance: '', expression, span: NOWHERE };
}

export function atom(expression: Expression): Formula {
  return { operator: 'atom', operands: [], expression, span: NOWHERE };
}

export function negation(formula: Formula): Formula {
  return formula.expression ? atom(build.not(formula.expression, NOWHERE)) : over('not', formula);
}

export function over(operator: Formula['operator'], ...operands: Formula[]): Formula {
  return { operator, operands, span: NOWHERE };
}

export function property(kind: Property['kind'], formula: Formula): Property {
  return { kind, formula, instance: '', text: '', span: NOWHERE };
}
