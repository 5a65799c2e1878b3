import { copyFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { assemblyScript } from './tools/vite/assemblyscript.ts';
import { precompiledCommand } from './tools/vite/command-plugin.ts';
import { contentSecurityPolicy, serviceWorker, workersSharingCode } from './tools/vite/site-plugins.ts';

/** These modules do nothing by being imported, so the index of a service or a feature brings in only what is used of it. */
const treeshake = {
  moduleSideEffects: [
    { test: /[\\/]src[\\/](?!ui[\\/]|cli[\\/])(?!.*node_modules).*\.ts$/, sideEffects: false },
    { test: /[\\/]features[\\/][\w-]+[\\/]index\.ts$/, sideEffects: false },
  ],
};

/** The libraries that the page needs at once compress better as one file than as dozens. No worker uses them. */
const pageLibraries = {
  name: 'libraries',
  tags: ['$initial' as const],
  test: /node_modules[\\/](react|lucide|@radix-ui|zustand)/,
};

/** The tests that `npm run check` leaves out. */
const SLOW_OR_BUILT = ['src/services/check/{differential,methods,other-engines}.test.ts', 'src/{cli,library}/**'];

const site: ViteUserConfig = {
  // Relative addresses let the site run from any sub-path.
  base: './',
  plugins: [assemblyScript(), react(), workersSharingCode(), contentSecurityPolicy(), serviceWorker()],
  worker: { format: 'es' },
  // Monaco is one large chunk, which loads beside the first check.
  build: {
    chunkSizeWarningLimit: 5000,
    rolldownOptions: {
      input: ['index.html', 'embed.html'],
      treeshake,
      output: { codeSplitting: { groups: [pageLibraries] } },
    },
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    pool: 'threads',
    projects: [
      { extends: true, test: { name: 'ui', include: ['src/ui/**/*.test.{ts,tsx}'] } },
      // These mock no module, so they can share loaded and compiled modules.
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['{src,workers,examples,tools}/**/*.test.{ts,mjs}'],
          exclude: ['src/ui/**', ...(process.argv.includes('quick') ? SLOW_OR_BUILT : [])],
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
      treeshake,
      output: {
        format: 'cjs',
        entryFileNames: 'command.js',
        codeSplitting: false,
        dynamicImportInCjs: false,
        // Less to read at each start. Top-level functions and methods keep their names, for profiles.
        minify: { compress: false, mangle: { toplevel: false } },
      },
    },
  },
};

/** What `import … from 'fixpoint-lab'` gets: one module for Node and for bundlers, and its types. */
const library: ViteUserConfig = {
  publicDir: false,
  plugins: [
    assemblyScript(),
    { name: 'types', writeBundle: () => copyFileSync('src/library/api.d.ts', 'build/library.d.mts') },
  ],
  build: {
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: () => 'library.mjs' },
    outDir: 'build',
    emptyOutDir: false,
    rolldownOptions: { treeshake },
  },
};

export default defineConfig(({ mode }) => ({ command, library })[mode] ?? site);
