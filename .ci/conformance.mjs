// Compares the built command with the recorded answers of the corpus, where the corpus is present.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const TOOL = '../shared/tools/conformance.mjs';
const folders = ['semantics', 'random', 'nusmv-examples', 'field', 'papers', 'netlists'].map(
  (name) => `../shared/corpus/${name}`,
);

if ([TOOL, ...folders].every((file) => existsSync(file))) {
  const run = spawnSync(process.execPath, [TOOL, ...folders], { stdio: 'inherit' });
  process.exitCode = run.status ?? 1;
} else {
  console.log('Conformance skipped: ../shared/corpus is absent.');
}
