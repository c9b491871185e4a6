import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

/** An answer other than success. Its message is the body, for the editor to show. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export const notFound = (): HttpError => new HttpError(404, "There is no such file in the document's folder.");

export function sendWhole({ response }: Exchange, type: string, body: string | Buffer): void {
  response.writeHead(200, { 'content-type': type, 'content-length': Buffer.byteLength(body) }).end(body);
}

export const sendJson = (exchange: Exchange, value: unknown): void =>
  sendWhole(exchange, 'application/json', JSON.stringify(value));

export function allowOnly({ request }: Exchange, ...methods: string[]): void {
  if (!methods.includes(request.method!)) throw new HttpError(405, 'Not allowed.', { allow: methods.join(', ') });
}

/** Labels the answer with its version. If the browser has that one already, this tells it so and returns true. */
export function answerIfUnchanged({ request, response }: Exchange, etag: string): boolean {
  response.setHeader('etag', etag).setHeader('cache-control', 'private, no-cache');
  if (request.headers['if-none-match'] !== etag) return false;
  response.writeHead(304).end();
  return true;
}
