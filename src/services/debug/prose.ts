// Pieces of the debugger's sentences.

export function code(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

/** Such as "a, b and 3 more". */
export function enumerate(items: readonly string[], most = 4, conjunction = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function counted(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
