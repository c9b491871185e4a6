import assert from 'node:assert/strict';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { readCorners } from '../../dist/lib/cli/create/filmed/corners.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cli, filesIn, folderWith } from '../cli/harness.mjs';
import { itInFullRun } from '../support/tier.mjs';
import { assertTimes, created, DECK, firstUses, PAGES, pagesOf, recording, slide, WITH_DECK } from './harness.mjs';
import { pdfOf } from './pdf.mjs';
import { renderPage } from './recorder.mjs';

const IN_TURN = {
  showings: [
    { speaker: true, time: 0 },
    { page: 1, time: 3 },
    { speaker: true, time: 6 },
    { page: 1, time: 10 },
    { page: 2, time: 12 },
    { speaker: 'wide', time: 15, fade: 0.6 },
    { page: 4, time: 21, fade: 0.6 },
    { speaker: true, time: 24 },
  ],
  seconds: 28,
};

describe('create, when the picture cuts between the slides and the speaker', () => {
  it('keeps the last page while the room is shown, and takes the video for a camera’s', async () => {
    const { slides, images, cast, out } = await created(
      { 'talk.mp4': await recording(IN_TURN), 'deck.pdf': DECK },
      WITH_DECK,
    );
    assert.deepEqual(pagesOf(images), [1, 2, 4]);
    assertTimes(slides, [3, 12, 21]);
    assert.deepEqual([cast.type, cast.videos[0].screenCapture], ['webinar', undefined]);
    assert.match(out, /shows the room for (5[5-9]|6[0-5]) % of the time/);
  });

  it('does so without a PDF too', async () => {
    const { slides, images, cast } = await created({ 'talk.mp4': await recording(IN_TURN) }, ['talk.mp4']);
    assertTimes(slides, [3, 12, 21]);
    assert.deepEqual(firstUses(images), [0, 1, 2]);
    assert.deepEqual([cast.type, cast.videos[0].screenCapture], ['webinar', undefined]);
  });

  itInFullRun('takes a screen recording that ends with a farewell for a screen recording', async () => {
    const showings = [
      { page: 1, time: 0 },
      { page: 2, time: 20 },
      { speaker: true, time: 40 },
    ];
    const { slides, cast } = await created({ 'talk.mp4': await recording({ showings, seconds: 43 }) }, ['talk.mp4']);
    assertTimes(slides, [0, 20]);
    assert.equal(cast.videos[0].screenCapture, true);
  });
});

const WHOLE = { x: 0, y: 0, width: 640, height: 360 };
const CORNERS = [
  [0.3, 0.08],
  [0.8, 0.16],
  [0.81, 0.74],
  [0.29, 0.84],
];
const FILMED = {
  showings: [1, 2, 3, 4, 1, 5].map((page, index) => ({ page, time: 4 * index })),
  seconds: 24,
  box: WHOLE,
  filmed: { corners: CORNERS, walks: [0.2, 0.9] },
  encoding: ['-preset', 'ultrafast', '-crf', 25, '-g', 10],
};
const TIMES = FILMED.showings.map(({ time }) => time);

function assertCorners(out, expected) {
  const found = /corners at ([\d, -]+)\./.exec(out)[1].split(/[ ,]/).map(Number);
  const pixels = expected.flatMap(([x, y]) => [x * WHOLE.width, y * WHOLE.height]);
  assert.ok(
    found.every((place, index) => Math.abs(place - pixels[index]) <= 5),
    `${found} is not ${pixels}`,
  );
}

