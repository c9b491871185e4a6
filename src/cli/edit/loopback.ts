import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { reasonOf } from '../messages.js';
import { admit, GUARD_HEADERS } from './guard.js';
import { HttpError, notFound, type Exchange } from './http.js';

const LOOPBACK = '127.0.0.1';

/** Answers a request that the guard has admitted. `path` is what follows the secret, decoded. */
export type Answer = (exchange: Exchange, path: string, query: URLSearchParams) => Promise<void>;

export interface LoopbackServer {
  /** It holds the server's secret. */
  url: string;
  close(): void;
}

function decode(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    throw notFound();
  }
}

function answerFailure({ response }: Exchange, error: unknown): void {
  // A browser hangs up on a video at every seek.
  if (response.headersSent) return void response.destroy();
  const { status, message, headers } = error instanceof HttpError ? error : new HttpError(500, reasonOf(error));
  response.removeHeader('etag');
  response
    .writeHead(status, { ...GUARD_HEADERS, ...headers, 'content-type': 'text/plain; charset=utf-8' })
    .end(message);
}

/** Serves behind the guard, with a secret of its own. Port 0 is any free one. */
export async function serveOnLoopback(port: number, answer: Answer): Promise<LoopbackServer> {
  const secret = randomBytes(16).toString('hex');
  const admitAndAnswer = async (exchange: Exchange): Promise<void> => {
    const [path = '', query] = admit(exchange.request, secret).split('?');
    await answer(exchange, decode(path), new URLSearchParams(query));
  };
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(GUARD_HEADERS)) response.setHeader(name, value);
    const exchange = { request, response };
    admitAndAnswer(exchange).catch((error: unknown) => answerFailure(exchange, error));
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`,
    close: () => server.close().closeAllConnections(),
  };
}
