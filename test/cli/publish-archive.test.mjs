// The life of a site: a mixed archive is published, searched, changed and published again.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { openTab } from '../pages/harness.mjs';
import { readFrameNumber } from '../support/frame-code.js';
import { isFullRun, itInFullRun } from '../support/tier.mjs';
import { changesOf } from './exporting.mjs';
import { attachments, cli, filesIn, lecture, media, serve, video } from './harness.mjs';
import { archiveWith, everythingIn, THUMBNAIL } from './publishing.mjs';

const CUES = `WEBVTT

00:00.200 --> 00:01.500
The password is swordfish

00:03.000 --> 00:04.000
Barnacles cling to the pier

00:06.000 --> 00:08.000
An estuary fills twice a day
`;

const tides = (start) =>
  lecture(
    'confidential-tape.wmv',
    ['0 Xylophone confidential.png', `${start} Moon 1.png start`, '9 stop'],
    attachments('subtitles/en.vtt'),
  );

const waves = (chapter) => `<metacast version="2.6" type="dual"><title>Waves</title>
<videos><video><filename>camera.mkv</filename></video><video vga="1"><filename>screen.mp4</filename></video></videos>
<indexes><index><time>1000</time><title>${chapter}</title><tags><tag type="start"/></tags></index></indexes></metacast>`;

const plain = (title) =>
  `<metacast version="4.0"><title>${title}</title><resources><resource>plain.mp4</resource></resources></metacast>`;

describe('a mixed archive', { timeout: 600_000 }, () => {
  let archive;

  before(async () => {
    archive = archiveWith({
      '2009/tides.xml': tides(2),
      '2009/confidential-tape.wmv': await video('wmv'),
      '2009/confidential.png': await media('2.png'),
      '2009/1.png': await media('1.png'),
      '2009/subtitles/en.vtt': CUES,
      '2012/waves.xml': waves('Swell'),
      '2012/camera.mkv': await video('mkv', { seconds: 4 }),
      '2012/screen.mp4': await video('mp4', { seconds: 4 }),
      '2020/currents.xml': plain('Currents'),
      '2020/plain.mp4': await video('mp4', { seconds: 2 }),
      'broken.xml': '<metacast version="2.0">\n<title>',
    });
  });

  const everything = () => everythingIn(archive.inSite());

  function assertNowhere(...words) {
    const text = everything().toLowerCase();
    assert.deepEqual(
      words.filter((word) => text.includes(word.toLowerCase())),
      [],
    );
  }

  /** Searches the catalogue, follows the hit and plays: the time at which it opens, and the frame at which it ends. */
  async function momentOf(test, word) {
    const { origin } = await serve(test, archive.inSite());
    const page = await openTab(test);
    page.setDefaultTimeout(120_000);
    await page.goto(`${origin}/index.html`);
    await page.type('input[type="search"]', `${word}\n`);
    const link = await page.waitForSelector('a[href*="#t="]');
    assert.match(await link.evaluate(({ textContent }) => textContent), new RegExp(word));
    await page.goto(await link.evaluate(({ href }) => href));

    const player = await page.waitForSelector('metacast-player');
    await page.waitForFunction((player) => player.readyState > 0 && player.currentTime > 0, {}, player);
    const time = await player.evaluate(({ currentTime }) => currentTime);
    const picture = await page.$('metacast-player >>> video');
    const { pixels, ...size } = await player.evaluate(async (player, picture) => {
      player.muted = true;
      const ended = new Promise((resolve) => player.addEventListener('ended', resolve));
      await player.play();
      await ended;
      const { videoWidth: width, videoHeight: height } = picture;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(picture, 0, 0);
      return { pixels: [...context.getImageData(0, 0, width, height).data], width, height };
    }, picture);
    return { time, lastFrame: readFrameNumber({ data: pixels, ...size }) };
  }

  it('is published but for the broken lecture, which is named', async () => {
    const { status, statuses, json, err } = await archive.publish(['--base-url', 'https://example.org/talks']);
    assert.deepEqual(statuses, {
      '2009/tides': 'published',
      '2012/waves': 'published',
      '2020/currents': 'published',
      broken: 'failed',
    });
    const { error } = json.lectures.at(-1);
    assert.deepEqual([status, json.ok, error.code, error.line], [1, false, 'malformed', 2]);
    assert.match(err, /\[1\/4] 2009\/tides: Encoding confidential-tape.wmv: 50%/);
    assert.match(err, /\[3\/4] 2020\/currents: Copying plain.mp4/);

    assert.deepEqual(filesIn(archive.inSite('2012')).join(' ').replaceAll('waves/', '').split(' '), [
      'embed.html',
      'index.html',
      'notes.html',
      'oembed.html',
      'oembed.json',
      'poster.jpg',
      THUMBNAIL,
      'waves.chapters.vtt',
      'waves.mp4',
      'waves.screen.mp4',
      'waves.xml',
    ]);
    assert.match(archive.read('sitemap.xml'), /https:\/\/example.org\/talks\/2009\/tides\//);
    const checked = await cli(archive.inSite(), ['check', '--strict', '2009', '2012', '2020']);
    assert.equal(checked.status, 0, checked.out);
  });

  it('gives away nothing that was cut, and no private name', () => {
    assert.match(everything(), /Barnacles/);
    assertNowhere('swordfish', 'Xylophone', 'confidential', archive.folder, 'camera.mkv');
  });

  itInFullRun('has a spoken word found from the catalogue, and plays from that moment', async (test) => {
    const { time, lastFrame } = await momentOf(test, 'estuary');
    assert.ok(Math.abs(time - 4) < 0.01, `it opens at ${time}`);
    assert.ok(lastFrame >= 150 && lastFrame < 225, `frame ${lastFrame} is of that stretch`);
  });

  it('follows a lecture that is cut further, one that is renamed within, one that comes and one that goes', async (test) => {
    archive.change({
      '2009/tides.xml': tides(5),
      '2012/waves.xml': waves('Breakers'),
      '2020/currents.xml': undefined,
      '2020/ice.xml': plain('Ice'),
      'broken.xml': undefined,
    });
    const before = archive.snapshot();
    const { status, statuses, json } = await archive.publish(['--base-url', 'https://example.org/talks']);
    assert.deepEqual(statuses, { '2009/tides': 'published', '2012/waves': 'updated', '2020/ice': 'published' });
    assert.deepEqual([status, json.removed], [0, ['2020/currents']]);

    assert.deepEqual(
      archive.touchedSince(before).filter((name) => name.startsWith('2012')),
      ['embed.html', 'index.html', 'notes.html', 'oembed.html', 'waves.chapters.vtt', 'waves.xml'].map(
        (name) => `2012/waves/${name}`,
      ),
    );
    assert.equal((await changesOf(archive.inSite('2009/tides/tides.mp4')))[0].number, 125);
    assert.ok(!existsSync(archive.inSite('2020/currents')));
    assert.match(archive.read('index.html'), /2020\/ice\/index.html/);
    assertNowhere('Barnacles', 'Swell', 'Currents<', 'Currents"', '/currents');
    if (isFullRun) assert.ok(Math.abs((await momentOf(test, 'estuary')).time - 1) < 0.01);
  });

  it('is not touched by a run with nothing to do, which needs no ffmpeg', async () => {
    const before = archive.snapshot();
    const { status, json } = await archive.publish(['--base-url', 'https://example.org/talks/'], {
      PATH: archive.folder,
    });
    assert.deepEqual([status, json.summary.unchanged, archive.snapshot()], [0, 3, before]);
  });
});
