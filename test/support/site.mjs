// One scripted site of the test server; server.mjs describes its files and rules.
import { createHash } from 'node:crypto';
import { EventEmitter, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { answerRange, contentType, fileIn, requestPath } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';

const CHUNK = 16 * 1024;
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-expose-headers': '*',
};

export class Site {
  log = [];
  #folders;
  #files = new Map();
  #rules = [];
  #changes = new EventEmitter().setMaxListeners(0);

  /** `folders` hold the files that the site does not define itself. */
  constructor(...folders) {
    this.#folders = folders;
  }

  /** A `folder` is looked in before the others. */
  update({ files = {}, rules, folder }) {
    if (folder) this.#folders.unshift(folder);
    for (const [name, file] of Object.entries(files)) this.#files.set(name, file);
    if (!rules) return;
    this.#rules = rules.map((rule) => ({ times: Infinity, ...rule, match: new RegExp(rule.match ?? '') }));
    this.#changes.emit('rules');
  }

  async serve(name, request, response) {
    const { method, headers } = request;
    const entry = {
      path: requestPath(request),
      method,
      range: headers.range,
      cookie: headers.cookie,
      status: 0,
      bytes: 0,
      open: true,
    };
    this.log.push(entry);
    const closed = new AbortController();
    response.on('close', () => {
      entry.open = false;
      closed.abort();
    });
    try {
      await this.#answer(name, { request, response, entry, signal: closed.signal });
    } catch (error) {
      if (!closed.signal.aborted) throw error;
    }
  }

  /** All the rules that match, as one; of two that set the same key the earlier wins. */
  #takeRule(name, path) {
    const rules = this.#rules.filter(({ match, times }) => times > 0 && (match.test(path) || match.test(name)));
    for (const rule of rules) rule.times--;
    return Object.assign({}, ...rules.reverse());
  }

  async #find(name) {
    const file = this.#files.get(name);
    if (file === null) return undefined;
    if (typeof file === 'string') return inMemory(Buffer.from(file));
    if (file?.base64 !== undefined) return inMemory(Buffer.from(file.base64, 'base64'));
    const folders = name.startsWith('dist/') ? [] : this.#folders;
    const path = [...folders.map((folder) => fileIn(folder, file?.media ?? name)), builtFile(name)].find(Boolean);
    return path && onDisk(path);
  }

  async #answer(name, exchange) {
    const { request, response, entry, signal } = exchange;
    let rule = this.#takeRule(name, entry.path);
    while (rule.hang) {
      await once(this.#changes, 'rules', { signal });
      rule = this.#takeRule(name, entry.path);
    }
    if (rule.delay) await sleep(rule.delay, null, { signal });

    const begin = (status, headers) => {
      entry.status = status;
      const own = Object.entries(rule.headers ?? {}).map(([key, value]) => [key.toLowerCase(), value]);
      const usual = { 'cache-control': 'no-store', ...(rule.cors && CORS), ...headers };
      return response.writeHead(status, { ...usual, ...Object.fromEntries(own) });
    };
    if (request.method === 'OPTIONS') return begin(204).end();
    if (rule.needsCookie && !entry.cookie?.split('; ').includes(rule.needsCookie)) return begin(403).end();
    if (rule.redirect) return begin(rule.status ?? 302, { location: rule.redirect }).end();
    if (rule.status) return begin(rule.status).end();

    const body = await this.#find(name);
    if (rule.endless) {
      begin(200, { 'content-type': contentType(name) });
      return this.#sendForEver(body?.read(0, body.size) ?? [], rule, exchange);
    }
    if (!body) return begin(404).end();

    const { status, headers, start, end } = answerRange(rule.noRange ? undefined : entry.range, body.size);
    if (rule.noRange) delete headers['accept-ranges'];
    if (start >= rule.dropAfter) return response.destroy();
    begin(status, { 'content-type': contentType(name), etag: body.etag, ...headers }).flushHeaders();
    if (request.method === 'HEAD') return response.end();

    const fault = Math.max(start, Math.min(end, rule.dropAfter ?? end, rule.stallAfter ?? end));
    await send(body.read(start, fault), rule, exchange);
    if (fault < end) {
      if (fault === rule.dropAfter) return response.destroy();
      await once(this.#changes, 'rules', { signal });
      await send(body.read(fault, end), {}, exchange);
    }
    response.end();
  }

  async #sendForEver(blocks, rule, exchange) {
    await send(blocks, rule, exchange);
    // The pace bounds what a client that never stops can take before its test times out.
    const pace = { bytesPerSecond: rule.bytesPerSecond ?? 40e6 };
    for (const filler = Buffer.alloc(64 * CHUNK, ' '); ;) await send([filler], pace, exchange);
  }
}

const builtFile = (name) => name.startsWith('dist/') && fileIn(join(root, 'dist'), name.slice('dist/'.length));

const etagOf = (content) => `"${createHash('sha1').update(content).digest('hex')}"`;

/** A body has a size and an ETag, and `read` gives the bytes `[start, end)` in blocks. */
const inMemory = (bytes) => ({
  size: bytes.length,
  etag: etagOf(bytes),
  read: (start, end) => [bytes.subarray(start, end)],
});

async function onDisk(path) {
  const { size, mtimeMs } = await stat(path);
  return {
    size,
    etag: etagOf(`${path} ${size} ${mtimeMs}`),
    read: (start, end) => (start < end ? createReadStream(path, { start, end: end - 1 }) : []),
  };
}

async function send(blocks, { bytesPerSecond = Infinity }, { response, entry, signal }) {
  const size = Math.min(CHUNK, Math.ceil(bytesPerSecond / 50));
  const began = performance.now();
  let sent = 0;
  for await (const block of blocks) {
    for (let at = 0; at < block.length; at += size) {
      const chunk = block.subarray(at, at + size);
      sent += chunk.length;
      const wait = began + (sent / bytesPerSecond) * 1000 - performance.now();
      if (wait > 0) await sleep(wait, null, { signal });
      signal.throwIfAborted();
      await write(response, chunk, signal);
      entry.bytes += chunk.length;
    }
  }
}

/** A write to a client that has hung up may never call back, which would leave the file open. */
function write(response, chunk, signal) {
  return new Promise((resolve) => {
    signal.addEventListener('abort', resolve);
    response.write(chunk, () => {
      signal.removeEventListener('abort', resolve);
      resolve();
    });
  });
}
