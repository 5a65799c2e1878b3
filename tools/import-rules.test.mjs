import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf } from './import-rules.mjs';

test.each([
  ['src/cli/check.ts', "import { a } from '../services/check/results';", 'index of src/services/check/'],
  ['src/services/explain/a.ts', "import type { A } from '../check/results';", 'index of src/services/check/'],
  ['src/ui/features/trace/A.tsx', "import { A } from '../explain/Stepper';", 'index of src/ui/features/explain/'],
  ['src/ui/features/trace/A.tsx', "import '../explain/explain.css';", 'index of src/ui/features/explain/'],
  [
    'src/ui/shell/A.tsx',
    "// ₀\nconst a = () => import('../features/trace/TraceTab');",
    'index of src/ui/features/trace/',
  ],
  ['src/ui/widgets/A.tsx', "export { A } from '../features/trace';", 'point down'],
  ['src/model/a.ts', "import { a } from '../languages';", 'point down'],
  ['src/services/check/a.ts', "import { a } from '../../ui/state/store';", 'point down'],
  ['src/ui/state/a.ts', "import { a } from '../../bdd';", 'services alone'],
  ['src/bdd/a.ts', "import { a } from '../model/model';", 'kernel imports nothing'],
  ['src/languages/a.ts', "import { a } from '../bdd';", 'nothing of BDDs'],
  ['src/engines/a.ts', "import { a } from 'node:fs';", 'React or Node'],
  ['src/engines/a.ts', "import { a } from './testing/explicit';", 'Only tests'],
])('%s may not say %s', (file, text, rule) => {
  expect(faultsOf(file, text)).toEqual([expect.stringContaining(rule)]);
});

test.each([
  ['src/cli/check.ts', "import { a } from '../services/check';"],
  ['src/services/check/a.ts', "import { a } from './results';"],
  ['src/ui/features/trace/A.tsx', "import { A } from '../state-graph';"],
  ['src/model/a.test.ts', "import { a } from '../services/check/results';"],
])('%s may say %s', (file, text) => {
  expect(faultsOf(file, text)).toEqual([]);
});

test('the linter refuses an import cycle', () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'cycle-'));
  copyFileSync(new URL('../biome.json', import.meta.url), path.join(folder, 'biome.json'));
  writeFileSync(path.join(folder, 'a.ts'), "import { b } from './b';\nexport const a = () => b;\n");
  writeFileSync(path.join(folder, 'b.ts'), "import { a } from './a';\nexport const b = () => a;\n");
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint', '--vcs-enabled=false', '--colors=off'], {
    cwd: folder,
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect([status, stderr]).toEqual([1, expect.stringContaining('noImportCycles')]);
});
