// Runs the timed cases of the corpus. Usage: npm run build:command && node bench/cases.mjs
import { spawnSync } from 'node:child_process';

const call = ['../shared/tools/cases.mjs', '--only', 'speed/', '../shared/corpus/faults'];
process.exitCode = spawnSync(process.execPath, call, { stdio: 'inherit' }).status;
