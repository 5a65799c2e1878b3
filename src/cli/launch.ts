#!/usr/bin/env node
// The command's entry. Compiling the bundle takes longer than checking a small model, so the build leaves V8's bytecode
// beside it, for the one Node that made it.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { bytecodeFile } from './bytecode';
import { EXIT, reportCrash } from './exit';
import { V8_FLAGS } from './v8-flags';

const WITHOUT_GUARD_PAGES = '--disable-wasm-trap-handler';

/** Node reserves 10 GB of addresses for each kernel, which a grader's `ulimit -v` may forbid. */
function hasAddressSpace(): boolean {
  try {
    // One for the check, and one for trying orders.
    Array.from({ length: 2 }, () => new WebAssembly.Memory({ initial: 0 }));
    return true;
  } catch {
    return false;
  }
}

function runHere(): void {
  const filename = path.join(__dirname, 'command.js');
  const bytecode = path.join(__dirname, bytecodeFile());
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  // The bytecode of Node's own modules was made under the default flags.
  for (const name of ['module', 'os', 'perf_hooks', 'readline', 'worker_threads']) require(`node:${name}`);
  setFlagsFromString(V8_FLAGS);
  new Script(readFileSync(filename, 'latin1'), { filename, cachedData }).runInThisContext()(require, __filename);
}

function runWithoutGuardPages(): void {
  const call = [...process.execArgv, WITHOUT_GUARD_PAGES, ...process.argv.slice(1)];
  const child = spawn(process.execPath, call, { stdio: 'inherit' });
  // SIGKILL cannot be passed on, and a busy child hears nothing. This shell's input closes however this process ends.
  const watcher = spawn('/bin/sh', ['-c', 'read -r line; kill -9 "$0"', String(child.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  watcher.on('error', () => {});
  child.on('exit', (status) => {
    watcher.kill('SIGKILL');
    process.exitCode = status !== null && status <= EXIT.internal ? status : EXIT.internal;
  });
}

// Node's own statuses, 1 for a crash and 0 for work left undone, would read as verdicts.
process.on('exit', () => {
  process.exitCode ??= EXIT.internal;
});
process.on('uncaughtException', reportCrash);
if (process.execArgv.includes(WITHOUT_GUARD_PAGES) || hasAddressSpace()) runHere();
else runWithoutGuardPages();
