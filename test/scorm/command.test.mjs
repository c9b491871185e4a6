import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { listen } from '../../scripts/lib/http.mjs';
import { cli, folderWith, lecture, serve, withMishap } from '../cli/harness.mjs';
import { exportFiles, packaged } from './packages.mjs';

const dist = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url));
const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

/** The player's part of the page that version 0.1.0 wrote. */
const RELEASED_EMBED = `<html lang="en"><title>Tides</title><script src="metacast-player.js" defer></script>
<metacast-player src="talk.xml" poster="poster.jpg" resume deep-link fill></metacast-player>`;

/** Sees the command fail for this reason, and leave nothing. */
async function refused(folder, args, status, reason, env) {
  const before = readdirSync(folder);
  const result = await cli(folder, ['scorm', ...args], env);
  assert.match(result.err, reason);
  assert.deepEqual([result.status, readdirSync(folder)], [status, before]);
}

test('a folder goes in whole, without hidden files or another lecture, and the manifest lists every file', async () => {
  const title = 'Tides <b> & "currents"';
  const own = { ...exportFiles({ title, name: 'a&b #1' }), 'images/é 1.png': 'slide' };
  const hidden = { '.DS_Store': '', '.git/config': '', 'images/._é 1.png': '', ...within('other', exportFiles()) };
  const { files, manifest, launch } = await packaged(folderWith({ ...own, ...hidden, 'imsmanifest.xml': 'stale' }));
  for (const [name, content] of Object.entries(own)) assert.equal(String(files[name]), content);
  for (const name of Object.keys(hidden)) assert.equal(files[name], undefined);

  const listed = [...manifest.matchAll(/<file href="([^"]+)"/g)].map(([, href]) => decodeURIComponent(href));
  assert.deepEqual(['imsmanifest.xml', ...listed], Object.keys(files));
  for (const text of [manifest, String(files[launch])]) {
    assert.match(text, /<title>Tides &lt;b&gt; &amp; &quot;currents&quot;<\/title>/);
    assert.doesNotMatch(text, /<b>/);
  }
  const [, page] = /data-page="([^"]+)"/.exec(files[launch]);
  const parameters = new URL(page.replaceAll('&amp;', '&'), 'https://lms.example').searchParams;
  assert.equal(new URL(parameters.get('src'), 'https://lms.example').pathname, '/a%26b%20%231.xml');
});

test('what --also has added stays out, with the links to it, unless the lecture or a page needs it', async () => {
  const links = `<ul><li><a href="a%26b.with-slides.mp4?v=1" download>Video</a> 90 MB</li><li><a href="notes.html">Notes</a></li></ul>
<p><a href="a&amp;b.m4a">Sound</a></p>`;
  const own = { ...exportFiles({ name: 'a&b' }), 'index.html': links, 'a&b.m4a': '1', 'a&b.with-slides.mp4': '2' };
  const extrasIn = ({ files }) => Object.keys(files).filter((name) => /m4a|with-slides/.test(name));
  const plain = await packaged(folderWith(own));
  assert.deepEqual(extrasIn(plain), []);
  assert.equal(String(plain.files['index.html']), '<ul><li><a href="notes.html">Notes</a></li></ul>\n<p></p>');

  const needing = { 'a&b.xml': lecture('a&amp;b.m4a'), 'mine.html': '<video src="a%26b.with-slides.mp4"></video>' };
  const needed = await packaged(folderWith({ ...own, ...needing }));
  assert.deepEqual(extrasIn(needed), ['a&b.m4a', 'a&b.with-slides.mp4']);
  assert.match(String(needed.files['index.html']), /Sound/);
});

