// The code in the manual's pages, for the tests that follow them.
import { readFileSync } from 'node:fs';
import { Lexer } from 'marked';

export function codeIn(page, language) {
  const tokens = Lexer.lex(readFileSync(new URL(`../docs/${page}`, import.meta.url), 'utf8'));
  return tokens.flatMap(({ type, lang, text }) => (type === 'code' && lang === language ? `${text}\n` : []));
}

export function tutorial() {
  const [model, safety, liveness, fairness] = codeIn('learning/tutorial.md', 'smv');
  const [wrong, right] = codeIn('learning/tutorial.md', 'diff')[0]
    .split('\n')
    .map((line) => line.slice(1));
  return { model, safety, liveness, fairness, mended: model.replace(wrong, right) };
}
