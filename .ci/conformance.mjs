// Compares the built command with the recorded answers of the corpus, where the corpus is present.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const TOOL = '../shared/tools/conformance.mjs';
const folders = ['semantics', 'random', 'nusmv-examples', 'field', 'papers', 'netlists'].map(
  (name) => `../shared/corpus/${name}`,
);

if ([TOOL, ...folders].every((file) => existsSync(file))) {
  // Where extra certificates are set, Node reads them at each of its 600 starts, and the command has no use for them.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const run = spawnSync(process.execPath, [TOOL, ...folders], { stdio: 'inherit', env });
  process.exitCode = run.status ?? 1;
} else {
  console.log('Conformance skipped: ../shared/corpus is absent.');
}
