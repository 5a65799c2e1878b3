const FILE_NAME = /^\s*["“”<]([^"“”>\r\n]+)["“”>]/;

/** The path that the rest of an `#include` line names, from the model's folder. `from` is the including file's. */
export function includedPath(rest: string, from = ''): string | undefined {
  const name = FILE_NAME.exec(rest)?.[1].replaceAll('\\', '/');
  if (name === undefined || name.startsWith('/')) return name;
  const parts = from.split('/').slice(0, -1);
  for (const part of name.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

/** Every path that a text may include, whichever way its conditions go. */
export function includedPaths(text: string, from = ''): string[] {
  return [...text.matchAll(/^[^\S\r\n]*#[ \t]*include(.*)/gm)].flatMap((match) => includedPath(match[1], from) ?? []);
}

/** The key of `files` that `path` means. A page knows files by their bare names, so those match too. */
export function findFile(path: string, files: Readonly<Record<string, string>>): string | undefined {
  return [path, path.slice(path.lastIndexOf('/') + 1)].find((name) => Object.hasOwn(files, name));
}
