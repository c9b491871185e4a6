import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { addressFor, otherSite } from './harness.mjs';

const labelled = (label) => `metacast-player >>> button[aria-label="${label}"]`;
const ALLOWED = { allow: 'fullscreen' };

/** Frames the player's page on another site. With `iPhone`, no element can be full screen, and there is a touch screen. */
async function inFrame(test, { iPhone = false, query = '', attributes }) {
  const page = await openTab(test);
  if (iPhone) {
    await page.setViewport({ width: 390, height: 720, hasTouch: true });
    await page.evaluateOnNewDocument(() => {
      delete Element.prototype.requestFullscreen;
      delete Document.prototype.fullscreenEnabled;
    });
  }
  await page.goto(otherSite.origin);
  const element = await page.evaluateHandle(
    async (all) => {
      const frame = document.createElement('iframe');
      for (const [name, value] of Object.entries(all)) frame.setAttribute(name, value);
      await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
      return frame;
    },
    { src: addressFor(`src=lecture.xml&lang=en${query}`), width: 370, height: 400, ...attributes },
  );
  const frame = await element.contentFrame();
  await untilPlayer(frame, (player) => player.readyState > 1 && !player.style.visibility);
  return { page, frame };
}

describe('full screen in a frame', () => {
  for (const [where, iPhone, attributes] of [
    ['on an iPhone', true, ALLOWED],
    ['that is not allowed it', false, {}],
  ]) {
    it(`${where} opens the lecture by itself at that moment, and pauses`, async (test) => {
      const { page, frame } = await inFrame(test, { iPhone, attributes, query: '&t=3' });
      await frame.$eval('metacast-player', (player) => {
        player.currentTime = 12;
        return player.play();
      });
      const opened = new Promise((resolve) => page.once('popup', resolve));
      await frame[iPhone ? 'tap' : 'click'](labelled('Open in a new tab'));
      const tab = await opened;
      test.after(() => tab.close());
      await untilPlayer(tab, (player) => player.readyState > 0);
      const [paused, left] = await frame.$eval('metacast-player', (player) => [player.paused, player.currentTime]);
      const time = await tab.$eval('metacast-player', ({ currentTime }) => currentTime);
      assert.ok(paused && time >= 12 && Math.abs(left - time) < 1.1, `${paused}, ${left}, ${time}`);
      assert.equal(tab.url(), addressFor(`src=lecture.xml&lang=en#t=${time}`));
      await tab.waitForSelector(labelled('Full screen'));
    });
  }

  it('is real where it can be', async (test) => {
    const { frame } = await inFrame(test, { attributes: ALLOWED });
    await frame.click(labelled('Full screen'));
    await untilPlayer(frame, (player) => document.fullscreenElement === player);
  });

  for (const [where, label, options] of [
    ['a sandbox refuses the tab', 'Open in a new tab', { attributes: { sandbox: 'allow-scripts allow-same-origin' } }],
    ['the page around records what is watched', 'Full screen', { attributes: { name: 'metacast-tracked' } }],
    ['the page has no links to a moment', 'Full screen', { query: '&deep-link=0' }],
  ]) {
    it(`fills the frame and plays on where ${where}`, async (test) => {
      const { frame } = await inFrame(test, { iPhone: true, ...options });
      await frame.$eval('metacast-player', (player) => player.play());
      await frame.tap(labelled(label));
      await frame.waitForSelector(labelled('Exit full screen'));
      assert.equal(await frame.$eval('metacast-player', ({ paused }) => paused), false);
      await (await frame.$('metacast-player')).press('f');
      await frame.waitForSelector(labelled('Full screen'));
    });
  }
});
