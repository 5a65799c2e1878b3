import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'vite';
import { bytecodeFile } from '../../src/cli/bytecode.ts';
import { V8_FLAGS } from '../../src/cli/v8-flags.ts';

/** Builds `src/cli/launch.ts`, and what it loads: the command as one function, and its bytecode. */
export function precompiledCommand(): Plugin {
  return {
    name: 'precompiled-command',
    async writeBundle({ dir: folder = 'build' }): Promise<void> {
      const file = path.resolve(folder, 'command.js');
      // ASCII is read without decoding, and takes one byte a character.
      const code = readFileSync(file, 'utf8').replace(
        /[\u0080-\uffff]/g,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
      writeFileSync(file, `(function (require, __filename) {${code}\n})`);
      const call = [path.join(import.meta.dirname, 'write-bytecode.mjs'), file, path.resolve(folder, bytecodeFile())];
      execFileSync(process.execPath, [...call, V8_FLAGS], { stdio: ['ignore', 'ignore', 'inherit'] });
      // Node starts a CommonJS file sooner than a module.
      writeFileSync(path.join(folder, 'package.json'), '{ "type": "commonjs" }\n');
      await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        build: {
          ssr: path.join(import.meta.dirname, '../../src/cli/launch.ts'),
          outDir: folder,
          emptyOutDir: false,
          rolldownOptions: { output: { format: 'cjs', entryFileNames: 'fixpoint.js' } },
        },
      });
      // The command tells by its file's name which of the two it is.
      copyFileSync(path.join(folder, 'fixpoint.js'), path.join(folder, 'fixpoint-nusmv.js'));
      chmodSync(path.join(folder, 'fixpoint-nusmv.js'), 0o755);
    },
  };
}
