// What `edit` serves and saves, and for whom.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, lstatSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { scratchFileBeside } from '../../dist/lib/cli/edit/scratch-files.js';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { openTab } from '../pages/harness.mjs';
import { DOCUMENT, editing } from './editing.mjs';
import { cli, filesIn, folderWith, serve, withMishap } from './harness.mjs';

describe('edit', () => {
  it('prints a loopback address whose page has the document in the editor, and stops on an interrupt', async (test) => {
    const name = 'a "b" #1 é%.xml';
    const { url, ask, child, closed } = await editing(test, folderWith({ [`talk/${name}`]: '<metacast><title>' }), {
      name,
    });
    assert.match(url.href, /^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
    const [, source] = /<metacast-editor src="(.*?)" save-to="server">/.exec((await ask('')).text);
    assert.equal((await ask(source)).text, '<metacast><title>');
    assert.match((await ask('metacast-player-hls.js')).headers['content-type'], /^text\/javascript/);
    child.kill('SIGINT');
    assert.equal((await closed)[0], 0);
  });

  it('keeps a document’s port from run to run, for its draft’s sake, and takes another if that is in use', async (test) => {
    const folder = folderWith({ 'talk/talk.xml': DOCUMENT });
    const first = await editing(test, folder);
    const beside = await editing(test, folder);
    const [warning] = await once(beside.child.stderr, 'data');
    assert.match(
      `${warning}`,
      new RegExp(`${first.url.port}, is in use, perhaps by another.*--port ${beside.url.port}`),
    );
    for (const { child, closed } of [first, beside]) await (child.kill('SIGINT'), closed);
    const later = [await editing(test, folder), await editing(test, folder)];
    assert.notEqual(beside.url.port, first.url.port);
    assert.deepEqual(
      later.map(({ url }) => url.port),
      [first.url.port, beside.url.port],
    );
  });

  it('says why it cannot start', async (test) => {
    const folder = folderWith({ 'a.xml': DOCUMENT, 'a.bin': '\0\0\0 ftypisom', 'c.mp4': '', 'c.xml': '<clip/>' });
    const { port } = new URL((await serve(test, folder)).origin);
    for (const [args, expected, reason] of [
      [['b.xml'], 1, /b.xml.*not found/],
      [['b.mp4'], 1, /b.mp4: not found/],
      [['a.bin'], 1, /looks like a video[^]*such as an MP4/],
      [['c.mp4'], 1, /c.xml.*not-metacast[^]*move that file away/],
      [['a.xml', '--port', port], 1, /it is in use/],
      [['a.xml', '--port', '70000'], 2, /port must be a number/],
      [[], 2, /Give one document/],
    ]) {
      const { status, err } = await cli(folder, ['edit', ...args]);
      assert.match(err, reason);
      assert.equal(status, expected);
    }
  });

  it("serves and lists the document's folder, in ranges, and nothing else", async (test) => {
    const folder = folderWith({
      'talk/talk.xml': DOCUMENT,
      'talk/images/a b.png': '0123456789',
      'talk/empty.vtt': '',
      'talk/.keys/id': 'private',
      'talk-notes/a.txt': 'private',
    });
    const links = {
      'out.txt': '../talk-notes/a.txt',
      out: '../talk-notes',
      id: '.keys/id',
      loop: '.',
      'in.png': 'images/a b.png',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'talk', name));
    const { ask } = await editing(test, folder);
    const { text } = await ask('files/', { headers: { accept: 'application/json' } });
    assert.deepEqual(JSON.parse(text).sort(), ['empty.vtt', 'images/a b.png', 'in.png', 'talk.xml']);
    assert.equal((await ask('files/empty.vtt')).status, 200);

    const ranged = async (range, more) => {
      const { status, headers, text } = await ask('files/images/a%20b.png', { headers: { range, ...more } });
      return [status, headers['content-range'], status < 400 && text];
    };
    assert.deepEqual(await ranged('bytes=2-4'), [206, 'bytes 2-4/10', '234']);
    assert.deepEqual(await ranged('bytes=8-99'), [206, 'bytes 8-9/10', '89']);
    assert.deepEqual(await ranged('bytes=-3'), [206, 'bytes 7-9/10', '789']);
    assert.deepEqual(await ranged('bytes=10-'), [416, 'bytes */10', false]);
    assert.deepEqual(await ranged('bytes=2-', { 'if-range': '"older"' }), [200, undefined, '0123456789']);

    const outside = ['../talk-notes/a.txt', '%2e%2e%2ftalk-notes/a.txt', 'out.txt', 'out/a.txt', 'out.txt?waveform'];
    for (const path of [...outside, `${folder}/talk-notes/a.txt`, '.keys/id', 'id', 'images', '%00', '%zz']) {
      assert.equal((await ask(`files/${path}`)).status, 404, path);
    }
    for (const path of ['../package.json', 'lib/cli/main.js']) assert.equal((await ask(path)).status, 404, path);
  });

  it('lists no export and no site within the folder, but an export that it is opened in', async (test) => {
    const written = (folder, mark) => ({
      [`${folder}/metacast-player.js`]: '',
      [`${folder}/${mark}`]: '',
      [`${folder}/images/1.png`]: '',
    });
    const folder = folderWith({
      'talk/talk.xml': DOCUMENT,
      ...written('talk', 'embed.html'),
      ...written('talk/out/page', 'embed.html'),
      ...written('talk/site', 'metacast-site/page.js'),
      ...written('talk/own', 'index.html'),
    });
    const { text } = await (await editing(test, folder)).ask('files/');
    assert.deepEqual(
      JSON.parse(text).filter((path) => path.endsWith('.png')),
      ['images/1.png', 'own/images/1.png'],
    );
  });

  it('answers no one without the secret, under another name, or from another page', async (test) => {
    const { url, ask, read } = await editing(test);
    const { etag } = await ask('files/talk.xml');
    for (const { headers, ...options } of [
      { prefix: '/' },
      { prefix: `/${'0'.repeat(32)}/` },
      { headers: { host: `site.example:${url.port}` } },
      { headers: { origin: 'https://site.example' } },
      { headers: { origin: 'null' } },
      { headers: { 'sec-fetch-site': 'same-site' } },
    ]) {
      const reading = await ask('files/talk.xml', { ...options, headers });
      const saving = await ask('files/talk.xml', {
        ...options,
        method: 'PUT',
        body: 'x',
        headers: { ...headers, 'if-match': etag },
      });
      assert.deepEqual([reading.status, saving.status], [403, 403], JSON.stringify([options, headers]));
    }
    assert.equal(read('talk.xml'), DOCUMENT);
  });

  it('in a browser: its page saves, no other page gets in, and no file runs as a page', async (test) => {
    const script = '<script>document.documentElement.id = "ran"</script>';
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7">${script}</svg>`;
    const folder = folderWith({
      'talk/talk.xml': DOCUMENT,
      'talk/a.svg': svg,
      'talk/a.html': script,
      'other.html': '<p>',
    });
    const { url, ask, read } = await editing(test, folder);
    const page = await openTab(test);
    const reach = () =>
      page.evaluate(async (base) => {
        const image = Object.assign(new Image(), { src: `${base}files/a.svg` });
        const saving = fetch(`${base}files/talk-2.0.xml`, {
          method: 'PUT',
          body: origin,
          headers: { 'if-none-match': '*' },
        });
        const outcomes = await Promise.allSettled([image.decode(), fetch(`${base}files/talk.xml`), saving]);
        return outcomes.map(({ status }) => status === 'fulfilled');
      }, url.href);

    await page.goto(`${(await serve(test, folder)).origin}/other.html`);
    assert.deepEqual(await reach(), [false, false, false]);
    await page.goto(url.href);
    assert.deepEqual(await reach(), [true, true, true]);
    assert.equal(read('talk-2.0.xml'), url.origin);

    await page.goto(`${url}files/a.svg`);
    assert.deepEqual(await page.evaluate(() => [document.documentElement.id, origin]), ['', 'null']);
    assert.equal((await ask('files/a.html')).headers['content-type'], 'application/octet-stream');
    assert.match((await ask('')).headers['content-security-policy'], /frame-ancestors 'none'/);
  });
});

