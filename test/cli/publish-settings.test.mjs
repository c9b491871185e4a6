// `metacast-site.json`, and what a run does to the pages that lectures share.
import assert from 'node:assert/strict';
import { appendFileSync, existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readLook } from '../../dist/lib/cli/publish/read-look.js';
import { readSettings } from '../../dist/lib/cli/publish/settings.js';
import { filesIn, folderWith, lecture, media, video, withFfmpegThat } from './harness.mjs';
import { archiveWith, everythingIn } from './publishing.mjs';

const SETTINGS = 'metacast-site.json';
const talk = await video('mp4', { seconds: 2 });
const logo = await media('1.png');
const WITHOUT_FFMPEG = withFfmpegThat('', 'exit 1');

const inCourse = (title, day) =>
  lecture('a.mp4', ['1 Moon'], `<category>Oceans</category><creation>2026-01-0${day}T09:00:00</creation>`).replace(
    'Tides',
    title,
  );
const courseWith = (settings) =>
  archiveWith({
    'a.mp4': talk,
    'one.xml': inCourse('Alpha', 1),
    'two.xml': inCourse('Bravo', 2),
    'three.xml': inCourse('Charlie', 3),
    [SETTINGS]: JSON.stringify(settings),
  });

describe('a mistake in the settings', () => {
  const FILES = { 'a.mp4': talk, 'notes.css': '', '.env.css': '', 'fake.png': 'text', 'talk.js': '{"videos":[]}' };
  async function read(text) {
    const folder = folderWith({ ...FILES, [SETTINGS]: text });
    return readLook(readSettings(folder), folder);
  }

  for (const [text, message] of Object.entries({
    '{\n"title": "A",\n}': /metacast-site.json: It is not JSON: .* in line 3\./,
    '{"unlisted": ["a"], "title": "title", "unlisted": []}': /json: "unlisted" is given twice\. Nothing/,
    '[]': /must hold one object/,
    '{"base-url": "https://example.org"}': /no setting "base-url"\. Write "baseUrl"\./,
    '{"colour": 1, "constructor": 1}': /no setting "colour"\. There are title, .* no setting "constructor"/,
    '{"title": 3, "hls": "yes"}': /"title" takes a text, and not 3\. "hls" takes true or false, and not "yes"/,
    '{"baseUrl": "example.org"}': /"baseUrl" takes the address of a folder/,
    '{"home": "javascript:void 0"}': /"home" takes an address/,
    '{"language": "sv"}': /"language" takes one of ar, de, en, es, fr, it, ja, nl, pl, pt, zh, and not "sv"/,
    '{"also": ["audio"]}': /"also" takes a list, such as \["sound", "video"\]/,
    '{"unlisted": "drafts"}': /"unlisted" takes a list/,
    '{"logo": "logo.png", "footer": "foot.html"}': /"logo" is "logo.png", .*: not found\. "footer" is .*: not found/,
    '{"logo": "fake.png"}': /it is not an image/,
    '{"stylesheet": ".env.css"}': /a hidden file is never published/,
    '{"footer": "© 2026"}': /put a text in <p>/,
    '{"footer": "<a href=\\"a.mp4\\">x</a>"}': /a\.mp4 is no image/,
    '{"head": "<script src=\\"talk.js\\"></script>"}': /talk\.js is no image/,
  })) {
    it(`is named in ${text.replaceAll('\n', '')}`, () => assert.rejects(read(text), message));
  }

  it('changes nothing, on a new site or an old one', async () => {
    const archive = courseWith({ unlisted: ['tow.xml'] });
    const { status, json } = await archive.publish();
    assert.deepEqual([status, json.error.code, existsSync(archive.inSite())], [1, 'bad-settings', false]);
    assert.match(json.error.message, /"unlisted" names "tow.xml", where the archive has no lecture/);

    archive.change({ [SETTINGS]: '{}' });
    await archive.publish();
    const before = archive.snapshot();
    archive.change({ [SETTINGS]: '{"logo": "gone.png"}', 'two.xml': undefined });
    assert.equal((await archive.publish()).status, 1);
    assert.deepEqual(archive.snapshot(), before);
  });
});

it('the settings are the same as Windows saves them', () => {
  const text = '\ufeff{\r\n"title": "Marées", "language": "fr_CA", "baseUrl": "https://example.org/a"\r\n}';
  for (const encoding of ['utf8', 'utf16le']) {
    const settings = readSettings(folderWith({ [SETTINGS]: Buffer.from(text, encoding) }));
    assert.deepEqual(settings, { title: 'Marées', language: 'fr-CA', baseUrl: 'https://example.org/a/' });
  }
});

