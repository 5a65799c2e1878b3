import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { assemblyScript } from './.ci/assemblyscript.ts';
import { precompiledCommand } from './.ci/command-plugin.ts';
import { contentSecurityPolicy, serviceWorker, workersSharingCode } from './.ci/site-plugins.js';
import { trimMonaco } from './.ci/trim-monaco.ts';

const site: ViteUserConfig = {
  // Relative addresses let the site run from any sub-path.
  base: './',
  plugins: [assemblyScript(), react(), workersSharingCode(), contentSecurityPolicy(), serviceWorker(), trimMonaco()],
  worker: { format: 'es' },
  // Monaco is one large chunk, which loads beside the first check.
  build: { chunkSizeWarningLimit: 3600, rolldownOptions: { input: ['index.html', 'embed.html'] } },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    pool: 'threads',
    projects: [
      { extends: true, test: { name: 'ui', include: ['src/ui/**/*.test.{ts,tsx}'] } },
      // These mock nothing, so they can share loaded and compiled modules.
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['{src,workers,examples}/**/*.test.ts'],
          exclude: ['src/ui/**'],
          isolate: false,
        },
      },
    ],
  },
};

/** The `fixpoint` command: one bundle with its libraries inside, so the package has no dependencies. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: [assemblyScript(), precompiledCommand()],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'build',
    target: 'node20',
    rolldownOptions: {
      output: { format: 'cjs', entryFileNames: 'command.js', codeSplitting: false, dynamicImportInCjs: false },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'command' ? command : site));
