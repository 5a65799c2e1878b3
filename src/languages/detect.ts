// Tells a text's language. It imports no reader, so the page can afford it.
import type { Language } from './reader';

const EXTENSIONS = new Map<string, Language>([
  ['smv', 'smv'],
  ['cell', 'cell'],
  ['bench', 'bench'],
  ['blif', 'blif'],
  ['aag', 'aiger'],
  ['aig', 'aiger'],
  ['btor', 'btor'],
  ['btor2', 'btor'],
]);

/** How a line of each language begins, and no line of another. */
const SIGNS: readonly (readonly [Language, RegExp])[] = [
  ['smv', /^(?:MODULE\b|(?:I|FROZEN)?VAR$|ASSIGN$)/],
  ['cell', /^(?:cell\s+\w+\s*[({]|cell\s+\w+$|(?:param|type)\s+\w+\s*=|def\s+\w+\s*[(=])/],
  ['aiger', /^a[ai]g\s+\d/i],
  ['btor', /^\d+\s+sort\s+bitvec\s/],
  ['blif', /^\.(?:model|inputs|outputs|names|latch|subckt)(?:\s|$)/i],
  ['bench', /^(?:(?:in|out)put\s*\(|[^\s=#]+\s*=\s*(?:dff|n?and|x?n?or|not|buff?)\s*\()/i],
];
const LINES_READ = 200;
const LINE_OPENING = 200;

function byContent(text: string): Language | undefined {
  const line = /\S[^\r\n]*/g;
  let read = 0;
  for (let match = line.exec(text); match && read < LINES_READ; match = line.exec(text)) {
    const opening = match[0].slice(0, LINE_OPENING).trimEnd();
    if (opening.startsWith('/--')) {
      line.lastIndex = text.indexOf('--/', match.index + 3) + 3;
      if (line.lastIndex < 3) return undefined;
    } else if (!/^(?:[#;]|--)/.test(opening)) {
      const sign = SIGNS.find(([, pattern]) => pattern.test(opening));
      if (sign) return sign[0];
      read++;
    }
  }
  return undefined;
}

/** By the first line that only one language could have, failing that by the extension, and failing that SMV. */
export function detectLanguage(text: string, fileName = ''): Language {
  return byContent(text) ?? EXTENSIONS.get(/\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '') ?? 'smv';
}

export function isNetlist(language: Language): boolean {
  return language === 'bench' || language === 'blif' || language === 'aiger' || language === 'btor';
}
