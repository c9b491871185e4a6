// A package, as the command wrote it, in Chromium inside scorm-again, which commits to a server as an LMS does.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { playerFiles } from '../../dist/lib/cli/export/player-files.js';
import { launchChromium } from '../../scripts/lib/chromium.mjs';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { folderWith, serve, video } from '../cli/harness.mjs';
import { exportFiles, packaged } from './packages.mjs';
import { startingData } from './run-time.mjs';

const browser = await launchChromium();
after(() => browser.close());

const player = Object.fromEntries((await playerFiles()).map((file) => [basename(file), readFileSync(file)]));
const exported = folderWith({ ...exportFiles({}, await video('mp4')), ...player });

const coursePage = (cmi, launch) => `<!doctype html><script src="/run-time.js"></script>
<script>
  window.API = new Scorm12API({ lmsCommitUrl: location.pathname });
  API.loadFromJSON(${JSON.stringify(startingData(cmi))});
</script>
<iframe src="/${launch}" width="900" height="600"></iframe>`;

/** Serves a package, and at `/students/NAME` a page that launches it with that student's record. */
async function startLms(t, { files, launch }) {
  const folder = folderWith({
    ...files,
    'run-time.js': readFileSync(join(root, 'node_modules/scorm-again/dist/scorm12.js')),
  });
  const records = {};
  const commits = new EventEmitter();
  const { origin, close } = await listen(async (request, response) => {
    const path = requestPath(request);
    const [, student] = /^\/students\/(\w+)$/.exec(path) ?? [];
    const file = fileIn(folder, path);
    if (file) sendFile(file, request, response);
    else if (!student) response.writeHead(404).end();
    else if (request.method === 'GET') {
      response.writeHead(200, { 'content-type': 'text/html' }).end(coursePage(records[student], launch));
    } else {
      records[student] = (await json(request)).cmi;
      response.end('{"result":"true"}');
      commits.emit('commit');
    }
  });
  t.after(close);
  async function untilRecord(student, condition) {
    while (!records[student] || !condition(records[student].core)) {
      await once(commits, 'commit', { signal: AbortSignal.timeout(30_000) });
    }
    return records[student].core;
  }
  return { origin, untilRecord };
}

/** A browser profile of its own, with empty storage. */
async function newDevice(t) {
  const context = await browser.createBrowserContext();
  t.after(() => context.close());
  return context;
}

/** Opens a page that frames the player, at whatever depth, and waits for the lecture's length. */
async function open(device, url) {
  const page = await device.newPage();
  await page.goto(url);
  const frame = await page.waitForFrame((each) => /\/(embed|metacast-player|index)\.html/.test(each.url()));
  const element = await frame.waitForSelector('metacast-player:defined');
  const until = (condition, ...values) => frame.waitForFunction(condition, { polling: 20 }, element, ...values);
  await until(({ duration }) => duration > 0);
  const says = (pattern) =>
    frame.parentFrame().waitForFunction((source) => RegExp(source).test(document.body.innerText), {}, pattern.source);
  return { page, launch: frame.parentFrame(), element, until, says };
}

/** Plays quickly, and pauses at that position or at the end. */
const playTo = (element, position) =>
  element.evaluate(async (player, position) => {
    player.playbackRate = 4;
    await player.play();
    while (player.currentTime < position && !player.ended) {
      await new Promise((resolve) => requestAnimationFrame(resolve));
    }
    player.pause();
    return player.currentTime;
  }, position);

const SOURCES = {
  'a folder': () => exported,
  'an address on another site': async (t) =>
    `${(await serve(t, exported)).origin.replace('127.0.0.1', 'localhost')}/embed.html`,
};

test('a package keeps the lecture in its frame where there is no full screen, as on an iPhone', async (t) => {
  const { origin } = await startLms(t, await packaged(await SOURCES['an address on another site'](t)));
  const { element, until } = await open(await newDevice(t), `${origin}/students/ada`);
  await element.evaluate((player) => (player.requestFullscreen = undefined));
  await (await element.$('>>> [aria-label="Full screen"]')).click();
  await until(({ deepLink, shadowRoot }) => deepLink && shadowRoot.querySelector('[aria-label="Exit full screen"]'));
});

for (const [kind, sourceFor] of Object.entries(SOURCES)) {
  test(`a package of ${kind} is watched in two sittings on two devices, and completed only at the end`, async (t) => {
    const lms = await startLms(t, await packaged(await sourceFor(t)));

    const first = await open(await newDevice(t), `${lms.origin}/students/ada`);
    await first.says(/watched 0%/);
    const place = Math.floor(await playTo(first.element, 5));
    const paused = await lms.untilRecord('ada', ({ lesson_location }) => Number(lesson_location) >= place);
    assert.equal(paused.lesson_status, 'incomplete');
    await first.page.close();

    const library = await newDevice(t);
    const second = await open(library, `${lms.origin}/students/ada`);
    await second.until(({ currentTime }, place) => currentTime >= place, place);
    await second.says(/watched [4-8]\d%/);
    await second.element.evaluate((player) => player.focus());
    await second.page.keyboard.press('End');
    const atEnd = await second.launch.waitForSelector('button:not([hidden])');
    await second.says(/watched [4-8]\d%/);
    assert.equal(await second.page.evaluate('API.cmi.core.lesson_status'), 'incomplete');
    await atEnd.click();
    await second.until(({ currentTime }) => currentTime < 11);
    await playTo(second.element, 11.5);
    await lms.untilRecord('ada', ({ lesson_status }) => lesson_status === 'completed');
    await second.says(/You have completed/);
    await second.page.close();

    // The next student on that computer has nothing of Ada's. Leaving saves what a pause has not.
    const next = await open(library, `${lms.origin}/students/bob`);
    await next.says(/watched 0%/);
    assert.equal(await next.element.evaluate(({ currentTime }) => currentTime), 0);
    await next.element.evaluate((player) => (player.currentTime = 7));
    await next.launch.waitForSelector('button:not([hidden])');
    await next.page.goto('about:blank');
    const left = await lms.untilRecord('bob', ({ lesson_location }) => lesson_location === '7');
    assert.equal(left.lesson_status, 'incomplete');
  });
}

test('without an LMS a package simply plays, also from disk', async (t) => {
  const { files, launch } = await packaged(exported);
  const folder = folderWith(files);
  const device = await newDevice(t);
  for (const base of [(await serve(t, folder)).origin, `file://${folder}`]) {
    const { page, element } = await open(device, `${base}/${launch}`);
    await playTo(element, 0.5);
    assert.equal(await page.evaluate(() => document.body.innerText.trim()), 'Tides');
  }
});