describe('create, with a screen that is filmed at an angle', () => {
  it('finds its corners and its pages, though it is pale and someone walks before it', async () => {
    const { slides, images, cast, out } = await created(
      { 'talk.mp4': await recording(FILMED), 'deck.pdf': DECK },
      WITH_DECK,
    );
    assertCorners(out, CORNERS);
    assert.deepEqual(pagesOf(images), [1, 2, 3, 4, 1, 5]);
    assertTimes(slides, TIMES);
    assert.deepEqual([cast.type, cast.videos[0].screenCapture], ['webinar', undefined]);
  });

  it('saves straightened frames with their contrast restored when there is no PDF', async () => {
    const { slides, folder, out } = await created({ 'talk.mp4': await recording(FILMED), 'deck.pdf': DECK }, [
      'talk.mp4',
    ]);
    assert.match(out, /Only its outline was seen/);
    assertTimes(slides, TIMES);
    const image = await ffmpeg([
      '-i',
      join(folder, slides[3].image),
      '-s',
      '64x48',
      '-pix_fmt',
      'gray',
      '-f',
      'rawvideo',
      '-',
    ]);
    const { pixels } = await renderPage(join(folder, 'deck.pdf'), 4, 64, 48);
    const errors = [...image].map((level, at) => Math.abs(level - pixels[at])).sort((a, b) => a - b);
    assert.ok(errors[errors.length >> 1] < 45, `${basename(slides[3].image)} is off by ${errors[errors.length >> 1]}`);
  });

  itInFullRun('finds the pages through the grain of a camera in poor light', async () => {
    const video = await recording({ ...FILMED, encoding: ['-vf', 'noise=alls=12:allf=t', ...FILMED.encoding] });
    const { slides, images } = await created({ 'talk.mp4': video, 'deck.pdf': DECK }, WITH_DECK);
    assert.deepEqual(pagesOf(images), [1, 2, 3, 4, 1, 5]);
    assertTimes(slides, TIMES);
  });

  itInFullRun('places no page of another talk’s PDF, and says so', async () => {
    const other = pdfOf({
      pages: [slide('Volcanoes', ['Magma rises']), slide('Glaciers of the north', ['Ice flows'])],
    });
    const { images, out } = await created({ 'talk.mp4': await recording(FILMED), 'deck.pdf': other }, WITH_DECK);
    assert.deepEqual(new Set(pagesOf(images)), new Set(['frame']));
    assert.match(out, /None is a page of the PDF/);
  });

  it('takes rough corners from --corners, for a screen that is partly outside the picture', async () => {
    const corners = [
      [0.5, 0.1],
      [1.06, -0.04],
      [1.06, 0.9],
      [0.5, 0.72],
    ];
    const showings = [1, 2, 4, 5].map((page, index) => ({ page, time: 3 * index }));
    const video = await recording({ ...FILMED, showings, seconds: 12, filmed: { corners, walks: [0.1, 0.5] } });
    const { images } = await created({ 'talk.mp4': video, 'deck.pdf': DECK }, [
      ...WITH_DECK,
      ...['--corners', '324,33 672,-10 680,320 317,263'],
    ]);
    assert.deepEqual(pagesOf(images), [1, 2, 4, 5]);
  });

  itInFullRun('finds no slides on a whiteboard, before which someone walks', async () => {
    const video = await recording({ ...FILMED, pages: [PAGES[0]], showings: [{ page: 1, time: 0 }] });
    const { cast, out } = await created({ 'talk.mp4': video }, ['talk.mp4']);
    assert.deepEqual(cast.items, []);
    assert.match(out, /^No slides were found[^]*--corners/);
  });
});

describe('--corners', () => {
  const picture = { width: 1000, height: 500 };
  const quad = [
    { x: 0.1, y: 0.1 },
    { x: 0.8, y: 0.2 },
    { x: 0.9, y: 0.8 },
    { x: 0.2, y: 0.9 },
  ];

  for (const text of [
    '100,50 800,100 900,400 200,450',
    '100,50,800,100,200,450,900,400',
    '(900, 400); (100, 50); (200, 450); (800, 100)',
    '10%,10% 80%,20% 90%,80% 20%,90%',
  ]) {
    it(`reads ${text}`, () => assert.deepEqual(readCorners(text, picture), quad));
  }

  for (const [text, reason] of [
    ['100,50 800,100 900,400', /four corners/],
    ['top left', /four corners/],
    ['100,50 1800,100 1900,400 200,450', /outside the picture, which has 1000 by 500/],
    ['0.1,0.1 0.8,0.2 0.9,0.8 0.2,0.9', /at least 48 pixels/],
    ['100,50 800,100 300,150 120,450', /not the corners of a screen/],
  ]) {
    it(`refuses ${text}`, () => assert.throws(() => readCorners(text, picture), reason));
  }

  it('is refused before anything is written', async () => {
    const folder = folderWith({ 'talk.mp4': await recording(IN_TURN) });
    const { status, err } = await cli(folder, ['create', 'talk.mp4', '--corners', '1,2']);
    assert.deepEqual([status, filesIn(folder)], [1, ['talk.mp4']]);
    assert.match(err, /--corners "1,2": give four corners/);
  });
});
