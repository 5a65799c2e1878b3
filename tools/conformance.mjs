// Compares the built command with the recorded answers of the corpus, where the corpus is present.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const SHARED = '../shared';
const FOLDERS = ['semantics', 'random', 'nusmv-examples', 'field', 'papers', 'netlists'];
const CALLS = [
  [`${SHARED}/tools/conformance.mjs`, ...FOLDERS.map((name) => `${SHARED}/corpus/${name}`)],
  ...['verdicts', 'mistakes', 'hardware'].map((kind) => [
    `${SHARED}/tools/cases.mjs`,
    `--only=${kind}/`,
    `${SHARED}/corpus/faults`,
  ]),
];

// Where extra certificates are set, Node reads them at each of its 600 starts, and the command has no use for them.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
for (const call of CALLS) {
  const absent = call.find((word) => word.startsWith(SHARED) && !existsSync(word));
  if (absent) console.log(`Skipped: ${absent} is absent.`);
  else if (spawnSync(process.execPath, call, { stdio: 'inherit', env }).status !== 0) process.exitCode = 1;
}
