// A long video gets a small index and checkpoints, from `export` and from `publish`.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { writeCheckpoint } from '../../dist/lib/format/mp4-index/checkpoints.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { open } from '../mp4/harness.mjs';
import { cachedMedia } from '../support/media.mjs';
import { allBoxes, parseBoxes } from '../support/mp4-bytes.js';
import { itInFullRun } from '../support/tier.mjs';
import { exported } from './exporting.mjs';
import { lecture } from './harness.mjs';
import { archiveWith } from './publishing.mjs';

const MINUTES = 10;
const FPS = 60;
const RECIPE = [
  ['-f', 'lavfi', '-i', `testsrc=size=32x32:rate=${FPS}`, '-f', 'lavfi', '-i', 'anullsrc=r=48000:cl=mono'],
  ['-t', MINUTES * 60 + 5, '-pix_fmt', 'yuv420p', '-preset', 'superfast', '-g', 120, '-bf', 3, '-aac_coder', 'fast'],
];
const folder = await cachedMedia([RECIPE], (draft) => ffmpeg([...RECIPE, join(draft, 'long.mp4')]));
const files = (title) => ({
  'talk.xml': lecture('a.mp4', [`1 ${title}`]),
  'a.mp4': readFileSync(join(folder, 'long.mp4')),
});

/** The document has a checkpoint for each minute, which is the one that the player would make of its video. */
async function assertCheckpoints(path) {
  const { checkpoints: stated } = parseMetaCast(readFileSync(path('talk.xml'))).videos[0];
  const bytes = readFileSync(path('talk.mp4'));
  const ofPicture = stated.split(' ').filter((word) => word.startsWith('v.'));
  assert.equal(ofPicture.length, MINUTES);
  const chunkCounts = allBoxes(parseBoxes(bytes)).flatMap(({ type, content }) =>
    type === 'stco' ? content.readUInt32BE(4) : [],
  );
  assert.ok(Math.max(...chunkCounts) < MINUTES * 60 * 2.1, 'a chunk holds half a second');

  const { picture } = (await open(bytes)).movie;
  for (const [index, word] of ofPicture.entries()) {
    const sample = await picture.table.indexAt((index + 1) * 60 + picture.table.shift);
    assert.equal(word, await writeCheckpoint(picture, sample, ''));
  }
  return stated;
}

it('`publish` writes checkpoints, also for the videos that a site has from before there were any', async () => {
  const archive = archiveWith(files('Moon'));
  const path = (name) => archive.inSite(`talk/${name}`);
  await archive.publish();
  const first = await assertCheckpoints(path);

  const parts = archive.inSite('.metacast-site/parts');
  for (const record of readdirSync(parts).map((name) => join(parts, name))) {
    writeFileSync(record, readFileSync(record, 'utf8').replace(/,"(checkpoints|revision)":"[^"]*"/g, ''));
  }
  archive.change({ 'talk.xml': files('Sun')['talk.xml'] });
  assert.deepEqual((await archive.publish([], { PATH: archive.folder })).statuses, { talk: 'updated' });
  assert.equal(await assertCheckpoints(path), first);
});

itInFullRun('`export` writes the checkpoints of its own video, and not those of its source', async () => {
  const { 'talk.xml': document, 'a.mp4': mp4 } = files('Moon');
  const stale = document.replace(/<video(?=[ >])/, '<video checkpoints="v.1.2.3.4.stale"');
  const { path } = await exported({ 'talk.xml': stale, 'a.mp4': mp4 });
  assert.doesNotMatch(await assertCheckpoints(path), /stale/);
});
