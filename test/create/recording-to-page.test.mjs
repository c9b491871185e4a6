import assert from 'node:assert/strict';
import { join } from 'node:path';
import { cli, serve } from '../cli/harness.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { itInFullRun } from '../support/tier.mjs';
import { created, DECK, recording } from './harness.mjs';

const TALK = {
  showings: [
    { page: 1, time: 0 },
    { page: 2, time: 8 },
    { page: 4, time: 11 },
    { page: 5, time: 19 },
  ],
  seconds: 22,
  speech: [[5, 22]],
  pointer: true,
};
const SRT = '1\n00:00:06,000 --> 00:00:08,000\nGood morning\n\n2\n00:00:12,000 --> 00:00:18,000\nNow for the Sun\n';

// The default tier has each of these steps by itself.
itInFullRun(
  'goes from a recording, a PDF and an SRT file to a page where a printed word plays at its moment',
  async (test) => {
    const files = { 'talk.mp4': await recording(TALK), 'deck.pdf': DECK, 'talk.srt': SRT };
    const { folder, cast } = await created(files, ['talk.mp4', '--slides', 'deck.pdf', '--captions', 'talk.srt']);
    const cut = cast.items.find(({ editPoint }) => editPoint === 'start').time;
    assert.ok(cut > 3.5 && cut < 4.5, `the start is at ${cut}`);
    const exported = await cli(folder, ['export', 'talk.xml', '--out', 'site']);
    assert.equal(exported.status, 0, exported.err);

    const page = await openTab(test);
    // Beside the browser tests, this one gets only the processor time that they leave.
    page.setDefaultTimeout(120_000);
    await page.goto(`${(await serve(test, join(folder, 'site'))).origin}/index.html`);
    await untilPlayer(page, (player) => player.readyState >= 2);
    const player = await page.$('metacast-player');
    const part = (name) => page.locator(`metacast-player >>> [part~="${name}"]`);

    /** Searches, clicks the first result that has the word, and gives where that leads. */
    async function follow(word) {
      await part('search').fill(word);
      await player.evaluate((player) => {
        player.pause();
        window.landing = new Promise((resolve) => {
          player.addEventListener('seeking', () => resolve(player.currentTime), { once: true });
        });
      });
      await part('result').filter(`(row) => row.textContent.includes('${word}')`).click();
      return page.evaluate(() => window.landing);
    }

    const printed = await follow('syzygy');
    assert.ok(Math.abs(printed + cut - 11) <= 0.5, `the word leads to ${printed} s`);
    const slide = await player.evaluate(
      ({ slides }, time) => slides.findLast(({ start }) => start <= time + 0.01).url,
      printed,
    );
    assert.match(slide, /page-004\.png\?rev=\w+$/);
    await player.evaluate((player) => player.play());
    await untilPlayer(page, (player, time) => player.currentTime > time + 0.3, printed);

    const spoken = await follow('morning');
    assert.ok(Math.abs(spoken + cut - 6) <= 0.1, `the caption leads to ${spoken} s`);
  },
);
