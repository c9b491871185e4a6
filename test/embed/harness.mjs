// A media host with a strict CSP and no CORS, and a page of another origin that frames it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { openTab } from '../pages/harness.mjs';
import { lecture, WEBINAR } from '../support/lecture.js';
import { mediaFolder } from '../support/media.mjs';

/** That of docs/iframe.md. */
const POLICY = "default-src 'self'; media-src 'self' blob:; require-trusted-types-for 'script'";
const CLIENT = readFileSync(join(root, 'node_modules/player.js/dist/player-0.1.0.min.js'), 'utf8');
const DOCUMENTS = { '/lecture.xml': lecture(WEBINAR), '/broken.xml': lecture({ videos: ['talk.flv'] }) };
const folders = [join(root, 'dist'), await mediaFolder()];

export const mediaHost = await listen((request, response) => {
  const path = requestPath(request);
  const file = folders.map((folder) => fileIn(folder, path)).find(Boolean);
  const location = new URL(request.url, 'http://127.0.0.1').searchParams.get('to');
  if (path === '/redirect') response.writeHead(302, { location }).end();
  else if (DOCUMENTS[path]) response.end(DOCUMENTS[path]);
  else if (file) sendFile(file, request, response, { headers: { 'content-security-policy': POLICY } });
  else response.writeHead(404).end();
});

/** It also offers a document to any origin. */
export const otherSite = await listen((request, response) => {
  const isDocument = requestPath(request) === '/lecture.xml';
  const headers = { 'content-type': 'text/html', 'access-control-allow-origin': '*', 'referrer-policy': 'no-referrer' };
  response.writeHead(200, headers).end(isDocument ? lecture() : `<!doctype html><script>${CLIENT}</script><body>`);
});

after(() => Promise.all([mediaHost.close(), otherSite.close()]));

export const addressFor = (query) => `${mediaHost.origin}/metacast-player.html?${query}`;

/**
 * Opens the other site's page, with the player's page in a frame, and waits for `ready`. There, `client` is the published
 * client, `ask` and `next` are promises for its answers and events, and `messages` has all that the frame has sent.
 */
export async function framed(test, query) {
  const page = await openTab(test);
  await page.goto(otherSite.origin);
  await page.evaluate(async (src) => {
    const frame = Object.assign(document.createElement('iframe'), { src, allow: 'autoplay', width: 800, height: 450 });
    const client = new window.playerjs.Player(document.body.appendChild(frame));
    const next = (event) =>
      new Promise((resolve) =>
        client.on(event, function once(value) {
          client.off(event, once);
          resolve(value);
        }),
      );
    const ask = (method) => new Promise((resolve) => client.send({ method }, resolve));
    Object.assign(window, { client, next, ask, messages: [] });
    addEventListener('message', ({ data }) => window.messages.push(JSON.parse(data)));
    await new Promise((resolve) => client.on('ready', resolve));
  }, addressFor(query));
  return page;
}
