import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { EXIT, UsageError } from './exit';
import { portNumber } from './options';

const LOOPBACK = '127.0.0.1';

async function serve({ port }: { port: number }): Promise<void> {
  const site = fileURLToPath(new URL('../dist', import.meta.url));
  if (!existsSync(site)) throw new UsageError('The site has not been built. Run "npm run build".');
  // Loaded here, so that a check does not pay for them at start-up.
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  const server = createServer(sirv(site, { etag: true }));
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error) =>
      reject(new UsageError(`Cannot listen on port ${port}: ${error.message}. Try --port.`)),
    );
    server.listen(port, LOOPBACK, resolve);
  });
  process.exitCode = EXIT.holds;
  console.log(`Fixpoint Lab is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the page to this machine only')
    .option('--port <number>', 'the port, or 0 for any free one', portNumber, 4173)
    .action(serve);
}
