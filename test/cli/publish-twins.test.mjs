// What the documents of an archive mean for each other: twins, shared sources, and a folder that becomes a link.
import assert from 'node:assert/strict';
import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { findLectures } from '../../dist/lib/cli/publish/find-lectures.js';
import { Records } from '../../dist/lib/cli/publish/records.js';
import { lectureStamps, UNCUT } from '../../dist/lib/cli/publish/stamps.js';
import { Twins } from '../../dist/lib/cli/publish/twins.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { exported } from './exporting.mjs';
import { attachments, lecture, video } from './harness.mjs';
import { archiveWith } from './publishing.mjs';

const mp4 = await video('mp4', { seconds: 2, sound: false });
const CUT = lecture('a.mp4', ['1 start hidden']);
const json = (title = 'Tides', filename = 'a.mp4') => JSON.stringify({ version: '2.1', title, videos: [{ filename }] });

/** Runs only the step that gives documents their addresses. `after(changes)` tells what becomes of each. */
function addressing(records = []) {
  const archive = archiveWith({});
  const site = new Records(archive.inSite());
  for (const { path, edit } of records) site.set({ name: path, folder: path, files: [], edit });
  const short = (text) => text.replaceAll(archive.inArchive('/'), '');
  return async function after(changes) {
    archive.change(changes);
    const twins = new Twins(site);
    const { lectures, skipped, refused } = await twins.settle(
      await findLectures(archive.inArchive(''), archive.inSite()),
    );
    twins.save();
    return [
      ...lectures.map(({ path, file }) => `${path}/ from ${file}`),
      ...skipped.map(({ file, reason }) => `skipped ${file}: ${reason}`),
      ...refused.map(({ file, reason }) => `refused ${file}: ${reason}`),
    ].map(short);
  };
}

const orphan = (file, gone) =>
  `skipped ${file}: a twin of ${gone}, which is gone. It may lack the cuts; to publish it all the same, look it over with "edit" and save it`;

describe('a twin that was once skipped', () => {
  const SKIPPED = ['talk/ from talk.xml', 'skipped talk.json: another form of talk.xml'];

  it('stays skipped whatever becomes of the XML, until it is saved from the editor', async () => {
    const after = addressing();
    assert.deepEqual(await after({ 'talk.xml': CUT, 'talk.json': json() }), SKIPPED);
    assert.deepEqual(await after({ 'talk.xml': CUT.replace('Tides', 'Waves').replace('a.mp4', 'b.mp4') }), SKIPPED);
    assert.deepEqual(await after({ 'talk.xml': CUT.slice(0, -5) }), SKIPPED);
    assert.deepEqual((await after({ 'talk.xml': '' })).slice(1), [orphan('talk.json', 'talk.xml')]);
    assert.deepEqual(await after({ 'talk.xml': undefined }), [orphan('talk.json', 'talk.xml')]);
    assert.deepEqual(await after({ 'talk.json': json('Waves') }), [orphan('talk.json', 'talk.xml')]);
    assert.equal((await after({ 'talk-2.0.xml': lecture('a.mp4') }))[0], 'talk/ from talk-2.0.xml');
  });

  it('may be given the name of the document that is gone, if it is XML too', async () => {
    const after = addressing();
    await after({ 'talk.xml': CUT, 'talk.metacast': lecture('a.mp4') });
    assert.match((await after({ 'talk.xml': undefined }))[0], /^skipped talk.metacast: .* give it that name$/);
    const renamed = { 'talk.metacast': undefined, 'talk.xml': lecture('a.mp4') };
    assert.deepEqual(await after(renamed), ['talk/ from talk.xml']);
  });

  it('is known again when its folder is renamed', async () => {
    const after = addressing();
    await after({ 'x/talk.xml': CUT, 'x/talk.json': json() });
    const moved = { 'x/talk.xml': undefined, 'x/talk.json': undefined, 'y/talk.json': json() };
    assert.deepEqual(await after(moved), [orphan(join('y', 'talk.json'), 'talk.xml')]);
  });

  it('is not to be renamed where it names the same video', async () => {
    const [, same] = await addressing()({ 'talk.xml': CUT, 'talk.json': json('Waves') });
    const [, other] = await addressing()({ 'talk.xml': CUT, 'talk.json': json('Waves', 'b.mp4') });
    assert.match(same, /^refused .* may lack its cuts. Take it out of the archive.$/);
    assert.match(other, /^refused .* If it is another lecture, rename one.$/);
  });

  it('is known on a site of the first release by the cuts that it has lost', async () => {
    const onSiteWith = (edit) => addressing([{ path: 'talk', edit }])({ 'talk.json': json() });
    assert.deepEqual(await onSiteWith('of some cuts'), [orphan('talk.json', 'talk.xml')]);
    assert.deepEqual(await onSiteWith(UNCUT), ['talk/ from talk.json']);
    assert.equal((await lectureStamps(parseMetaCast(json()), 'talk.json', {})).edit, UNCUT);
  });

  it('does not keep its lecture up', async () => {
    const archive = archiveWith({ 'a.mp4': mp4, 'talk.xml': CUT, 'talk.json': json() });
    await archive.publish();
    archive.change({ 'talk.xml': undefined });
    const { status, json: outcome } = await archive.publish();
    assert.deepEqual([status, outcome.removed, existsSync(archive.inSite('talk'))], [0, ['talk'], false]);
    assert.match(outcome.skipped[0].reason, /a twin of talk.xml, which is gone/);
  });
});