describe('saving', () => {
  it('replaces the document as a whole, with its permissions, and not one that changed meanwhile', async (test) => {
    const { ask, put, path, read } = await editing(test);
    chmodSync(path('talk.xml'), 0o640);
    const before = statSync(path('talk.xml'));
    const first = await put('talk.xml', 'one', { 'if-match': (await ask('files/talk.xml')).etag });
    assert.deepEqual([first.status, first.etag, read('talk.xml')], [204, (await ask('files/talk.xml')).etag, 'one']);
    assert.equal(statSync(path('talk.xml')).mode, before.mode);
    assert.notEqual(statSync(path('talk.xml')).ino, before.ino);

    writeFileSync(path('talk.xml'), 'two');
    const refused = await put('talk.xml', 'three', { 'if-match': first.etag });
    assert.deepEqual([refused.status, read('talk.xml')], [412, 'two']);
    const both = await Promise.all(['a', 'b'].map((text) => put('talk.xml', text, { 'if-match': refused.etag })));
    assert.deepEqual(
      both.map(({ status }) => status),
      read('talk.xml') === 'a' ? [204, 412] : [412, 204],
    );

    rmSync(path('talk.xml'));
    const gone = await put('talk.xml', 'four', { 'if-match': first.etag });
    assert.deepEqual([gone.status, (await put('talk.xml', 'four', { 'if-match': gone.etag })).status], [412, 204]);
    assert.deepEqual(filesIn(path('')), ['talk.xml']);
  });

  it('leaves the old document when it is killed, and the next run removes only abandoned scratch files', async (test) => {
    const folder = folderWith({ 'talk/talk.xml': DOCUMENT });
    const env = withMishap({ kind: 'kill', at: /^rename / });
    const { ask, put, path, read, closed } = await editing(test, folder, { env });
    await assert.rejects(put('talk.xml', 'one', { 'if-match': (await ask('files/talk.xml')).etag }));
    await closed;
    assert.match(filesIn(path('')).join(), /^\.metacast-.*\.tmp,talk\.xml$/);

    const inUse = basename(scratchFileBeside(path('talk.xml')));
    const [ofFirstRelease, ofUser] = [`.metacast-${randomUUID()}.tmp`, '.metacast-notes.tmp'];
    for (const name of [inUse, ofFirstRelease, ofUser]) {
      writeFileSync(path(name), '');
      utimesSync(path(name), 0, 0);
    }
    await editing(test, folder);
    assert.deepEqual([filesIn(path('')), read('talk.xml')], [[inUse, ofUser, 'talk.xml'], DOCUMENT]);
  });

  it('writes a 2.0 file beside it, and no other', async (test) => {
    const { ask, put, path, read } = await editing(test);
    const asNew = { 'if-none-match': '*' };
    const made = await put('talk-2.0.xml', 'one', asNew);
    const again = await put('talk-2.0.xml', 'two', asNew);
    assert.deepEqual([made.status, again.status, again.etag, read('talk-2.0.xml')], [204, 412, made.etag, 'one']);
    assert.equal((await put('talk-2.0.xml', 'two', { 'if-match': again.etag })).status, 204);

    for (const name of ['other.xml', 'talk.mp4', '../talk-2.0.xml', 'a/talk.xml', '']) {
      assert.equal((await put(name, 'x', asNew)).status, 403, name);
    }
    assert.equal((await put('talk.xml', 'x')).status, 428);
    assert.equal((await ask('files/talk.xml', { method: 'DELETE' })).status, 405);
    const { etag } = await ask('files/talk.xml');
    assert.equal((await put('talk.xml', Buffer.alloc(11 * 2 ** 20), { 'if-match': etag })).status, 413);
    assert.deepEqual([filesIn(path('..')), read('talk.xml')], [['talk/talk-2.0.xml', 'talk/talk.xml'], DOCUMENT]);
  });

  it('follows a link that the user named, and no other', async (test) => {
    const folder = folderWith({ 'real.xml': DOCUMENT, 'private.txt': 'private', 'talk/talk.mp4': '' });
    symlinkSync('../real.xml', join(folder, 'talk/talk.xml'));
    symlinkSync('../private.txt', join(folder, 'talk/talk-2.0.xml'));
    const { ask, put, path, read } = await editing(test, folder);
    await put('talk.xml', 'new', { 'if-match': (await ask('files/talk.xml')).etag });
    assert.deepEqual([read('../real.xml'), lstatSync(path('talk.xml')).isSymbolicLink()], ['new', true]);
    assert.equal((await ask('files/talk-2.0.xml')).status, 404);
    assert.equal((await put('talk-2.0.xml', 'x', { 'if-none-match': '*' })).status, 403);
  });
});