test("an export of the first release gets this version's player", async () => {
  const old = { ...exportFiles(), 'embed.html': RELEASED_EMBED, 'metacast-player.js': 'old' };
  const { files, launch } = await packaged(folderWith(old));
  for (const name of ['metacast-player.js', 'metacast-player.html']) assert.deepEqual(files[name], dist(name));
  assert.match(String(files[launch]), /data-page="metacast-player.html\?src=talk.xml&amp;poster=poster.jpg/);
});

test('what is no export is refused', async () => {
  const folder = folderWith({
    ...within('good', exportFiles()),
    ...within('site/tides', exportFiles()),
    ...within('cut', { ...exportFiles(), 'talk.xml': lecture('talk.mp4', ['0 start', '5 stop']) }),
    ...within('clash', exportFiles({ name: 'imsmanifest' })),
    ...within('linked', exportFiles()),
    ...within('partial', { ...exportFiles(), 'talk.xml': lecture('gone.mp4') }),
    'site/speakers.html': '',
    'sources/talk.xml': lecture('talk.mp4'),
  });
  symlinkSync(join(folder, 'sources'), join(folder, 'linked/more'));
  const reasons = {
    nowhere: /nowhere cannot be read: not found/,
    sources: /sources is not an exported folder.*metacast-player export/,
    'sources/talk.xml': /it is a file/,
    site: /whole site/,
    cut: /cuts that are not made/,
    clash: /a name that the package needs/,
    linked: /more is neither a file nor a link to one/,
    partial: /lacks gone.mp4/,
  };
  for (const [source, reason] of Object.entries(reasons)) await refused(folder, [source, '-o', 'a.zip'], 1, reason);
  await refused(folder, ['good', '-o', 'good/new/a.zip'], 1, /is inside good/);
  await refused(folder, ['good', '-o', 'good.mp4'], 2, /ends in .zip/);
  await refused(folder, ['ftp://127.0.0.1/embed.html', '-o', 'a.zip'], 2, /begins with https/);
});

test('neither a full disk nor a kill touches the package that is there, and the next run clears up', async () => {
  const folder = folderWith({ ...within('talk', exportFiles()), 'a.zip': 'earlier' });
  const args = ['talk', '-o', 'a.zip'];
  const full = withMishap({ kind: 'full', at: /^createWriteStream/ });
  await refused(folder, args, 1, /a.zip cannot be written: the disk is full/, full);
  await cli(folder, ['scorm', ...args], withMishap({ kind: 'kill', at: /^rename/ }));
  assert.equal(readFileSync(join(folder, 'a.zip'), 'utf8'), 'earlier');
  await cli(folder, ['scorm', ...args]);
  assert.deepEqual(readdirSync(folder), ['a.zip', 'talk']);
  assert.match(readFileSync(join(folder, 'a.zip'), 'latin1'), /^PK/);
});

test('an address is checked, and gives a small package with its title', async (t) => {
  const folder = folderWith({
    ...exportFiles({ title: 'Ebb & flow' }),
    'metacast-player.html': dist('metacast-player.html'),
    'old/embed.html': RELEASED_EMBED,
    'hosted.xml': '<metacast><videos><video><publishid type="vimeo">1</publishid></video></videos></metacast>',
  });
  const { origin } = await serve(t, folder);
  for (const path of ['embed.html', 'metacast-player.html?src=talk.xml']) {
    const { files, manifest, launch, err } = await packaged(`${origin}/${path}`);
    assert.deepEqual([Object.keys(files), err], [['imsmanifest.xml', launch, 'metacast-scorm.js'], '']);
    assert.match(manifest, /<title>Ebb &amp; flow</);
    assert.ok(files[launch].includes(`data-page="${origin}/${path}"`));
  }
  const reasons = {
    'index.html': RegExp(`a lecture's own page.* ${origin}/embed.html`),
    'old/embed.html': /Export the lecture again/,
    'talk.xml': /is not an embed page/,
    'gone/embed.html': /is not there: HTTP 404/,
    'embed.html?complete-at=75': /must be a number from 0 to 1/,
    'metacast-player.html?src=hosted.xml': /the video is on Vimeo/,
    'metacast-player.html': /names no lecture/,
    'metacast-player.html?src=gone.xml': /gone.xml is not there/,
  };
  for (const [path, reason] of Object.entries(reasons)) {
    await refused(folder, [`${origin}/${path}`, '-o', 'a.zip'], 1, reason);
  }
  await refused(folder, [`${origin.replace('//', '//me:secret@')}/embed.html`, '-o', 'a.zip'], 1, /has a login in it/);
});

test("an address behind a login is taken with a warning, under the package's name", async (t) => {
  const { origin, close } = await listen(({ url }, response) => {
    if (url === '/login') response.end('<title>Log in</title>');
    else response.writeHead(url.startsWith('/redirect') ? 302 : 403, { location: '/login' }).end();
  });
  t.after(close);
  for (const path of ['redirect/embed.html', 'embed.html']) {
    const { manifest, err } = await packaged(`${origin}/${path}`);
    assert.match(err, /warning: .* could not be checked/);
    assert.match(manifest, /<title>course</);
  }
});
