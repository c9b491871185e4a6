// A host lets browsers keep all but the pages. After a new cut, the viewer must still get the new lecture.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fileIn, listen, requestPath, sendFile } from '../../scripts/lib/http.mjs';
import { openTab, untilPlayer } from '../pages/harness.mjs';
import { inFullRun } from '../support/tier.mjs';
import { attachments, image, lecture, video } from './harness.mjs';
import { archiveWith } from './publishing.mjs';

const talk = (...more) => lecture('a.mp4', ['0 Moon 1.png', ...more], attachments('subtitles/en.vtt', 'notes.txt'));
const OF_THE_LECTURE = /^\/talk\/(?!index.html)/;

for (const flags of [['--hls'], ...inFullRun([])]) {
  it(`a changed file is asked for under a new address, and the viewer's place is kept (${flags})`, async (test) => {
    const archive = archiveWith({
      'talk.xml': talk(),
      'a.mp4': await video('mp4', { seconds: 12, width: 160, sound: false }),
      '1.png': await image('old'),
      'notes.txt': 'notes',
      'subtitles/en.vtt': 'WEBVTT\n\n00:01.000 --> 00:02.000\nEbb\n\n00:09.000 --> 00:10.000\nSwordfish\n',
    });
    const { origin, close } = await listen((request, response) => {
      const file = fileIn(archive.inSite(), requestPath(request));
      if (!file) return response.writeHead(404).end();
      sendFile(file, request, response, {
        headers: { 'cache-control': file.endsWith('.html') ? 'no-cache' : 'max-age=86400' },
      });
    });
    test.after(close);
    const page = await openTab(test);
    let asked;
    page.on('request', (request) => asked.add(request.url().replace(origin, '')));

    /** The addresses that the lecture's page asks for or links to. */
    async function visit() {
      await archive.publish(flags);
      asked = new Set();
      const captions = page.waitForResponse((response) => response.url().includes('.vtt'));
      const slide = page.waitForResponse((response) => response.url().includes('.png'));
      await page.goto(`${origin}/talk/index.html`);
      await untilPlayer(page, (player) => player.readyState > 1);
      await (
        await page.waitForSelector('metacast-player >>> .captions-switch')
      ).evaluate((button) => {
        if (button.getAttribute('aria-pressed') !== 'true') button.click();
      });
      await Promise.all([captions, slide]);
      const downloads = await page.$$eval('.extras a', (links) =>
        links.map(({ pathname, search }) => pathname + search),
      );
      for (const address of downloads) if (!address.endsWith('.html')) asked.add(address);
      // A viewer who comes back sees the frame at their place, so the poster is named but not fetched.
      asked.add(
        (await page.$eval('metacast-player', ({ poster }) => new URL(poster, location).href)).replace(origin, ''),
      );
      return [...asked].filter((address) => OF_THE_LECTURE.test(address));
    }
    const player = (read) => page.$eval('metacast-player', read);

    const before = await visit();
    await player(
      (player) => new Promise((resolve) => (player.addEventListener('seeked', resolve), (player.currentTime = 3))),
    );
    archive.change({ 'talk.xml': talk('8 stop'), '1.png': await image('new') });
    const after = await visit();

    assert.deepEqual(
      await player(({ duration, currentTime }) => [Math.round(duration), Math.round(currentTime)]),
      [8, 3],
    );
    assert.deepEqual(
      after.filter((address) => before.includes(address)),
      [],
    );
    const kinds = new Set(after.map((address) => /\.(\w+)\?rev=\w+$/.exec(address)?.[1]));
    assert.deepEqual(
      [...kinds].sort(),
      ['jpg', 'png', 'txt', 'vtt', 'xml', ...(flags.length ? ['m3u8', 'ts'] : ['mp4'])].sort(),
    );
  });
}
