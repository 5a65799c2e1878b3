// Adds each example's text to examples/published, where short links find it however the gallery changes.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const EXAMPLES = fileURLToPath(new URL('../examples', import.meta.url));
export const ARCHIVE = path.join(EXAMPLES, 'published');

export function hashOf(text) {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}

/** The examples whose present text is not in the archive. */
export function unpublished() {
  return readdirSync(EXAMPLES, { recursive: true })
    .filter((name) => /\.(smv|cell|bench|blif|aag)$/.test(name))
    .map((name) => {
      const text = readFileSync(path.join(EXAMPLES, name), 'utf8').replace(/\r\n?/g, '\n');
      return { name, text, file: path.join(ARCHIVE, `${hashOf(text)}.txt`) };
    })
    .filter(({ file }) => !existsSync(file));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, text, file } of unpublished()) {
    writeFileSync(file, text);
    console.log(`${name} is now ${path.relative('.', file)}`);
  }
}
