#!/usr/bin/env node
// The command's entry. Compiling the bundle takes longer than checking a small model, so the build leaves V8's bytecode
// beside it. Another version of Node refuses that, and compiles the source.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const WITHOUT_GUARD_PAGES = '--disable-wasm-trap-handler';
const EXIT_INTERNAL = 4;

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

if (process.execArgv.includes(WITHOUT_GUARD_PAGES) || hasAddressSpace()) {
  const filename = path.join(__dirname, 'command.js');
  const bytecode = path.join(__dirname, 'command.bytecode');
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require, __filename);
} else {
  const call = [...process.execArgv, WITHOUT_GUARD_PAGES, ...process.argv.slice(1)];
  process.exitCode = spawnSync(process.execPath, call, { stdio: 'inherit' }).status ?? EXIT_INTERNAL;
}
