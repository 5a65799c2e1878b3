// node write-bytecode.mjs BUNDLE TARGET FLAGS: runs some checks, and saves the bytecode of the functions that they called.
// That of all functions is over twice as large, and takes longer to load than the rest take to compile when needed.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

const CHECKS = [
  'peterson.smv --reach',
  'ctl-and-ltl.smv --json',
  'ctl-and-ltl.smv --engine explicit',
  'ctl-and-ltl.smv --engine bmc',
  'factoring.smv',
  'peterson.smv --engine ic3',
  'bus-arbiter.bench --with bus-arbiter.spec',
  'pipeline.cell --param width=4',
];

const [node, , bundle, target, flags] = process.argv;
process.chdir(path.join(import.meta.dirname, '../../examples'));
process.env.FIXPOINT_WORKERS = '1';
setFlagsFromString(flags);
const script = new Script(readFileSync(bundle, 'latin1'), { filename: path.basename(bundle) });
const runCommand = script.runInThisContext();
for (const check of CHECKS) {
  process.argv = [node, bundle, 'check', ...check.split(' ')];
  runCommand(createRequire(bundle), bundle);
  await setImmediate();
  // The statuses of verdicts: all true, some false, and some unknown.
  if (![0, 1, 3].includes(process.exitCode)) throw new Error(`fixpoint check ${check} ended with ${process.exitCode}.`);
}
writeFileSync(target, script.createCachedData());
process.exitCode = 0;
