// test/stored/site-1 is the `.metacast-site` folder of a site with one lecture, as the first release of `publish` wrote it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { gunzipSync, gzipSync } from 'node:zlib';
import { root } from '../../scripts/lib/run.mjs';
import { lecture, video } from './harness.mjs';
import { archiveWith } from './publishing.mjs';

it('a site of format 1 is brought up to date, and loses only files that its records name', async () => {
  const archive = archiveWith({ 'a.mp4': await video('mp4', { seconds: 2 }), 'talk.xml': lecture('a.mp4', ['1 Sun']) });
  cpSync(join(root, 'test/stored/site-1'), archive.inSite('.metacast-site'), { recursive: true });
  mkdirSync(archive.inSite('talk/images'), { recursive: true });
  const [recorded, foreign] = ['talk/images/1.png', 'talk/images/logo.png'].map(archive.inSite);
  for (const file of [recorded, foreign]) writeFileSync(file, '');

  const { status, statuses } = await archive.publish();
  assert.deepEqual([status, statuses], [0, { talk: 'published' }]);
  assert.deepEqual([recorded, foreign].map(existsSync), [false, true]);
  assert.match(archive.read('talk/talk.xml'), /Sun/);
});

it('a site of an earlier release gets a new search index and the files of oEmbed, and keeps its videos', async () => {
  const archive = archiveWith({
    'a.mp4': await video('mp4', { seconds: 2 }),
    'talk.xml': lecture('a.mp4', ['1 Straße']),
  });
  await archive.publish();
  const fragments = archive.inSite('metacast-search/pagefind/fragment');
  const fragmentFiles = () => readdirSync(fragments).map((name) => join(fragments, name));
  // Another release stamps each part differently, and its index has other terms.
  const parts = archive.inSite('.metacast-site/parts');
  for (const file of readdirSync(parts).map((name) => join(parts, name))) {
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), stamp: 'earlier' }));
  }
  for (const file of fragmentFiles()) writeFileSync(file, gzipSync('straße'));
  const before = archive.snapshot();

  assert.equal((await archive.publish(['--base-url', 'https://example.org'])).status, 0);
  assert.match(archive.read('talk/oembed.json'), /example.org\/talk\/oembed.html/);
  assert.match(
    fragmentFiles()
      .map((file) => gunzipSync(readFileSync(file)))
      .join(),
    /\bstrasse\b/,
  );
  const videos = Object.keys(before).filter((name) => name.endsWith('.mp4'));
  assert.equal(videos.length, 1);
  assert.equal(archive.snapshot()[videos[0]], before[videos[0]]);
});