describe("the editor's copy", () => {
  const BOTH = { 'talk.json': json('Old title'), 'talk-2.0.xml': CUT };
  const SKIPPED = ['talk/ from talk-2.0.xml', 'skipped talk.json: another form of talk-2.0.xml'];

  it("is published at its original's address, which never falls back to the original", async () => {
    const after = addressing();
    assert.deepEqual(await after({ 'talk.json': json() }), ['talk/ from talk.json']);
    assert.deepEqual(await after(BOTH), SKIPPED);
    assert.deepEqual(await after({ 'talk.json': undefined }), ['talk/ from talk-2.0.xml']);
    assert.deepEqual(await after({ 'talk.json': json(), 'talk-2.0.xml': undefined }), [
      orphan('talk.json', 'talk-2.0.xml'),
    ]);
  });

  it('may be renamed to take the place of the original', async () => {
    const after = addressing();
    await after({ 'talk.xml': lecture('a.mp4', ['1 Moon']), 'talk-2.0.xml': CUT });
    assert.deepEqual(await after({ 'talk.xml': CUT, 'talk-2.0.xml': undefined }), ['talk/ from talk.xml']);
    assert.deepEqual(await after({ 'talk.xml': lecture('a.mp4') }), ['talk/ from talk.xml']);
  });

  it('also keeps an address of its own that the site has had', async () => {
    const after = addressing([{ path: 'talk' }, { path: 'talk-2.0' }]);
    assert.deepEqual(await after(BOTH), [SKIPPED[0], 'talk-2.0/ from talk-2.0.xml', SKIPPED[1]]);
  });

  it('is told from a lecture that is only named like one', async () => {
    const after = addressing();
    const APART = ['web/ from web.xml', 'web-2.0/ from web-2.0.xml'];
    assert.deepEqual(await after({ 'web.xml': CUT, 'web-2.0.xml': lecture('b.mp4') }), APART);
    assert.deepEqual(await after({ 'web.xml': CUT.slice(0, -5) }), APART);
  });

  it('is not taken for one for good because it once could not be read', async () => {
    const after = addressing();
    const torn = await after({ 'web.xml': CUT, 'web-2.0.xml': lecture('b.mp4').slice(0, -5) });
    assert.equal(torn[0], 'web/ from web-2.0.xml');
    assert.equal((await after({ 'web-2.0.xml': lecture('b.mp4') }))[0], 'web/ from web.xml');
  });

  it('is listed when its original gets a cut that it lacks', async () => {
    const archive = archiveWith({ 'a.mp4': mp4, 'talk.xml': lecture('a.mp4'), 'talk-2.0.xml': lecture('a.mp4') });
    await archive.publish();
    archive.change({ 'talk.xml': CUT });
    const [{ code, message }] = (await archive.publish()).json.review;
    assert.deepEqual([code, /talk.xml cuts/.test(message)], ['uncut-recording', true]);
  });

  it('is named when the original is exported', async () => {
    const { err } = await exported({ 'talk.xml': lecture('a.mp4'), 'talk-2.0.xml': CUT, 'a.mp4': mp4 });
    assert.match(err, /before you upload:\n.*has saved this lecture as talk-2.0.xml.*\[newer-copy]/);
  });
});