describe('the waveform', () => {
  it('has the peak of every 10 ms of the source clock, evenly in decibels', async (test) => {
    const { ask, path } = await editing(test);
    // The sound starts a second after the picture, and is only on the right: full scale, -20 dB, then -66 dB.
    const sound = "aevalsrc='0|sin(2*PI*1000*t)*if(lt(t,1),1,if(lt(t,11),0.1,0.0005))':s=48000:d=12";
    const picture = ['-f', 'lavfi', '-i', 'color=s=16x16:r=5:d=13'];
    await ffmpeg([
      picture,
      '-itsoffset',
      1,
      '-f',
      'lavfi',
      '-i',
      sound,
      '-c:v',
      'ffv1',
      '-c:a',
      'pcm_s16le',
      path('a.nut'),
    ]);
    const { bytes, etag } = await ask('files/a.nut?waveform');
    const runs = [
      [100, 0],
      [100, 255],
      [1000, 170],
      [100, 0],
    ];
    assert.deepEqual(
      [...bytes],
      runs.flatMap(([length, level]) => Array(length).fill(level)),
    );
    assert.equal((await ask('files/a.nut?waveform', { headers: { 'if-none-match': etag } })).status, 304);

    writeFileSync(path('b.mp4'), 'no video');
    assert.equal((await ask('files/b.mp4?waveform')).status, 422);
  });

  it('is not there without ffmpeg', async (test) => {
    const folder = folderWith({ 'talk/talk.xml': DOCUMENT, 'talk/talk.mp4': '' });
    const { ask } = await editing(test, folder, { env: { PATH: folder } });
    const { status, text } = await ask('files/talk.mp4?waveform');
    assert.equal(status, 501);
    assert.match(text, /Install ffmpeg/);
  });
});
