import { fileURLToPath } from 'node:url';
import { build, loadConfigFromFile } from 'vite';

// Node cannot import the plugin's TypeScript by itself.
const { config } = await loadConfigFromFile({ command: 'build', mode: 'command' });
export const assemblyScript = config.plugins.find(({ name }) => name === 'assemblyscript');

/** A TypeScript module of the project with all that it imports, as an address that `import()` takes. */
export async function bundled(entry) {
  const { output } = await build({
    configFile: false,
    plugins: [assemblyScript],
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: fileURLToPath(new URL(`../${entry}`, import.meta.url)), write: false },
  });
  const code = `${output[0].code}\n//# sourceURL=${entry}`;
  return `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
}
