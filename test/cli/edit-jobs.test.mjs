// The long work of `edit`'s server: making a lecture, matching a deck and exporting, and the guards on each.
import assert from 'node:assert/strict';
import { appendFileSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { putExportInPlace } from '../../dist/lib/cli/edit/jobs/export-folder.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { DECK, inTurn, recording } from '../create/harness.mjs';
import { eventually } from '../editor/user.mjs';
import { askAt, DOCUMENT, editing, heldFfmpeg } from './editing.mjs';
import { attachments, contentsOf, filesIn, folderWith, lecture, media, video } from './harness.mjs';

const POSIX = { skip: process.platform === 'win32' };
const SRT = '1\n00:00:01,000 --> 00:00:03,000\nGood morning\n';
const SLIDES = await recording(inTurn(1, 2, 4));
const SHORT = await video('mp4', { seconds: 4 });

const inTalk = (files) =>
  folderWith(Object.fromEntries(Object.entries(files).map(([name, content]) => [`talk/${name}`, content])));
const assertGone = (processId) => assert.throws(() => process.kill(processId, 0), { code: 'ESRCH' });

describe('edit VIDEO', () => {
  it('makes the document with the deck and captions of its name, and opens that the next time, on one port', async (test) => {
    const folder = inTalk({ 'talk.mp4': SLIDES, 'talk.pdf': DECK, 'talk.srt': SRT });
    const first = await editing(test, folder, { name: 'talk.mp4' });
    const { state, files, result } = await first.ended();
    assert.deepEqual([state, files], ['done', ['talk.mp4', 'talk.pdf', 'talk.srt']]);
    assert.match(result.report[0], /^Matched 3 showings/);
    assert.doesNotMatch(result.report.join('\n'), /"edit"|--\w|\/talk/);
    const { title, captions } = parseMetaCast(first.read('talk.xml'));
    assert.deepEqual([title, captions[0].path], ['Tides', 'talk.srt']);
    assert.equal((await first.post('create')).status, 409);
    await (first.child.kill('SIGINT'), first.closed);

    for (const name of ['talk.mp4', 'talk.xml']) {
      const { url, job, child, closed } = await editing(test, folder, { name });
      assert.deepEqual([url.port, await job()], [first.url.port, null]);
      await (child.kill('SIGINT'), closed);
    }
  });

  it('takes sound alone, and leaves the pages to be placed in the editor', async (test) => {
    const folder = inTalk({ 'talk.m4a': await media('sound.m4a'), 'talk.pdf': DECK });
    const { result } = await (await editing(test, folder, { name: 'talk.m4a' })).ended();
    assert.match(result.report.join('\n'), /6 pages can be placed in the Slides tab, from talk-slides\./);
  });

  it('tells of a failure in the terminal too, and keeps it until there is a lecture', async (test) => {
    const folder = inTalk({ 'talk.mp4': SLIDES, 'talk.pdf': 'broken' });
    const { ended, post, child } = await editing(test, folder, { name: 'talk.mp4' });
    const { id, message } = await ended();
    assert.match(message, /^talk\.pdf could not be read as a PDF/);
    assert.equal(JSON.parse((await post(`dismiss?id=${id}`)).text).state, 'failed');
    assert.equal((await post('export?document=talk.xml')).status, 409);
    await post('create?without=talk.pdf');
    assert.doesNotMatch((await ended()).result.report.join('\n'), /"edit"|--\w/);
    const said = text(child.stderr);
    child.kill('SIGINT');
    assert.match(await said, /The lecture was not made\. talk\.pdf could not be read/);
  });

  it('leaves no file and no ffmpeg when it is interrupted', POSIX, async (test) => {
    const ffmpeg = heldFfmpeg('rawvideo');
    ffmpeg.hold();
    const folder = inTalk({ 'talk.mp4': SLIDES });
    const { child, closed, path } = await editing(test, folder, { name: 'talk.mp4', env: ffmpeg.env });
    const processId = await ffmpeg.reached();
    child.kill('SIGINT');
    assert.deepEqual([(await closed)[0], readdirSync(path(''))], [0, ['talk.mp4']]);
    assertGone(processId);
  });
});

describe('a deck', () => {
  it('is matched from an upload of any name, of which only the new images stay', async (test) => {
    const folder = inTalk({ 'talk.xml': DOCUMENT, 'talk.mp4': SLIDES });
    const { post, ended, read } = await editing(test, folder);
    await post('deck?video=talk.mp4&name=../../../deck.pdf', { body: DECK });
    const images = (await ended()).result.items.map(({ image }) => image);
    assert.deepEqual(
      images,
      [1, 2, 4].map((page) => `talk-slides/page-00${page}.png`),
    );
    assert.deepEqual(
      filesIn(folder),
      [...images, 'talk.mp4', 'talk.xml'].map((name) => `talk/${name}`),
    );
    assert.equal(read('talk.xml'), DOCUMENT);
  });

  it('leaves nothing when its upload breaks off', async (test) => {
    const { url, job, ended, path } = await editing(test, inTalk({ 'talk.xml': DOCUMENT, 'talk.mp4': '' }));
    const upload = request(`${url}jobs/deck?video=talk.mp4&name=a.pdf`, {
      method: 'POST',
      headers: { 'content-length': 100 },
    });
    upload.on('error', () => {}).write('half of it'.repeat(5));
    await eventually(async () => (await job())?.share, 0.5);
    upload.destroy();
    assert.match((await ended()).message, /did not arrive whole/);
    assert.deepEqual(readdirSync(path('')), ['talk.mp4', 'talk.xml']);
  });
});

describe('the jobs', () => {
  it('start for no other page, and on no file that is hidden, outside, too large or of another kind', async (test) => {
    const folder = folderWith({
      ...{ 'talk/talk.xml': DOCUMENT, 'talk/talk.mp4': '', 'talk/a.pdf': '', 'talk/a.m3u8': '' },
      ...{ 'talk/other.xml': DOCUMENT, 'talk/.a.pdf': '', 'out.pdf': '', 'out.mp4': '', 'out.xml': DOCUMENT },
    });
    symlinkSync('../out.pdf', join(folder, 'talk/link.pdf'));
    symlinkSync('../out.xml', join(folder, 'talk/talk-2.0.xml'));
    const { url, ask, post, job } = await editing(test, folder);
    const actions = ['create', 'deck?video=talk.mp4&path=a.pdf', 'export?document=talk.xml', 'cancel', 'dismiss'];
    for (const stranger of [
      { prefix: `/${'0'.repeat(32)}/` },
      { headers: { host: `site.example:${url.port}` } },
      { headers: { origin: 'https://site.example' } },
      { headers: { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'document' } },
    ]) {
      for (const action of actions) assert.equal((await post(action, stranger)).status, 403, action);
    }
    assert.equal((await ask('jobs/', { headers: { 'sec-fetch-site': 'same-site' } })).status, 403);
    for (const action of actions) assert.equal((await ask(`jobs/${action}`)).status, 405, action);

    for (const [action, status, options] of [
      ...['../out.pdf', '.a.pdf', 'link.pdf', `${folder}/out.pdf`].map((path) => [
        `deck?video=talk.mp4&path=${path}`,
        404,
      ]),
      ['deck?video=../out.mp4&path=a.pdf', 404],
      ['deck?video=talk.mp4&screen=../out.mp4&path=a.pdf', 404],
      ['deck?video=a.m3u8&path=a.pdf', 415],
      ['deck?video=talk.mp4&name=a.html', 415, { body: 'x' }],
      ['deck?video=talk.mp4&name=a.pdf', 411],
      ['deck?video=talk.mp4&name=a.pdf', 413, { headers: { 'content-length': 501e6 } }],
      ...['other.xml', '../out.xml', 'talk-2.0.xml', ''].map((name) => [`export?document=${name}`, 403]),
      ['constructor', 404],
    ]) {
      assert.equal((await post(action, options)).status, status, action);
    }
    assert.equal(await job(), null);
  });
});

describe('an export', () => {
  it('is served to be read, under another origin and secret, and only its own pages run scripts', async (test) => {
    const document = lecture('talk.mp4', [], attachments('a.html'));
    const folder = inTalk({ 'talk.xml': document, 'talk.mp4': SHORT, 'a.html': '<script></script>' });
    const { url, ask, put, post, ended, job, path } = await editing(test, folder);
    await post('export?document=talk.xml');
    const { result } = await ended();
    assert.deepEqual([result.folder, result.review.map(({ code }) => code)], [path('talk-page'), ['active-content']]);
    assert.deepEqual(JSON.parse((await ask('files/')).text), ['a.html', 'talk.mp4', 'talk.xml']);

    const page = new URL(result.url);
    assert.ok(page.hostname === '127.0.0.1' && page.port !== url.port && page.pathname !== url.pathname);
    const policyOf = async (name) => (await askAt(page, name)).headers['content-security-policy'];
    assert.doesNotMatch(await policyOf(''), /sandbox/);
    assert.match(await policyOf('downloads/a.html'), /sandbox/);
    for (const [name, status, options] of [
      ['downloads/a.html', 200],
      ['talk.mp4', 206, { headers: { range: 'bytes=0-9' } }],
      ['../a.html', 404],
      ['%2e%2e/a.html', 404],
      ['.metacast-export.json', 404],
      ['talk.xml', 405, { method: 'PUT', body: 'x' }],
      ['', 403, { prefix: url.pathname }],
      ['', 403, { headers: { origin: 'https://site.example' } }],
    ]) {
      assert.equal((await askAt(page, name, options)).status, status, name);
    }
    assert.equal((await ask('files/talk.xml', { headers: { origin: page.origin } })).status, 403);

    await put('talk.xml', DOCUMENT, { 'if-match': (await ask('files/talk.xml')).etag });
    assert.deepEqual([result.isOutdated, (await job()).result.isOutdated], [undefined, true]);
  });

  it('runs alone, and keeps the earlier one when it is cancelled or `edit` stops', POSIX, async (test) => {
    const ffmpeg = heldFfmpeg('libx264');
    const folder = inTalk({ 'talk.xml': DOCUMENT, 'talk.mp4': SHORT });
    const { post, ended, child, closed, path } = await editing(test, folder, { env: ffmpeg.env });
    await post('export?document=talk.xml');
    await ended();
    const before = contentsOf(folder);
    for (const stop of [(id) => post(`cancel?id=${id}`), () => (child.kill('SIGINT'), closed)]) {
      ffmpeg.hold();
      const { id } = JSON.parse((await post('export?document=talk.xml')).text);
      const processId = await ffmpeg.reached();
      assert.equal((await post('export?document=talk.xml')).status, 409);
      await stop(id);
      assertGone(processId);
      assert.deepEqual(contentsOf(folder), before);
      assert.deepEqual(readdirSync(path('')), ['talk-page', 'talk.mp4', 'talk.xml']);
    }
  });

  it('names the edit point that forbids it', async (test) => {
    const document = lecture('talk.mp4', ['<item edit-point="end"><timecode>00:00:02</timecode></item>']);
    const { post, ended, path } = await editing(test, inTalk({ 'talk.xml': document, 'talk.mp4': SHORT }));
    await post('export?document=talk.xml');
    const { state, causes } = await ended();
    assert.deepEqual([state, causes[0].line, existsSync(path('talk-page'))], ['failed', 3, false]);
  });

  it('replaces an untouched export of its document, and nothing else', async () => {
    const exportInto = async (folder, name = 'talk.xml') => {
      const scratch = folderWith({ 'page/index.html': 'new', 'page/images/1.png': '' });
      return (await putExportInPlace(join(scratch, 'page'), scratch, { folder, name })).folder.slice(folder.length + 1);
    };
    const write = (name) => (page) => writeFileSync(join(page, name), 'mine');
    for (const [meanwhile, expected, name] of [
      [() => {}, 'talk-page'],
      [write('.DS_Store'), 'talk-page'],
      [write('images/mine.png'), 'talk-page-2'],
      [write('.htaccess'), 'talk-page-2'],
      [write('.metacast-export.json'), 'talk-page-2'],
      [(page) => appendFileSync(join(page, 'index.html'), 'mine'), 'talk-page-2'],
      [() => {}, 'talk-page-2', 'talk.json'],
    ]) {
      const folder = folderWith({});
      meanwhile(join(folder, await exportInto(folder)));
      const before = contentsOf(join(folder, 'talk-page'));
      assert.deepEqual([await exportInto(folder, name), await exportInto(folder, name)], [expected, expected]);
      if (expected !== 'talk-page') assert.deepEqual(contentsOf(join(folder, 'talk-page')), before);
    }

    const folder = folderWith({ 'talk-page': 'a file' });
    symlinkSync(folderWith({}), join(folder, 'talk-page-2'));
    mkdirSync(join(folder, 'talk-page-3'));
    assert.equal(await exportInto(folder), 'talk-page-3');
  });
});
