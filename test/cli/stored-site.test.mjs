// test/stored/site-1 is the `.metacast-site` folder of a site with one lecture, as the first release of `publish` wrote it.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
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