describe('the look', () => {
  const plain = (text) => String(text).replace(/\?rev=\w+/g, '?');

  it('brings the files that its style sheet names, and warns of one that is missing', async () => {
    const css = (...[more, picture, font]) =>
      `@import "${more}"; /* url(50%) */ a { background: url( ${picture}#x ), url('data:,'), url(/top.png), url("gone.png") } b { src: url('${font}?#iefix') }`;
    const folder = folderWith({
      'brand/site.css': css('more.css', '../a%20b.png', 'f (1).eot'),
      'brand/more.css': '@import url(site.css);',
      'brand/f (1).eot': '',
      'a b.png': logo,
    });
    const { files, warnings } = await readLook({ stylesheet: 'brand/site.css' }, folder);
    const names = ['a_b.png', 'f__1_.eot', 'more.css', 'site.css'].map((name) => `metacast-site/${name}`);
    assert.deepEqual([...files.keys()].sort(), names);
    assert.equal(plain(files.get('metacast-site/site.css')), css('more.css?', 'a_b.png?', 'f__1_.eot'));
    assert.match(warnings.map(({ message }) => message).join('\n'), /^.* names "gone.png", which is not found.*$/);
  });

  it("brings those that its HTML names, starts other addresses at the site's root, and leaves scripts alone", async () => {
    const folder = folderWith({ 'a.png': logo, 'legal.html': '', 'index.html': '', 'site.webmanifest': '' });
    const same = '<script>const src = "a.png";</script><a href=" https://example.org/">A</a><a href="#top">B</a>';
    for (const [given, written] of [
      [same, same],
      ['<img src=a.png srcset="a.png 1x,a.png 2x">', '<img src="@a.png?" srcset="@a.png? 1x,@a.png? 2x">'],
      ['<style>p { background: url(a.png) }</style>', '<style>p { background: url(@a.png?) }</style>'],
      ['<p style="background: url(a.png)">', '<p style="background: url(@a.png?)"></p>'],
      ['<link rel="manifest" href="site.webmanifest">', '<link rel="manifest" href="@site.webmanifest?">'],
      ['<a href="legal.html?lang=fr">A</a>', '<a href="@legal.html?lang=fr">A</a>'],
      ['<form action="ask.php"><a href="index.html">', '<form action="../ask.php"><a href="../index.html"></a></form>'],
    ]) {
      const { look, warnings } = await readLook({ footer: given }, folder);
      assert.deepEqual([plain(look.footer.join('../')), warnings], [written.replaceAll('@', '../metacast-site/'), []]);
    }
  });
});

it('the settings last from run to run, a flag goes before them, and changing them needs no ffmpeg', async () => {
  const archive = courseWith({ title: 'Harbour', baseUrl: 'https://example.org/talks' });
  const { json } = await archive.publish();
  assert.deepEqual([json.ok, json.skipped, json.warnings], [true, [], []]);
  assert.match(archive.read('sitemap.xml'), /talks\/course-oceans\.html/);
  let before = archive.snapshot();
  await archive.publish([], WITHOUT_FFMPEG);
  assert.deepEqual(archive.snapshot(), before);

  assert.equal((await archive.publish(['--title', 'Flag'], WITHOUT_FFMPEG)).status, 0);
  assert.match(archive.read('one/index.html'), /<bdi>Flag<\/bdi>/);

  before = archive.snapshot();
  archive.change({
    'logo.png': logo,
    [SETTINGS]: '{"language": "ar", "logo": "logo.png", "baseUrl": "https://example.org/talks"}',
  });
  const { status, statuses } = await archive.publish([], WITHOUT_FFMPEG);
  assert.deepEqual([status, statuses], [0, { one: 'updated', two: 'updated', three: 'updated' }]);
  assert.deepEqual(
    archive.touchedSince(before).filter((name) => !name.endsWith('.html')),
    ['metacast-site/logo.png'],
  );
  for (const page of ['index.html', 'course-oceans.html', 'one/index.html', 'one/notes.html']) {
    assert.match(archive.read(page), /<html lang="ar" dir="rtl">/);
  }
  assert.match(archive.read('one/embed.html'), /<metacast-player [^>]*lang="ar"/);
});

