import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cli, filesIn, folderWith, probe } from '../cli/harness.mjs';
import { inFullRun, isFullRun, itInFullRun } from '../support/tier.mjs';
import {
  assertTimes,
  created,
  DECK,
  firstUses,
  inTurn,
  PAGES,
  pagesOf,
  recording,
  slide,
  WITH_DECK,
} from './harness.mjs';
import { pdfOf } from './pdf.mjs';

const BUSY = {
  showings: [
    { page: 1, time: 0, toolbar: true },
    { page: 2, time: 3.4, pen: 'circle' },
    { page: 3, time: 7.1 },
    { page: 4, time: 9.6, fade: 1, film: true },
    { page: 1, time: 18.3, pen: 'underline' },
    { page: 5, time: 22, fade: 0.5, pen: 'scribble' },
  ],
  seconds: 27,
  webcam: [1, 1],
  pointer: true,
};
const timesOf = ({ showings }) => showings.map(({ time }) => time);

/** Which of the deck's pages each JPEG is nearest to, by a small copy of each. */
async function nearestPages(folder, slides) {
  const small = (input) =>
    ffmpeg([input, '-fps_mode', 'passthrough', '-s', '80x45', '-pix_fmt', 'gray', '-f', 'rawvideo', '-']);
  const all = folderWith({ 'all.mp4': await recording({ ...inTurn(1, 2, 3, 4, 5), fps: 0.5 }) });
  const pages = await small(['-i', join(all, 'all.mp4')]);
  const nearest = [];
  for (const { image } of slides) {
    const pixels = await small(['-i', join(folder, image)]);
    const distance = (page) =>
      pixels.reduce((sum, level, at) => sum + (level - pages[(page - 1) * pixels.length + at]) ** 2, 0);
    nearest.push([1, 2, 3, 4, 5].sort((a, b) => distance(a) - distance(b))[0]);
  }
  return nearest;
}

describe('create, without a PDF', () => {
  it('takes a bullet for a change, and not a pointer, webcam, pen, toolbar, fade or film', async () => {
    const { slides, chapters, images, cast, folder } = await created({ 'talk.mp4': await recording(BUSY) }, [
      'talk.mp4',
    ]);
    assertTimes(slides, timesOf(BUSY));
    assertTimes(chapters, [0]);
    assert.deepEqual(firstUses(images), [0, 1, 2, 3, 0, 5]);
    assert.equal(filesIn(join(folder, 'talk-slides')).length, 5);
    assert.deepEqual(cast.videos, [
      { original: true, edited: false, screenCapture: true, filename: 'talk.mp4', publishIds: [] },
    ]);
  });

  for (const extension of ['mp4', ...inFullRun('mkv', 'ts')]) {
    it(`saves the right frames of a still .${extension} recording, which has one frame for each slide`, async () => {
      const encoding = ['-c:v', 'libx264', '-preset', 'veryfast', '-g', 2];
      const video = await recording({ ...inTurn(1, 2, 4, 5), still: true, extension, encoding });
      const { slides, folder } = await created({ [`talk.${extension}`]: video }, [`talk.${extension}`]);
      assertTimes(slides, [0, 2, 4, 6]);
      assert.deepEqual(await nearestPages(folder, slides), [1, 2, 4, 5]);
    });
  }

  for (const letters of ['ABEFOQ1768', ...inFullRun('CGILTPR3590')]) {
    it(`gives each slide its own image when they differ in one large letter of ${letters}`, async () => {
      const pages = [...letters].map((text) => ({
        texts: [...slide('Exhibit', []).texts, { x: 330, y: 300, size: 540 / 8, text }],
        bars: slide('', []).bars,
      }));
      const talk = inTurn(...pages.map((_, index) => index + 1), 2);
      const { slides, images } = await created({ 'talk.mp4': await recording({ ...talk, pages }) }, ['talk.mp4']);
      assertTimes(slides, timesOf(talk));
      assert.deepEqual(firstUses(images), [...pages.keys(), 1]);
    });
  }

  it('takes no frame from the middle of a transition', async () => {
    const showings = [
      { page: 1, time: 0 },
      { page: 2, time: 4, fade: 1.5, transition: 'push' },
      { page: 4, time: 8, fade: 2, transition: 'wipe' },
      { page: 5, time: 12, fade: 0.7, transition: 'push' },
    ];
    const { slides, folder } = await created({ 'talk.mp4': await recording({ showings, seconds: 15 }) }, ['talk.mp4']);
    assert.deepEqual(await nearestPages(folder, slides), [1, 2, 4, 5]);
    for (const [index, { time, fade = 0 }] of showings.entries())
      assert.ok(Math.abs(slides[index].time - time) <= fade / 2 + 0.25, `slide ${index} is at ${slides[index].time}`);
  });

  itInFullRun('keeps its clock where the picture changes its size', async () => {
    const part = (pages, more, offset) =>
      recording({
        ...inTurn(...pages),
        ...more,
        extension: 'ts',
        encoding: ['-c:v', 'libx264', '-preset', 'ultrafast', '-output_ts_offset', offset],
      });
    const smaller = { width: 480, height: 270, box: { x: 60, y: 0, width: 360, height: 270 } };
    const video = Buffer.concat([await part([1, 2], {}, 0), await part([4, 5], smaller, 4)]);
    assertTimes((await created({ 'talk.ts': video }, ['talk.ts'])).slides, [0, 2, 4, 6]);
  });

  itInFullRun('passes over a black screen', async () => {
    const video = await recording({ ...inTurn(2, 1, 2, 1), pages: [PAGES[0], { background: 0 }] });
    assertTimes((await created({ 'talk.mp4': video }, ['talk.mp4'])).slides, [2]);
  });
});

