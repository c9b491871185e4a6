import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import yauzl from 'yauzl';
import { serveFolder } from '../../scripts/check-package/site.mjs';
import { seeItPlay } from '../../scripts/check-package/viewer.mjs';
import { root } from '../../scripts/lib/run.mjs';
import { folderWith } from '../cli/harness.mjs';
import { openTab } from './harness.mjs';

const zip = await yauzl.openPromise(join(root, 'dist/player.zip'));
const files = {};
for await (const entry of zip.eachEntry()) files[entry.fileName] = await buffer(await zip.openReadStreamPromise(entry));
const folder = join(folderWith(files), 'player');

/** Plays the lecture at this address, and resolves with the player's `src`. */
async function play(test, url) {
  const page = await openTab(test);
  await page.goto(url);
  const player = await seeItPlay({ page, faults: [] });
  return player.evaluate((player) => player.getAttribute('src'));
}

describe('player.zip', () => {
  it("has all of the player's files", () => {
    const playerFilesIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('metacast-player'));
    assert.deepEqual(playerFilesIn(folder), playerFilesIn(join(root, 'dist')));
  });

  it('plays from disk', async (test) => {
    assert.equal(await play(test, pathToFileURL(join(folder, 'index.html')).href), null);
  });

  it('plays lecture.xml from a server', async (test) => {
    const { origin, close } = await serveFolder(folder);
    test.after(close);
    assert.equal(await play(test, origin), 'lecture.xml');
  });

  it('has the two lines and the document that the README shows', () => {
    const readme = readFileSync(join(root, 'README.md'), 'utf8');
    const block = (language) => readme.split(`\`\`\`${language}\n`)[1].split('```')[0];
    assert.ok(String(files['player/index.html']).includes(block('html')));
    assert.equal(String(files['player/lecture.xml']), block('xml'));
  });
});
