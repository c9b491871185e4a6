// A run of `edit`, and requests to it.
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { eventually } from '../editor/user.mjs';
import { folderWith, lecture, start, withFfmpegThat } from './harness.mjs';

export const DOCUMENT = lecture('talk.mp4');

/** Sends a path under the address just as it is written. */
export async function askAt(url, path, { body, prefix = url.pathname, ...options } = {}) {
  const sent = request(url, { path: prefix + path, agent: false, ...options }).end(body);
  const [response] = await once(sent, 'response');
  const bytes = await buffer(response);
  const { statusCode: status, headers } = response;
  return { status, headers, etag: headers.etag, bytes, text: `${bytes}` };
}

/** Runs `edit` on `talk/NAME` until the test ends. */
export async function editing(
  test,
  folder = folderWith({ 'talk/talk.xml': DOCUMENT }),
  { name = 'talk.xml', env } = {},
) {
  const child = start(folder, ['edit', join('talk', name)], env);
  const closed = once(child, 'close');
  test.after(() => (child.kill(), closed));
  const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
  const url = new URL(/http:\S+/.exec(printed)[0]);
  const ask = (path, options) => askAt(url, path, options);
  const put = (path, body, headers) => ask(`files/${path}`, { method: 'PUT', body, headers });
  const path = (file) => join(folder, 'talk', file);
  const job = async () => JSON.parse((await ask('jobs/')).text);
  const post = (action, options) => ask(`jobs/${action}`, { method: 'POST', ...options });
  const ended = async () => (await eventually(async () => (await job()).state !== 'running', true), job());
  return { url, ask, put, job, post, ended, path, read: (file) => readFileSync(path(file), 'utf8'), child, closed };
}

/** An ffmpeg that, between `hold` and `release`, waits when its arguments have these words. */
export function heldFfmpeg(words) {
  const folder = folderWith({});
  const [gate, log] = [join(folder, 'gate'), join(folder, 'log')];
  const wait = `if [ -e '${gate}' ]; then echo $$ >> '${log}'; fi; while [ -e '${gate}' ]; do sleep 0.1; done`;
  const waiting = () => (existsSync(log) ? readFileSync(log, 'utf8').split('\n').filter(Boolean).map(Number) : []);
  return {
    env: withFfmpegThat(words, wait),
    hold: () => (rmSync(log, { force: true }), writeFileSync(gate, '')),
    release: () => rmSync(gate),
    /** Resolves to the id of a process that waits. */
    reached: async () => (await eventually(() => waiting().length > 0, true), waiting()[0]),
  };
}
