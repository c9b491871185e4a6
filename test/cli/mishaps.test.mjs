// The commands on a full disk, and after a kill. nothing-cut.test.mjs meets both at random moments.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { inTurn, recording } from '../create/harness.mjs';
import { inFullRun } from '../support/tier.mjs';
import { cli, filesIn, folderWith, lecture, video, withMishap } from './harness.mjs';
import { archiveWith, everythingIn } from './publishing.mjs';

const mp4 = await video('mp4', { seconds: 2, sound: false });
const POSIX = { skip: process.platform === 'win32', timeout: 300_000 };
const killedAt = (at) => withMishap({ kind: 'kill', at });
const hiddenIn = (folder) => readdirSync(folder).filter((name) => name.startsWith('.'));

describe('publish', POSIX, () => {
  it('takes down what is cut or gone without any free space, and leaves the rest', async () => {
    const archive = archiveWith({
      'a.mp4': mp4,
      'cut.xml': lecture('a.mp4', ['1 Swordfish']),
      'gone.xml': lecture('a.mp4', ['1 Barnacles']),
      'same.xml': lecture('a.mp4'),
    });
    await archive.publish();
    const full = withMishap({ kind: 'full' });
    archive.change({ 'same.xml': lecture('a.mp4', ['1 Moon']) });
    const before = archive.snapshot();
    assert.deepEqual([(await archive.publish([], full)).status, archive.snapshot()], [1, before]);

    archive.change({ 'cut.xml': lecture('a.mp4', ['0.5 stop', '1 Swordfish']), 'gone.xml': undefined });
    const { status, json } = await archive.publish([], full);
    assert.deepEqual(
      [status, json.lectures.map(({ path, oldVersion }) => [path, oldVersion]), json.removed],
      [1, [['cut', 'removed']], ['gone']],
    );
    assert.match(json.error.message, /no space left/);
    assert.deepEqual(
      json.warnings.map(({ code }) => code),
      ['catalogue-removed'],
    );
    assert.deepEqual(['cut', 'gone', 'same/same.mp4'].map(archive.inSite).map(existsSync), [false, false, true]);
    assert.doesNotMatch(everythingIn(archive.inSite()), /swordfish|barnacles/i);
  });

  it('ends with the list to look at once, even if the run that made the lecture was killed', async () => {
    const archive = archiveWith({ 'a.mp4': mp4, 'talk.xml': lecture('a.mp4', ['0 Moon', '1 start hidden']) });
    await archive.publish([], withMishap({ kind: 'kill', at: /^renameSync .*site.categories.html$/, after: 1 }));
    const { statuses, json, err } = await archive.publish();
    const message = 'The chapter "Moon" begins in a cut, and is published with its title at 0:00.';
    const warning = { code: 'chapter-in-cut', message, line: 3 };
    assert.deepEqual([statuses, json.lectures[0].warnings], [{ talk: 'unchanged' }, [warning]]);
    assert.deepEqual(json.review, [{ document: join('archive', 'talk.xml'), path: 'talk', ...warning }]);
    assert.match(err, /\nLook at these before you upload:\n.*talk.xml:3: warning: The chapter.*\n$/);
    assert.equal(err.match(/chapter-in-cut/g).length, 1);
    assert.deepEqual((await archive.publish()).json.review, []);
  });
});

describe('export', POSIX, () => {
  const ARGUMENTS = ['export', 'talk.xml', '-o', 'out'];

  for (const at of [/^rename .*index.html$/, ...inFullRun(/^rename .*out.talk.mp4$/, /^spawn ffmpeg/)]) {
    it(`goes on after a kill at ${at}, which left no page without its video`, async () => {
      const folder = folderWith({ 'a.mp4': mp4, 'talk.xml': lecture('a.mp4') });
      const out = join(folder, 'out');
      assert.equal((await cli(folder, ARGUMENTS, killedAt(at))).status, null);
      const left = readdirSync(out);
      assert.ok(left.includes('talk.mp4') || !left.some((name) => name.endsWith('.html')), left.join());
      const { status, err } = await cli(folder, ARGUMENTS);
      assert.deepEqual([status, hiddenIn(out), existsSync(join(out, 'index.html'))], [0, [], true], err);
    });
  }
});

describe('create', POSIX, () => {
  const killedBeforeItsDocument = async () => {
    const folder = folderWith({ 'talk.mp4': await recording(inTurn(1, 2)) });
    assert.equal((await cli(folder, ['create', 'talk.mp4'], killedAt(/^copyFile .*talk.xml$/))).status, null);
    assert.deepEqual([hiddenIn(folder).length, filesIn(join(folder, 'talk-slides')).length], [1, 2]);
    return folder;
  };

  it('goes on after a kill between its slides and its document', async () => {
    const folder = await killedBeforeItsDocument();
    const { status, err } = await cli(folder, ['create', 'talk.mp4']);
    assert.deepEqual([status, readdirSync(folder)], [0, ['talk-slides', 'talk.mp4', 'talk.xml']], err);
  });

  it('leaves a folder that someone has put in the place of those slides', async () => {
    const folder = await killedBeforeItsDocument();
    const slides = join(folder, 'talk-slides');
    rmSync(slides, { recursive: true });
    mkdirSync(slides);
    writeFileSync(join(slides, 'mine.png'), '');
    assert.match((await cli(folder, ['create', 'talk.mp4'])).err, /talk-slides exists/);
    assert.deepEqual([hiddenIn(folder), filesIn(slides)], [[], ['mine.png']]);
  });
});
