// From a line of the shell to its commands, and from a command's words to its options.
import { CommandError } from './host';

/** Commands end at ";", and "#" starts a comment. Outside quotes, `$name` is a variable's value. */
export function commandsIn(line: string): string[][] {
  const commands: string[][] = [[]];
  for (const [word] of line.matchAll(/#.*|;|(?:"[^"]*"?|'[^']*'?|[^\s;"'])+/g)) {
    if (word === ';') commands.push([]);
    else if (!word.startsWith('#')) commands[commands.length - 1].push(word);
  }
  return commands.filter((words) => words.length > 0);
}

export function meaningOf(word: string, variables: ReadonlyMap<string, string>): string {
  if (word.startsWith('$') && variables.has(word.slice(1))) return variables.get(word.slice(1)) as string;
  return word.replace(/"([^"]*)"?|'([^']*)'?/g, '$1$2');
}

export class Options {
  readonly operands: string[] = [];
  private readonly given = new Map<string, string>();

  /** As for getopt: `letters` has a ":" after each that takes a value. */
  constructor(name: string, words: readonly string[], letters: string) {
    const pending = words.toReversed();
    for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
      if (!/^-[A-Za-z]/.test(word)) {
        this.operands.push(word);
        continue;
      }
      const letter = word[1];
      if (!`${letters}h`.includes(letter))
        throw new CommandError(`${name} has no option -${letter}. Try "help ${name}".`);
      const takesValue = letters.includes(`${letter}:`);
      const value = takesValue ? word.slice(2) || pending.pop() : '';
      if (value === undefined) throw new CommandError(`The option -${letter} of ${name} needs a value.`);
      if (!takesValue && word.length > 2) pending.push(`-${word.slice(2)}`);
      this.given.set(letter, value);
    }
  }

  has(letter: string): boolean {
    return this.given.has(letter);
  }

  get(letter: string): string | undefined {
    return this.given.get(letter);
  }
}

export function wholeNumber(text: string, what: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new CommandError(`${what} must be a whole number, not "${text}".`);
  return Number(text);
}
