// The HTML of docs/recipes.md, as it is written there.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { it } from 'node:test';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { serve, video } from '../cli/harness.mjs';
import { exportOf, lectureOf } from '../site/harness.mjs';
import { openTab, untilPlayer } from './harness.mjs';

const SECTIONS = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split('\n## ');
const CLIENT = 'player-0.1.0.min.js';
const SCRIPT = '<script src="metacast-player.js" defer></script>';

const folder = await exportOf(lectureOf({ name: 'lecture', items: ['0 Pull', '6 Bulges'] }), {
  'talk.mp4': await video('mp4'),
  [CLIENT]: readFileSync(join(root, 'node_modules/player.js/dist', CLIENT)),
});

const recipe = (heading) => /```html\n(.*?)```/s.exec(SECTIONS.find((section) => section.startsWith(heading)))[1];

/** Opens a page with this HTML beside the lecture. `reported(event)` waits for the next such post to `/analytics`. */
async function open(test, html) {
  const reports = new EventEmitter();
  const { origin, close } = await listen(async (request, response) => {
    const path = requestPath(request);
    const file = fileIn(folder, path);
    if (file) return sendFile(file, request, response);
    if (path === '/analytics') {
      const report = await json(request);
      reports.emit(`report ${report.event}`, report);
    }
    response.writeHead(200, { 'content-type': 'text/html' }).end(path === '/' ? `<!doctype html>${html}` : '');
  });
  const page = await openTab(test);
  test.after(close);
  await page.goto(origin);
  const reported = async (event) =>
    (await once(reports, `report ${event}`, { signal: AbortSignal.timeout(30_000) }))[0];
  return { page, reported };
}

/** Plays from the middle of the lecture in `frame` until it is complete, and leaves the page. */
async function assertReports({ page, reported }, frame) {
  await untilPlayer(frame, (player) => player.readyState >= 2);
  const act = async (event, action) => (await Promise.all([reported(event), action()]))[0];
  const inPlayer = (action) => () => frame.$eval('metacast-player', action);
  await inPlayer((player) => player.setAttribute('complete-at', 0.05))();

  const seeked = await act(
    'seeked',
    inPlayer((player) => (player.currentTime = 7)),
  );
  assert.deepEqual([Math.round(seeked.seconds), seeked.watched], [7, 0]);
  const complete = await act(
    'complete',
    inPlayer((player) => player.play()),
  );
  assert.ok(complete.watched >= 0.05 && complete.seconds > 7, JSON.stringify(complete));
  const left = await act('leave', () => page.goto('about:blank'));
  assert.ok(left.watched >= complete.watched);
  return left;
}

it('analytics from the element', async (test) => {
  const visit = await open(test, SCRIPT + recipe('Analytics from the element'));
  const { lecture, chapter } = await assertReports(visit, visit.page);
  assert.match(lecture, /lecture.xml$/);
  assert.equal(chapter, 'Bulges');
});

it('analytics from an iframe of another origin', async (test) => {
  const { origin } = await serve(test, folder);
  const visit = await open(test, recipe('Analytics from an iframe').replace('https://media.example/tides', origin));
  // The frame answers in order, so by then it has the recipe's subscriptions.
  await visit.page.evaluate('new Promise((resolve) => player.getPaused(resolve))');
  const { lecture } = await assertReports(visit, await (await visit.page.$('iframe')).contentFrame());
  assert.equal(lecture, `${origin}/embed.html`);
});

it('a question stops playback and a seek, and is answered by keyboard in full screen', async (test) => {
  const { page } = await open(test, SCRIPT + recipe('A question').replace('data-seconds="750"', 'data-seconds="0.5"'));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const untilAsked = () =>
    untilPlayer(page, ({ paused, seeking, currentTime }) => {
      const isWaiting = paused && !seeking && currentTime >= 0.5 && currentTime <= 1.5;
      return isWaiting && document.activeElement.matches('dialog:modal input');
    });
  await untilPlayer(page, (player) => player.readyState >= 2);
  await page.$eval('metacast-player', (player) => player.focus());
  await press('k');
  await untilAsked();

  await press('Escape', 'f');
  await untilPlayer(page, (player) => document.fullscreenElement === player && !document.querySelector('dialog[open]'));
  await press('End');
  await untilAsked();
  // A click lands only on what lies on top.
  await page.click('[value="sun"]');
  await press('Enter');
  assert.match(await page.$eval('dialog[open] output', ({ value }) => value), /not right/);
  await press('ArrowDown', 'Enter');
  await untilPlayer(page, (player) => !player.paused && document.activeElement === player);
  await press('End');
  await untilPlayer(page, (player) => player.ended && document.fullscreenElement === player);
});

it('the reserved space is what the player takes, narrow and wide', async (test) => {
  const { page } = await open(test, `${recipe('Reserving')}<p>Below</p>`);
  async function placesOfText() {
    const places = [];
    for (const width of [390, 1400]) {
      await page.setViewport({ width, height: 900 });
      places.push(await page.$eval('p', ({ offsetTop }) => offsetTop));
    }
    return places;
  }
  const before = await placesOfText();
  await page.addScriptTag({ url: 'metacast-player.js' });
  await untilPlayer(page, (player) => player.readyState >= 2);
  assert.deepEqual(await placesOfText(), before);
  await untilPlayer(
    page,
    (player) => player.shadowRoot.querySelector('[role="group"]').offsetHeight === player.offsetHeight,
  );
});
