import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const DIST = fileURLToPath(new URL('../dist', import.meta.url));
const SUB_PATH = '/courses/logic/lab/';

export interface Site {
  readonly url: string;
  readonly close: () => void;
}

/** On any free port, so that several runs can share a machine. */
async function listen(path: string, answer: RequestListener): Promise<Site> {
  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Serves the built site on loopback as plain files, under a sub-path and with no special headers. */
export function serveSite(folder = DIST): Promise<Site> {
  const files = sirv(folder, { dev: true });
  return listen(SUB_PATH, (request, response) => {
    if (request.url?.startsWith(SUB_PATH)) {
      request.url = request.url.slice(SUB_PATH.length - 1);
      files(request, response);
    } else {
      response.writeHead(404).end();
    }
  });
}

/** Serves one page from an origin of its own. */
export function serveNotes(html: string): Promise<Site> {
  return listen('/', (_request, response) => response.setHeader('Content-Type', 'text/html; charset=utf-8').end(html));
}
