#!/usr/bin/env node
// The command's entry. Compiling the bundle takes longer than checking a small model, so the build leaves V8's bytecode
// beside it. Another version of Node refuses that, and compiles the source.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';

const filename = path.join(__dirname, 'command.js');
const bytecode = path.join(__dirname, 'command.bytecode');
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext()(require, __filename);
