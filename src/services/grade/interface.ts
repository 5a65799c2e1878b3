// What a student's model must be before its behaviour is looked at.
import type { LoadedModel } from '../../languages/reader';
import { type Model, type Property, stepConstraints } from '../../model/model';
import { formatValue } from '../../model/types';
import { formatDomain, type Variable } from '../../model/variable';
import type { CheckOptions } from '../check';
import type { ModelFile } from '../examples';
import type { ModelTask } from '../lessons';
import { Loader } from '../load';
import { countChanges } from './changes';
import { findChanged, isPartOf } from './kept';
import { firstError, type ReadFormula, Refusal } from './variants';

/** With one of these, a student could simply forbid the states that break a property. */
const CONSTRAINING_SECTIONS = ['INIT', 'INVAR', 'TRANS'];

function uses(model: Model, section: string): boolean {
  return [...model.initial, ...model.invariants, ...stepConstraints(model)].some(({ name }) =>
    name.startsWith(`${section} `),
  );
}

/** An invariant that can be read only where the name has such a type, and holds only if it keeps to it. */
function typeInvariant(variable: Variable): string {
  const { name, type, values } = variable;
  if (type.kind === 'boolean') return `${name} | !${name}`;
  if (type.kind === 'word' && !values) return `(${name} & ${formatValue(0n, type)}) = ${formatValue(0n, type)}`;
  return `${name} in ${formatDomain(variable)}`;
}

function faultOfExercise(message: string): Refusal {
  return new Refusal(`The exercise itself has an error. ${message}`, { undecided: true });
}

function ownModel(text: string, options: CheckOptions): Model {
  const loader = new Loader(text, options);
  const model = loader.read()?.model;
  if (!model) throw faultOfExercise(firstError(loader));
  return model;
}

export class Interface {
  readonly variables: readonly Variable[];
  private readonly without: readonly string[];
  /** The step's model, where the answer is compared with it. */
  private readonly original?: Model;

  /** A model that is mended must keep its variables. If any part is to stay, it may take up no new kind of constraint. */
  constructor(
    private readonly task: ModelTask,
    private readonly given: ModelFile,
    options: CheckOptions,
  ) {
    const isMended = task.mostChanges !== undefined;
    const original = isMended || task.keep ? ownModel(given.source, options) : undefined;
    const model = original && isMended ? original : ownModel(`MODULE main VAR ${task.declarations ?? ''}`, {});
    const unknown = task.keep?.find((whole) => !original?.variables.some(({ name }) => isPartOf(name, whole)));
    if (unknown) throw faultOfExercise(`Its model has no variable ${unknown} to keep.`);
    this.original = original;
    this.variables = model.variables.filter((variable) => variable !== model.interleaving?.selector);
    this.without = [
      ...task.without,
      ...CONSTRAINING_SECTIONS.filter((section) => original && !uses(original, section)),
    ];
  }

  /** Throws a `Refusal` where the text shows a fault, and returns an invariant for each variable. */
  demandsOn(source: string, { model, smv }: LoadedModel, read: ReadFormula): Property[] {
    const { mostChanges } = this.task;
    if (!smv && (this.without.length > 0 || this.variables.length > 0)) throw new Refusal('The model must be in SMV.');
    const section = this.without.find((each) => uses(model, each));
    if (section) throw new Refusal(`The model may not use ${section} in this exercise.`);
    if (mostChanges !== undefined && countChanges(this.given.source, source, mostChanges) > mostChanges)
      throw new Refusal(`The model changes more than ${mostChanges} of the given one’s statements.`);
    const changed = this.original && findChanged(this.original, model, this.task.keep ?? []);
    if (changed) throw new Refusal(`Leave ${changed} as it is in the given model, with the same assignments or none.`);
    const taken = this.task.constants?.find((name) => smv?.resolver.symbols.entities.has(name) ?? true);
    if (taken)
      throw new Refusal(
        `The rubric seems to use ${taken} as a constant, and here it is none. A VAR section in the rubric would settle it.`,
        { undecided: true },
      );
    return this.variables.map((variable) => {
      const wanted = `The model must have ${variable.name} : ${formatDomain(variable)}.`;
      const captured = variable.values?.find((value) => smv?.resolver.symbols.entities.has(String(value)));
      if (captured) throw new Refusal(`${wanted} It gives the name ${captured} to something else.`);
      const invariant = read(`INVARSPEC ${typeInvariant(variable)}`);
      if (typeof invariant === 'string') throw new Refusal(`${wanted} ${invariant}`);
      return { ...invariant, text: wanted };
    });
  }
}