describe('create, with a PDF', () => {
  it('gives each showing its page, with its words, and takes the headings for chapters', async () => {
    const { slides, chapters, images, cast, folder, out } = await created(
      { 'talk.mp4': await recording(BUSY), 'deck.pdf': DECK },
      WITH_DECK,
    );
    assertTimes(slides, timesOf(BUSY));
    assert.deepEqual(pagesOf(images), [1, 2, 3, 4, 1, 5]);
    assert.deepEqual(
      chapters.map(({ title }) => title),
      ['Why the sea moves', 'The Moon', 'The Sun & <friends>', 'Harbours'],
    );
    assert.match(slides[3].text, /^The Sun & <friends> At syzygy both pull in line/);
    assert.deepEqual([cast.title, cast.speaker, cast.type], ['Tides', 'The Harbour School', 'webinar']);
    assert.deepEqual(
      filesIn(join(folder, 'talk-slides')),
      [1, 2, 3, 4, 5].map((page) => `page-00${page}.png`),
    );
    assert.equal(probe(join(folder, slides[0].image), '-show_streams').streams[0].width, 1920);
    assert.match(out, /Matched 6 showings to 5 of the PDF's 6 pages/);
    assert.equal((await cli(folder, ['check', '--strict', 'talk.xml'])).status, 0);
  });

  itInFullRun(
    'finds the page in a window, follows it to another place, and tells pages apart by one digit',
    async () => {
      const talk = inTurn(1, 5, 6, 4, 2);
      const moved = { x: 30, y: 20, width: 440, height: 330 };
      const showings = talk.showings.map((showing, index) => (index < 3 ? showing : { ...showing, box: moved }));
      const video = await recording({
        ...talk,
        showings,
        window: true,
        box: { x: 170, y: 45, width: 384, height: 288 },
      });
      const { slides, images } = await created({ 'talk.mp4': video, 'deck.pdf': DECK }, WITH_DECK);
      assert.deepEqual(pagesOf(images), [1, 5, 6, 4, 2]);
      assertTimes(slides, [0, 2, 4, 6, 8]);
    },
  );

  for (const pace of inFullRun(0.25, 0.5)) {
    it(`finds the page that ends a run through the deck at ${pace} s a page`, async () => {
      const run = Array.from({ length: 14 }, (_, index) => ({ page: [2, 4, 5, 1][index % 4], time: 3 + index * pace }));
      const arrival = 3 + 14 * pace;
      const showings = [{ page: 1, time: 0 }, ...run, { page: 3, time: arrival }, { page: 5, time: 14 }];
      const video = await recording({ showings, seconds: 16, fps: 20 });
      const { slides, images } = await created({ 'talk.mp4': video, 'deck.pdf': DECK }, WITH_DECK);
      assert.deepEqual(pagesOf(images).slice(-2), [3, 5]);
      assertTimes(slides.slice(-2), [arrival, 14]);
    });
  }

  it('shows the finished page for a slide that is built up, and a frame for one that the PDF lacks', async () => {
    const deck = pdfOf({ pages: [PAGES[0], PAGES[2], PAGES[4]] });
    const pages = [PAGES[0], slide('The Moon', ['It pulls the near side most']), PAGES[2], PAGES[3], PAGES[4]];
    const video = await recording({ ...inTurn(1, 2, 3, 4, 5), pages });
    const { slides, images, out } = await created({ 'talk.mp4': video, 'deck.pdf': deck }, WITH_DECK);
    assert.deepEqual(pagesOf(images), [1, 2, 'frame', 3]);
    assertTimes(slides, [0, 2, 6, 8]);
    assert.match(out, /Not in the PDF, and taken from the recording: 0:06\./);
  });
});

const camera = (seconds = 12) => recording({ seconds, width: 320, height: 180, speech: [[0, seconds]] });

describe('create, with a camera', () => {
  itInFullRun('finds no slides, and says so', async () => {
    const { cast, out, folder } = await created({ 'talk.mp4': await camera() }, ['talk.mp4']);
    assert.deepEqual([cast.items, cast.videos[0].screenCapture, cast.title], [[], undefined, 'talk']);
    assert.match(out, /^No slides were found/);
    assert.deepEqual(filesIn(folder), ['talk.mp4', 'talk.xml']);
  });

  it('leaves the pages and their words for the editor, and invents no times', async () => {
    const deck = pdfOf({ pages: [PAGES[0], PAGES[3]] });
    const { cast, out, folder } = await created(
      { 'talk.mp4': await camera(isFullRun ? 12 : 5), 'deck.pdf': deck },
      WITH_DECK,
    );
    assert.deepEqual(cast.items, []);
    assert.deepEqual(filesIn(join(folder, 'talk-slides')), [
      'page-001.png',
      'page-001.txt',
      'page-002.png',
      'page-002.txt',
    ]);
    assert.match(readFileSync(join(folder, 'talk-slides/page-002.txt'), 'utf8'), /syzygy/);
    assert.match(out, /2 pages can be placed with "edit"/);
  });
});

describe('create, with a camera, a screen recording and a PDF that has an outline', () => {
  let result;

  before(async () => {
    const outline = [
      ['Causes', 1],
      ['Effects', 4],
      ['Places', 5],
    ];
    const files = {
      'talk.mp4': await camera(),
      'more/screen.mp4': await recording(inTurn(1, 4, 2, 4, 1, 5)),
      'deck.pdf': pdfOf({ pages: PAGES, outline }),
    };
    result = await created(files, [...WITH_DECK, '--screen', 'more/screen.mp4']);
  });

  it('takes the outline for chapters, and makes none of a look ahead or back', () => {
    assert.deepEqual(
      result.chapters.map(({ title, time }) => `${title} ${time}`),
      ['Causes 0', 'Effects 6', 'Places 10'],
    );
  });

  it('finds the slides in the screen recording', () => {
    const { cast, images } = result;
    assert.deepEqual(pagesOf(images), [1, 4, 2, 4, 1, 5]);
    assert.deepEqual(
      cast.videos.map(({ filename, screenCapture }) => [filename, screenCapture]),
      [
        ['talk.mp4', undefined],
        ['more/screen.mp4', true],
      ],
    );
    assert.equal(cast.dual, true);
  });
});
