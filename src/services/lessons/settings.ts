import { LessonFault } from './lesson';

export interface Setting {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

/** The `name: value` lines of a fenced block. Each reader of a value throws a fault that names its line. */
export class Settings {
  readonly #all: Setting[] = [];

  /** `line` is that of the opening fence. Only the `repeatable` settings may be given twice. */
  constructor(text: string, line: number, names: readonly string[], repeatable: readonly string[] = []) {
    for (const [index, row] of text.split('\n').entries()) {
      if (row.trim() === '') continue;
      const at = line + 1 + index;
      const colon = row.indexOf(':');
      const [name, value] = [row.slice(0, colon).trim(), row.slice(colon + 1).trim()];
      if (colon < 0 || value === '') throw new LessonFault(at, 'A setting is written “name: value”.');
      if (!names.includes(name)) throw new LessonFault(at, `“${name}” is not one of ${names.join(', ')}.`);
      if (!repeatable.includes(name) && this.get(name)) throw new LessonFault(at, `“${name}” is set twice.`);
      this.#all.push({ name, value, line: at });
    }
  }

  all(...names: string[]): Setting[] {
    return this.#all.filter(({ name }) => names.includes(name));
  }

  get(name: string): Setting | undefined {
    return this.all(name)[0];
  }

  /** The one that is given, of settings that exclude each other. */
  oneOf(...names: string[]): Setting | undefined {
    const [first, second] = this.all(...names);
    if (second) throw new LessonFault(second.line, `“${second.name}” cannot stand with “${first.name}”.`);
    return first;
  }

  list(name: string): string[] | undefined {
    return this.get(name)
      ?.value.split(',')
      .map((item) => item.trim());
  }

  choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const value = this.get(name)?.value as Value | undefined;
    return value === undefined || values.includes(value) ? value : this.refuse(name, `one of ${values.join(', ')}`);
  }

  number(name: string, least = 0): number | undefined {
    const value = this.get(name)?.value;
    if (value === undefined) return undefined;
    return /^\d{1,9}$/.test(value) && Number(value) >= least
      ? Number(value)
      : this.refuse(name, `a whole number from ${least}`);
  }

  refuse(name: string, wanted: string): never {
    const { line, value } = this.get(name) as Setting;
    throw new LessonFault(line, `“${name}” must be ${wanted}, not “${value}”.`);
  }
}