it("a course's pages follow its lectures, and come out as those of a new site", async () => {
  const archive = courseWith({});
  const nextOf = (path) => /rel="next" href="\.\.\/(\w+)/.exec(archive.read(`${path}/index.html`))?.[1];
  await archive.publish();
  assert.deepEqual(['one', 'two', 'three'].map(nextOf), ['two', 'three', undefined]);
  const [first, before] = [archive.read('one/index.html'), archive.snapshot()];

  // It is made again, and its page is now written with the others already there.
  archive.change({ 'one.xml': inCourse('Alpha', 1).replace('<chapters>', '\n<chapters>') });
  await archive.publish();
  assert.deepEqual([archive.read('one/index.html'), archive.touchedSince(before)], [first, []]);

  archive.change({ 'five.xml': inCourse('Echo', 5).replace('Oceans', 'Winds') });
  writeFileSync(archive.inSite('course-winds.html'), 'ours');
  const { ok, warnings } = (await archive.publish()).json;
  assert.deepEqual(
    [ok, warnings.map(({ code }) => code), archive.read('course-winds.html')],
    [true, ['name-taken'], 'ours'],
  );
  assert.match(archive.read('index.html'), /Echo/);

  archive.change({ 'two.xml': undefined, 'four.xml': lecture('missing.mp4', [], '<category>Oceans</category>') });
  const { statuses } = await archive.publish();
  assert.deepEqual(statuses, { one: 'updated', three: 'updated', four: 'failed', five: 'unchanged' });
  assert.deepEqual(['one', 'three'].map(nextOf), ['three', undefined]);
  assert.doesNotMatch(everythingIn(archive.inSite()), /bravo/i);
});

it('an unlisted lecture has its page, and no other file names it', async () => {
  const settings = { baseUrl: 'https://example.org', also: ['sound'] };
  const archive = courseWith(settings);
  await archive.publish();
  assert.match(archive.read('course-oceans.podcast.xml'), /Bravo/);

  archive.change({ [SETTINGS]: JSON.stringify({ ...settings, unlisted: ['.\\two.xml'] }) });
  assert.equal((await archive.publish([], WITHOUT_FFMPEG)).status, 0);
  assert.match(archive.read('two/index.html'), /<meta name="robots" content="noindex">[^]*Bravo/);
  const others = filesIn(archive.inSite()).filter((name) => !/^(two|\.metacast-site)\//.test(name));
  const rest = folderWith(Object.fromEntries(others.map((name) => [name, readFileSync(archive.inSite(name))])));
  assert.doesNotMatch(everythingIn(rest), /bravo|\btwo\//i);
  assert.match(archive.read('course-oceans.podcast.xml'), /Charlie/);

  archive.change({ [SETTINGS]: JSON.stringify(settings) });
  const { warnings } = (await archive.publish()).json;
  assert.match(warnings.map(({ message }) => message).join('\n'), /^two was unlisted, and is now in the catalogue.*$/);
});

describe('a page that was edited by hand', () => {
  async function republish(archive) {
    const env = { ...process.env, TMPDIR: folderWith({}) };
    const { status, json } = await archive.publish(['--title', 'New'], env);
    assert.equal(status, 0);
    assert.ok(json.warnings.every(({ code }) => code === 'edited-page'));
    const kept = json.warnings.map(({ message }) => /^(\S+) was edited by hand.* kept as (.*\.html)\./.exec(message));
    for (const [, , copy] of kept) assert.match(readFileSync(copy, 'utf8'), /<!-- ours -->$/);
    return kept.map(([, name]) => name).sort();
  }

  it('is named when it is replaced or removed, and a copy is kept', async () => {
    const archive = courseWith({});
    await archive.publish();
    const pages = ['index.html', 'one/notes.html', 'two/index.html'];
    for (const page of pages) appendFileSync(archive.inSite(page), '<!-- ours -->');
    archive.change({ 'one.xml': undefined });
    assert.deepEqual(await republish(archive), pages);
  });

  it('is known by its time on a site of an earlier release', async () => {
    const archive = courseWith({});
    await archive.publish();
    const parts = archive.inSite('.metacast-site/parts');
    for (const file of readdirSync(parts).map((name) => join(parts, name))) {
      writeFileSync(
        file,
        JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), pages: undefined, stamp: 'earlier' }),
      );
    }
    const [page, later] = [archive.inSite('two/index.html'), new Date(Date.now() + 60_000)];
    appendFileSync(page, '<!-- ours -->');
    utimesSync(page, later, later);
    assert.deepEqual(await republish(archive), ['two/index.html']);
  });
});
