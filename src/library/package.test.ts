// The packed tarball, in an empty folder. It needs `npm run build`.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';

const PROJECT = path.join(import.meta.dirname, '../..');
const PROGRAM = `import { check, explain } from 'fixpoint-lab';
const model = 'MODULE main VAR n : 0..3; ASSIGN init(n) := 0; next(n) := (n + 1) mod 4; SPEC AG n < 2';
const [{ verdict, trace }] = check(model).properties;
const counts: string[] = explain(model, 'EF n = 3').iterates.map(({ states }) => states);
console.log(verdict, trace?.states.length, counts.join());
`;
const PRINTED = 'false 3 0,1,2,3,4,4\n';
const folder = mkdtempSync(path.join(tmpdir(), 'package-'));
const node = (...words) => execFileSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  // npm runs `prepare` whatever it is told, so a copy of the package without it is packed.
  const { scripts, ...manifest } = JSON.parse(readFileSync(path.join(PROJECT, 'package.json'), 'utf8'));
  const copy = path.join(folder, 'copy');
  cpSync(path.join(PROJECT, 'build'), path.join(copy, 'build'), { recursive: true });
  writeFileSync(path.join(copy, 'package.json'), JSON.stringify(manifest));
  writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  execSync('npm install --install-links --offline --no-audit --silent ./copy', { cwd: folder });
  writeFileSync(path.join(folder, 'program.ts'), PROGRAM);
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a TypeScript program type-checks and runs', () => {
  node(path.join(PROJECT, 'node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'program.ts');
  expect(node('program.js')).toBe(PRINTED);
});

test('a bundler for browsers takes it, with nothing of Node', async () => {
  const lib = { entry: 'program.ts', formats: ['es'], fileName: 'bundle' };
  await build({ root: folder, configFile: false, logLevel: 'silent', build: { lib } });
  expect(
    readFileSync(path.join(folder, 'dist/bundle.js'), 'utf8').match(/["']node:|\brequire\(["']|browser-external/)?.[0],
  ).toBeUndefined();
  expect(node('dist/bundle.js')).toBe(PRINTED);
});
