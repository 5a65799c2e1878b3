import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'vite';

const SERVICE_WORKER = 'service-worker.js';

function policy(developing: boolean): string {
  return [
    "default-src 'none'",
    // The development server writes a script into the page, and waits for a restart in a worker of its own.
    `script-src 'self' 'wasm-unsafe-eval'${developing ? " 'unsafe-inline'" : ''}`,
    `worker-src 'self'${developing ? ' blob:' : ''}`,
    // Monaco writes its themes as style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

/** In the page itself, since a static host sets no headers. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    transformIndexHtml: (_html, { server }) => [
      { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: policy(server !== undefined) } },
    ],
  };
}

/** A file under assets/ has its hash in its name, and so may come from the browser's own cache. */
function precache(site: string): { url: string; revision: string | null }[] {
  return readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((file) => file !== SERVICE_WORKER && statSync(path.join(site, file)).isFile())
    .sort()
    .map((file) => {
      const url = file.replaceAll(path.sep, '/');
      const hash = createHash('sha256').update(readFileSync(path.join(site, file)));
      return { url, revision: url.startsWith('assets/') ? null : hash.digest('hex').slice(0, 16) };
    });
}

/** Builds the service worker last, with the list of all that the site's build wrote. */
export function serviceWorker(): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle({ dir: site = 'dist' }): Promise<void> {
      await build({
        configFile: false,
        publicDir: false,
        logLevel: 'warn',
        define: { PRECACHE: JSON.stringify(precache(site)) },
        build: {
          outDir: site,
          emptyOutDir: false,
          rolldownOptions: {
            input: path.join(import.meta.dirname, '../../src/ui/features/sharing/offline/service-worker.js'),
            output: { format: 'iife', entryFileNames: SERVICE_WORKER },
          },
        },
      });
    },
  };
}

const WORKER_ADDRESS = /new URL\('([^']+\.worker\.ts)', import\.meta\.url\)/g;

/** Vite builds each worker apart, which would ship the parsers twice. As entries of the site's build they share them. */
export function workersSharingCode(): Plugin {
  return {
    name: 'workers-sharing-code',
    apply: 'build',
    enforce: 'pre',
    // Preloading for an `import()` needs a document, which a worker lacks.
    config: () => ({
      build: {
        modulePreload: { resolveDependencies: (_file, needed, { hostType }) => (hostType === 'html' ? needed : []) },
      },
    }),
    transform: {
      filter: { code: '.worker.ts', id: { exclude: /node_modules/ } },
      handler(code, importer): string {
        return code.replace(WORKER_ADDRESS, (_address, file: string) => {
          const id = path.resolve(path.dirname(importer), file);
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id, name: path.basename(id, '.ts') })}`;
        });
      },
    },
  };
}
