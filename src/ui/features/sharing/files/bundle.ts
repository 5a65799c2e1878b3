// Which of several files is the model, and which are there to be included.

import { detectLanguage, isNetlist } from '../../../../services/files';
import type { ModelDocument } from '../../../state/document';
import type { TextFile } from '../../../state/text-file';

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;
const MAIN = /^[ \t]*(MODULE\s+main\b|cell\s+main\b|\.model\b|aag \d|INPUT[ \t]*\()/m;
/** Beside a netlist, a file with these holds its properties. */
const SECTION = /^[ \t]*((CTL|LTL|INVAR)?SPEC|COMPUTE|FAIRNESS|JUSTICE|COMPASSION)\b/m;

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function includedBy({ text }: TextFile): string[] {
  return Array.from(text.matchAll(INCLUDE), ([, path]) => baseName(path));
}

function withFiles(main: TextFile, all: readonly TextFile[]): ModelDocument {
  const name = baseName(main.name);
  if (isNetlist(detectLanguage(main.text, name))) {
    const sections = all.filter((file) => file !== main && SECTION.test(file.text) && !MAIN.test(file.text));
    if (sections.length > 0) {
      const rest = withFiles(
        main,
        all.filter((file) => !sections.includes(file)),
      );
      return { ...rest, additions: sections.map(({ text }) => text).join('\n') };
    }
  }
  const folder = main.name.slice(0, -name.length);
  const files = all
    .filter((file) => file !== main)
    .map((file) => [file.name.startsWith(folder) ? file.name.slice(folder.length) : file.name, file.text]);
  return { name, source: main.text, ...(files.length > 0 && { files: Object.fromEntries(files) }) };
}

/** The main file comes first, with all the others as its `files`. Each further whole model is a document too. */
export function bundle(files: readonly TextFile[]): ModelDocument[] {
  if (files.length === 0) return [];
  const included = new Set(files.flatMap(includedBy));
  const includes = (file: TextFile): boolean => includedBy(file).length > 0;
  const roots = files.filter(({ name }) => !included.has(baseName(name)));
  const models = roots.filter((file) => includes(file) || MAIN.test(file.text));
  const main = models.find(includes) ?? models[0] ?? roots[0] ?? files[0];
  const others = models.filter((file) => file !== main);
  return [withFiles(main, files), ...others.map((file) => withFiles(file, includes(file) ? files : []))];
}