it("another lecture's source stays kept back when its document is deleted, until it is renamed or no longer cut", async () => {
  const offering = (name) => lecture('own.mp4', [], attachments(name));
  const archive = archiveWith({
    'own.mp4': await video('mp4', { seconds: 1, sound: false }),
    'offer.xml': offering('a.mp4'),
    'a.mp4': mp4,
    'talk.xml': CUT,
  });
  const offeredAfter = async (changes) => {
    archive.change(changes);
    await archive.publish();
    return existsSync(archive.inSite('offer/downloads'));
  };
  assert.equal(await offeredAfter({}), false);
  assert.equal(await offeredAfter({ 'talk.xml': undefined, 'talk.json': json() }), false);
  assert.equal(await offeredAfter({ 'talk.xml': lecture('a.mp4') }), true);
  assert.equal(await offeredAfter({ 'talk.xml': undefined }), false);
  assert.equal(await offeredAfter({ 'b.mp4': mp4, 'offer.xml': offering('b.mp4') }), true);
});

it('a lecture that fails stays up unless it offers what must now be kept back', async () => {
  const archive = archiveWith({
    'own.mp4': await video('mp4', { seconds: 1, sound: false }),
    'offer.xml': lecture('own.mp4', [], attachments('a.mp4', '.env')),
    '.env': 'KEY=1',
    'a.mp4': mp4,
  });
  const oldVersionAfter = async (changes) => {
    archive.change(changes);
    return (await archive.publish()).json.lectures[0].oldVersion;
  };
  await archive.publish();
  assert.equal(await oldVersionAfter({ 'own.mp4': undefined }), 'kept');
  assert.equal(await oldVersionAfter({ 'talk.xml': CUT }), 'removed');
});

it('a folder that becomes a link stays up, even while the link leads nowhere; a new link is only named', async () => {
  const archive = archiveWith({
    '2009/a.mp4': mp4,
    '2009/talk.xml': lecture('a.mp4'),
    'other.xml': lecture('a.mp4'),
    'a.mp4': mp4,
  });
  await archive.publish();
  const elsewhere = join(archive.folder, 'disk');
  renameSync(archive.inArchive('2009'), elsewhere);
  for (const name of ['2009', 'latest']) symlinkSync(elsewhere, archive.inArchive(name));
  symlinkSync(elsewhere, join(elsewhere, 'loop'));

  const followed = await archive.publish();
  assert.deepEqual([followed.status, followed.statuses], [0, { '2009/talk': 'unchanged', other: 'unchanged' }]);
  assert.deepEqual(
    followed.json.skipped,
    ['2009/loop', 'latest'].map((name) => ({
      file: join('archive', name),
      reason: 'a link to a folder, which is not followed',
    })),
  );

  rmSync(elsewhere, { recursive: true });
  const { status, statuses } = await archive.publish();
  assert.deepEqual([status, statuses[2009], existsSync(archive.inSite('2009/talk/talk.mp4'))], [1, 'failed', true]);
});
