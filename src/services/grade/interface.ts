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

export class Interface {
  readonly variables: readonly Variable[];
  private readonly without: readonly string[];

  /** A model that is mended must keep its variables, and take up no new kind of constraint. */
  constructor(
    private readonly task: ModelTask,
    private readonly given: ModelFile,
    options: CheckOptions,
  ) {
    const isMended = task.mostChanges !== undefined;
    const text = isMended ? given.source : `MODULE main VAR ${task.declarations ?? ''}`;
    const loader = new Loader(text, isMended ? options : {});
    const model = loader.read()?.model;
    if (!model) throw new Refusal(`The exercise itself has an error. ${firstError(loader)}`, { undecided: true });
    this.variables = model.variables.filter((variable) => variable !== model.interleaving?.selector);
    this.without = [...task.without, ...CONSTRAINING_SECTIONS.filter((section) => isMended && !uses(model, section))];
  }

  /** Throws a `Refusal` where the text shows a fault, and returns an invariant for each variable. */
  demandsOn(source: string, { model, smv }: LoadedModel, read: ReadFormula): Property[] {
    const { mostChanges } = this.task;
    if (!smv && (this.without.length > 0 || this.variables.length > 0)) throw new Refusal('The model must be in SMV.');
    const section = this.without.find((each) => uses(model, each));
    if (section) throw new Refusal(`The model may not use ${section} in this exercise.`);
    if (mostChanges !== undefined && countChanges(this.given.source, source, mostChanges) > mostChanges)
      throw new Refusal(`The model changes more than ${mostChanges} of the given one’s statements.`);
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
