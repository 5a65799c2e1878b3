// The part of a given model that a student may not change: its environment, and its free inputs.
import { type Model, stepConstraints } from '../../model/model';
import { Transcriber } from '../../model/transcriber';
import { formatDomain } from '../../model/variable';

export function isPartOf(name: string, whole: string): boolean {
  return name === whole || name.startsWith(`${whole}.`) || name.startsWith(`${whole}[`);
}

/** The first variable under one of the `names` whose declaration or assignments differ, with definitions expanded. */
export function findChanged(given: Model, changed: Model, names: readonly string[]): string | undefined {
  const numbers = new Map<string, number>();
  const numberOf = (line: string): number => numbers.get(line) ?? numbers.set(line, numbers.size).size - 1;
  const transcriber = new Transcriber(numberOf, ({ name }) => numberOf(`variable ${name}`));
  function rulesOf(model: Model, name: string): string {
    const variable = model.variables.find((each) => each.name === name);
    const sections = [model.initial, model.invariants, stepConstraints(model)].map((constraints) =>
      constraints.flatMap(({ expression }) =>
        expression.operator === 'assign' && expression.variable === variable ? transcriber.expression(expression) : [],
      ),
    );
    return JSON.stringify(variable && [variable.role, formatDomain(variable), sections]);
  }
  return given.variables.find(
    ({ name }) => names.some((whole) => isPartOf(name, whole)) && rulesOf(given, name) !== rulesOf(changed, name),
  )?.name;
}
