// The lecturer's whole way, with one command typed.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { editing } from '../cli/editing.mjs';
import { folderWith } from '../cli/harness.mjs';
import { DECK, recording } from '../create/harness.mjs';
import { untilPlayer } from '../pages/harness.mjs';
import { eventually } from './user.mjs';
import { visiting } from './visiting.mjs';

const TALK = {
  showings: [
    { time: 0, page: 1 },
    { time: 4, speaker: true },
    { time: 8, page: 2 },
    { time: 12, speaker: true },
    { time: 16, page: 4 },
  ],
  seconds: 20,
  speech: [[0, 20]],
};
const SENTENCES = [
  [1, 'Good morning, and welcome to the course.'],
  [8, 'The Moon pulls the near side most.'],
  [16, 'Now we turn to the Sun.'],
];
const WORD_LENGTH = 0.4;

const stamp = (seconds) => `00:00:${seconds.toFixed(3).padStart(6, '0')}`;
/** As Whisper prints it, with a line for each word. */
const TRANSCRIPT = SENTENCES.flatMap(([start, sentence]) =>
  sentence.split(' ').map((word, index) => {
    const from = start + index * WORD_LENGTH;
    return `[${stamp(from)} --> ${stamp(from + WORD_LENGTH)}]   ${word}\n`;
  }),
).join('');

it('goes from a recording of speaker and slides, a PDF and a word-by-word transcript to a page that plays', async (test) => {
  const files = {
    'talk/talk.mp4': await recording(TALK),
    'talk/talk.pdf': DECK,
    'talk/talk.txt': TRANSCRIPT.replace('Moon', 'moose'),
  };
  const { url } = await editing(test, folderWith(files), { name: 'talk.mp4' });
  const user = await visiting(test, url);
  await user.untilPlayable();
  await user.sees('.findings', /Matched 3 showings/);

  // Export saves the correction by itself.
  await user.click('Transcript');
  await (await user.find('#line-1')).click();
  await user.press('Enter');
  await user.fill('Words at 0:08', SENTENCES[1][1]);
  await user.sees('.unsaved', 'Not saved');

  // As a browser does that blocks pop-ups.
  await user.page.evaluate(() => (window.open = (address) => void (window.blocked = address)));
  await user.click('Export');
  const link = await user.find('.job a');
  const address = await link.evaluate(({ href }) => href);
  await eventually(() => user.page.evaluate(() => window.blocked), address);
  await link.click();
  const page = await (await user.page.browser().waitForTarget((target) => target.url() === address)).page();
  test.after(() => page.close());
  page.setDefaultTimeout(120_000);
  await page.setViewport({ width: 1280, height: 900 });
  assert.deepEqual(await page.evaluate(() => [window.opener, document.referrer]), [null, '']);

  await untilPlayer(page, (player) => player.readyState >= 2);
  const player = await page.$('metacast-player');
  const part = (name) => page.locator(`metacast-player >>> [part~="${name}"]`);
  assert.deepEqual(
    await player.evaluate(({ slides }) =>
      slides.map(({ url, start }) => [/[\w-]+\.\w+(?=\?|$)/.exec(url)[0], Math.round(start)]),
    ),
    [
      ['page-001.png', 0],
      ['page-002.png', 8],
      ['page-004.png', 16],
    ],
  );

  // While the speaker is shown, the page stays beside the video.
  await player.evaluate((player) => ((player.currentTime = 12.5), player.play()));
  await untilPlayer(page, (player) => player.currentTime > 12.8);
  await player.evaluate((player) => (player.pause(), (player.currentTime = 13)));
  await untilPlayer(page, ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('[part~=slide] img')].some(
      ({ src, naturalWidth }) => naturalWidth && /page-002/.test(src),
    ),
  );
  const [slide, video] = await Promise.all(
    ['slide', 'video'].map(async (name) => (await part(name).waitHandle()).boundingBox()),
  );
  assert.ok(slide.width > 0 && video.width > 0);
  assert.ok(
    slide.x + slide.width <= video.x + 1 || video.x + video.width <= slide.x + 1,
    JSON.stringify([slide, video]),
  );

  const fetched = (path) => page.evaluate(async (path) => (await fetch(path)).text(), path);
  const [captions] = /subtitles\/[^<]+/.exec(await fetched('talk.xml'));
  const cues = (await fetched(captions)).trim().split('\n\n').slice(1);
  assert.deepEqual(
    cues.map((cue) => cue.replace(/^[^]*-->.*\n|<[^>]*>/g, '').replaceAll('\n', ' ')),
    SENTENCES.map(([, sentence]) => sentence),
  );

  await part('search').fill('syzygy');
  await part('result').click();
  await untilPlayer(page, (player) => player.currentTime >= 15.5);
  await page.goto(new URL('notes.html', address).href);
  assert.match(await page.$eval('main', ({ innerText }) => innerText), /The Moon pulls the near side most\./);
});
