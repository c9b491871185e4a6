// The test server. It answers on the test runner's port and on a second one, which is another origin.
//
//   /media/NAME            generated media (media.mjs, levels.mjs), with Range
//   /test/cases/NAME       the exact bytes of a case, else /media/NAME
//   /cases.json            the names of the cases, without extension
//   /origins.json          { other: "http://127.0.0.1:PORT" }
//   POST /site/ID          { files?, rules? } creates a site; again, it adds or replaces files and replaces all rules
//                          { fullLecture: { indexLast?, stream? } } gives it the files of full-lecture.mjs
//                          { recording: NAME } gives it one of odd-recordings.mjs
//   /site/ID/NAME          the site's file, untouched, else /media/NAME; dist/NAME is the built file
//   /site/ID/.log          its requests so far: [{ path, method, range, cookie, status, bytes, open }]
//
// A file is its text, { base64 }, { media: "talk.mp4" }, or null for a 404.
// A rule applies where its `match`, a regular expression, fits the whole path or NAME. Rules that match add up.
//
//   times: n               only the first n requests
//   status: n              that status and no body
//   needsCookie: 'a=b'     403 for a request without it
//   redirect: url          302, or `status`
//   hang: true             no answer until the rules are replaced
//   delay: ms              before the answer
//   noRange: true          always the whole file
//   cors: true             any origin may read it; otherwise there are no CORS headers
//   dropAfter: bytes       the connection breaks at that offset in the file, and at once for a request beyond it
//   stallAfter: bytes      the body stops at that offset until the rules are replaced
//   endless: true          the file, then spaces without end
//   bytesPerSecond: n      for each request
//   headers: {}            added last; without them everything is `cache-control: no-store`
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { listen, requestPath } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { fullLecture } from './full-lecture.mjs';
import { levelsFolder } from './levels.mjs';
import { mediaFolder } from './media.mjs';
import { oddRecording } from './odd-recordings.mjs';
import { Site } from './site.mjs';

const CASES = join(root, 'test/cases');
const ROUTE = /^\/(?:(cases\.json|origins\.json)$|(media|test\/cases|site\/[^/]+)(?:\/(.*))?$)/s;

async function caseNames() {
  const answers = (await readdir(CASES)).filter((name) => name.endsWith('.json'));
  return answers.map((name) => name.slice(0, -'.json'.length)).sort();
}

/** Starts the other origin. `middleware` adds the same routes to a Koa server. */
export async function startTestServer() {
  const media = await Promise.all([mediaFolder(), levelsFolder()]);
  const sites = new Map([
    ['media', new Site(...media)],
    ['test/cases', new Site(CASES, ...media)],
  ]);
  const responses = new Set();

  async function route(request, response) {
    const [, list, id, name = ''] = ROUTE.exec(requestPath(request)) ?? [];
    const reply = (value) =>
      response
        .writeHead(200, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        .end(JSON.stringify(value));

    if (list) return reply(list === 'cases.json' ? await caseNames() : { other: other.origin });
    if (id && request.method === 'POST') {
      if (!sites.has(id)) sites.set(id, new Site(...media));
      const { files, rules, fullLecture: variant, recording } = await json(request);
      const folder = await (recording ? oddRecording(recording) : variant && fullLecture(variant));
      sites.get(id).update({ files, rules, folder });
      return reply({});
    }
    if (!sites.has(id)) return response.writeHead(404).end();
    if (name === '.log') return reply(sites.get(id).log);
    responses.add(response.on('close', () => responses.delete(response)));
    return sites.get(id).serve(name, request, response);
  }

  const handle = (request, response) =>
    route(request, response).catch((error) => {
      console.error(`The test server could not answer ${request.url}:`, error);
      response.destroy();
    });
  const other = await listen(handle);
  const dropConnections = () => responses.forEach((response) => response.destroy());

  return {
    origin: other.origin,
    dropConnections,
    close() {
      dropConnections();
      return other.close();
    },
    middleware(context, next) {
      if (!ROUTE.test(requestPath(context.req))) return next();
      context.respond = false;
      return handle(context.req, context.res);
    },
  };
}
