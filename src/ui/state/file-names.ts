/** A file name's stem, and its ending with the dot. */
export function splitName(name: string): [stem: string, ending: string] {
  const ending = /(?<=.)\.\w+$/.exec(name)?.[0] ?? '';
  return [name.slice(0, name.length - ending.length), ending];
}

/** `a.smv`, then `a (2).smv`, `a (3).smv` and so on without end. */
export function* alternativeNames(name: string): Generator<string, never> {
  yield name;
  const [stem, ending] = splitName(name);
  for (let copy = 2; ; copy++) yield `${stem.replace(/ \(\d+\)$/, '')} (${copy})${ending}`;
}
