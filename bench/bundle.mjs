import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** A TypeScript module of the project with all that it imports, as an address that `import()` takes. */
export async function bundled(entry) {
  const { output } = await build({
    mode: 'command',
    logLevel: 'error',
    build: {
      ssr: fileURLToPath(new URL(`../${entry}`, import.meta.url)),
      write: false,
      rolldownOptions: { output: { banner: '', codeSplitting: false } },
    },
  });
  const code = `${output[0].code}\n//# sourceURL=${entry}`;
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
