import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?assemblyscript';
const CACHE = path.join(import.meta.dirname, '../../node_modules/.cache/assemblyscript');
/** A call spills every register, so all but the operations themselves is inlined. */
const INLINED_SIZE = 200;

async function compile(entry: string): Promise<Uint8Array> {
  const [{ default: asc }, { default: binaryen }] = await Promise.all([
    import('assemblyscript/asc'),
    import('assemblyscript/binaryen'),
  ]);
  let code: Uint8Array = new Uint8Array();
  const flags = ['-O3', '--noAssert', '--debug', '--runtime', 'stub', '--outFile', 'module.wasm'];
  const { error, stderr } = await asc.main([path.basename(entry), '--baseDir', path.dirname(entry), ...flags], {
    writeFile: (_name, contents) => {
      code = contents as Uint8Array;
    },
  });
  if (error) throw new Error(stderr.toString());
  // The functions keep their names, for profiles.
  binaryen.setDebugInfo(true);
  const module = binaryen.readBinary(code);
  module.setFeatures(binaryen.Features.BulkMemory | binaryen.Features.BulkMemoryOpt | binaryen.Features.SignExt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  module.optimize();
  return module.emitBinary();
}

/** Makes `import code from './entry.ts?assemblyscript'` the bytes of the WebAssembly compiled from that file's folder. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id, options): Promise<string | undefined> {
      if (!id.endsWith(SUFFIX)) return undefined;
      const entry = id.slice(0, -SUFFIX.length);
      const sources = readdirSync(path.dirname(entry)).map((file) => path.join(path.dirname(entry), file));
      const hash = createHash('sha256').update(String(compile)).update(String(INLINED_SIZE));
      for (const source of sources) {
        this.addWatchFile(source);
        hash.update(readFileSync(source));
      }
      const cached = path.join(CACHE, `${hash.digest('hex')}.wasm`);
      if (!existsSync(cached)) {
        mkdirSync(CACHE, { recursive: true });
        // Builds may run side by side, and none must read half a file.
        writeFileSync(`${cached}.${process.pid}`, await compile(entry));
        renameSync(`${cached}.${process.pid}`, cached);
      }
      const bytes = readFileSync(cached);
      // Node decodes base64 sooner than it builds a list, but a list compresses better for the page.
      return options?.ssr
        ? `export default Buffer.from('${bytes.toString('base64')}', 'base64');`
        : `export default new Uint8Array([${[...bytes]}]);`;
    },
  };
}
