// `publish` does only what changed, and is safe. publish-archive.test.mjs follows one site through its life.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { cachedMedia } from '../support/media.mjs';
import { inFullRun, isFullRun } from '../support/tier.mjs';
import {
  attachments,
  cli,
  filesIn,
  folderWith,
  framesOf,
  image,
  lecture,
  start,
  video,
  withFfmpegThat,
  withMishap,
} from './harness.mjs';
import { archiveWith, ARGUMENTS, THUMBNAIL } from './publishing.mjs';

/** Without sound, which would cost each lecture more runs of ffmpeg. */
const mp4 = await video('mp4', { seconds: 2, sound: false });
const CUT = ['1 start hidden'];
/** Stand-ins for ffmpeg are shell scripts. */
const POSIX = { skip: process.platform === 'win32', timeout: 300_000 };

/** An archive with these documents beside `a.mp4`, published once. */
async function published(files, flags) {
  const archive = archiveWith({ 'a.mp4': mp4, ...files });
  const { status, err } = await archive.publish(flags);
  assert.equal(status, 0, err);
  return archive;
}

describe('a second run', () => {
  const cues = (text) => `WEBVTT\n\n00:01.000 --> 00:02.000\n${text}\n`;

  it('needs no ffmpeg for new text, slides or captions, and makes the videos again for a new source', async () => {
    const document = (title, slide) => lecture('a.mp4', [`1 ${title} ${slide} start`], attachments('subtitles/en.vtt'));
    const archive = await published(
      {
        'talk.xml': document('Moon', '1.png'),
        '1.png': await image('one'),
        '2.png': await image('two'),
        'subtitles/en.vtt': cues('ebb'),
      },
      ['--hls'],
    );
    const touchedBy = async (changes, env = { PATH: archive.folder }) => {
      const before = archive.snapshot();
      archive.change(changes);
      assert.equal((await archive.publish(['--hls'], env)).status, 0);
      return archive.touchedSince(before);
    };
    // These hold the revision of the changed file, or show the first slide.
    const pages = [
      'categories.html',
      'index.html',
      'speakers.html',
      'talk/embed.html',
      'talk/index.html',
      'talk/notes.html',
    ];
    const naming = (...files) => [...pages, 'talk/talk.xml', ...files].sort();
    // The thumbnail cannot be drawn again, and must not go on showing the old slide.
    assert.deepEqual(
      await touchedBy({ '1.png': await image('one again') }),
      naming('talk/images/1.png', `talk/${THUMBNAIL}`),
    );
    assert.ok(!existsSync(archive.inSite(`talk/${THUMBNAIL}`)));
    assert.deepEqual(
      await touchedBy({ 'subtitles/en.vtt': cues('flood') }),
      naming('talk/subtitles/en.vtt', 'talk/transcript.txt'),
    );
    assert.deepEqual(
      await touchedBy({ 'talk.xml': document('Sun', '2.png') }),
      naming('talk/images/1.png', 'talk/images/2.png', 'talk/talk.chapters.vtt', 'talk/transcript.txt'),
    );
    assert.deepEqual(filesIn(archive.inSite('talk/images')), ['2.png']);

    archive.change({ 'a.mp4': await video('mp4', { seconds: 4, sound: false }) });
    assert.deepEqual((await archive.publish()).statuses, { talk: 'published' });
    assert.equal((await framesOf(archive.inSite('talk/talk.mp4'))).length, 75);
    assert.ok(!existsSync(archive.inSite('talk/hls')), 'the stream goes with its flag');
  });

  it('touches only the player for a new player, and puts back what was deleted', async () => {
    const archive = await published({ 'talk.xml': lecture('a.mp4') });
    // The site is made to be one that another player was published to.
    const parts = archive.inSite('.metacast-site/parts');
    const path = readdirSync(parts)
      .map((name) => join(parts, name))
      .find((path) => JSON.parse(readFileSync(path)).name === 'player');
    const record = JSON.parse(readFileSync(path));
    writeFileSync(
      path,
      JSON.stringify({ ...record, stamp: 'old', files: [...record.files, 'metacast-player.old.js'] }),
    );
    for (const name of ['metacast-player.js', 'metacast-player.old.js']) writeFileSync(archive.inSite(name), 'old');
    const before = archive.snapshot();
    await archive.publish();
    assert.deepEqual(archive.touchedSince(before), ['metacast-player.js', 'metacast-player.old.js']);

    for (const name of ['index.html', 'talk/talk.mp4']) rmSync(archive.inSite(name));
    await archive.publish();
    assert.ok(['index.html', 'talk/talk.mp4'].every((name) => existsSync(archive.inSite(name))));
  });
});

describe('a video without a cut', () => {
  const slices = ['-map', '0:v', '-c', 'copy', '-bsf:v', 'filter_units=pass_types=1|5'];
  const packetsOf = async (file) => String(await ffmpeg(['-i', file, slices, '-f', 'md5', '-']));

  it('is copied without its tags, unless it is damaged, rare, or trimmed only by its edit list', async () => {
    const tags = ['-metadata', 'title=secret', '-metadata:s', 'handler_name=secret', '-movflags', '-faststart'];
    const withSound = await video('mp4', { seconds: 2 });
    const trimmed = await cachedMedia('trimmed by an edit list', async (folder) => {
      writeFileSync(join(folder, 'whole.mp4'), withSound);
      await ffmpeg(['-ss', 1, '-i', join(folder, 'whole.mp4'), '-c', 'copy', join(folder, 'a.mp4')]);
    });
    const videos = {
      plain: await video('mp4', { seconds: 2, args: ['-bf', 2, ...tags] }),
      rare: await video('mp4', { seconds: 1, args: ['-pix_fmt', 'yuv444p'] }),
      trimmed: readFileSync(join(trimmed, 'a.mp4')),
      damaged: Buffer.from(withSound).fill(0, withSound.length >> 1),
    };
    const archive = archiveWith({});
    for (const name of ['plain', 'damaged', ...inFullRun('rare', 'trimmed')]) {
      archive.change({ [`${name}.xml`]: lecture(`${name}.mp4`), [`${name}.mp4`]: videos[name] });
    }
    const { err, json } = await archive.publish(inFullRun('--hls'));
    assert.deepEqual([...new Set(err.match(/Copying \S+/g))], ['Copying plain.mp4:']);
    assert.match(json.lectures[0].error.message, /damaged.mp4 is damaged/);

    const copy = archive.inSite('plain/plain.mp4');
    assert.equal(await packetsOf(copy), await packetsOf(archive.inArchive('plain.mp4')));
    const bytes = readFileSync(copy);
    assert.ok(!bytes.includes('secret') && bytes.indexOf('moov') < bytes.indexOf('mdat'));
    const frames = await framesOf(archive.inArchive('plain.mp4'));
    assert.deepEqual(await framesOf(copy), frames);
    if (isFullRun) assert.deepEqual(await framesOf(archive.inSite('plain/hls/stream-180p/index.m3u8')), frames);
  });
});

describe('a lecture that fails', () => {
  it('keeps its old pages only while its edit is known to be the same', async () => {
    const slip = '<item edit-point="end"><timecode>0:0:1</timecode></item>';
    const failures = [
      { name: 'cut', text: lecture('gone.mp4', CUT), outcome: 'no-playable-video removed' },
      { name: 'same', text: lecture('gone.mp4'), outcome: 'no-playable-video kept' },
      ...inFullRun(
        { name: 'slip', text: lecture('a.mp4', [slip]), outcome: 'lost-edit-point removed' },
        { name: 'torn', text: lecture('a.mp4').slice(0, -5), outcome: 'malformed removed' },
      ),
    ];
    const names = failures.map(({ name }) => name);
    const archive = await published(Object.fromEntries(names.map((name) => [`${name}.xml`, lecture('a.mp4')])));
    archive.change(Object.fromEntries(failures.map(({ name, text }) => [`${name}.xml`, text])));
    const { status, json } = await archive.publish();
    assert.deepEqual(
      json.lectures.map(({ error, oldVersion }) => `${error.code} ${oldVersion}`),
      failures.map(({ outcome }) => outcome),
    );
    const isUp = (name) => existsSync(archive.inSite(name));
    const isListed = (name) => archive.read('index.html').includes(`${name}/index.html`);
    assert.deepEqual([status, names.filter(isUp), names.filter(isListed)], [1, ['same'], ['same']]);
  });

  it('is one whose address is taken, unless it is another form of the same document', async () => {
    const json = (title) => JSON.stringify({ version: '2.1', title, videos: [{ filename: 'a.mp4' }] });
    const archive = archiveWith({
      'a.mp4': mp4,
      'talk.xml': lecture('a.mp4'),
      'talk.json': json('Tides'),
      'talk.js': `var metadata = ${json('Waves')};`,
      'index.html.xml': lecture('a.mp4'),
    });
    const { status, out, err } = await cli(archive.folder, ARGUMENTS.slice(0, -1));
    assert.match(err, /talk.js: error: It would have the same address as archive.talk.xml/);
    assert.match(err, /index.html.xml: error: The site needs the name/);
    assert.match(out, /skipped +archive.talk.json \(another form of.*\nsite: 1 published, 2 failed.\nFailed: /);
    assert.equal(status, 1);
  });
});

describe('what publish did not write', () => {
  it('is neither deleted nor overwritten, and nor is a lecture within another', async () => {
    const archive = await published({
      'talk.xml': lecture('a.mp4'),
      'talk/part.xml': lecture('a.mp4'),
      'talk/a.mp4': mp4,
    });
    const elsewhere = folderWith({});
    symlinkSync(elsewhere, archive.inSite('linked'));
    mkdirSync(archive.inSite('new'));
    const theirs = ['CNAME', 'talk/notes.txt', 'new/index.html'];
    for (const name of theirs) writeFileSync(archive.inSite(name), 'theirs');
    archive.change({ 'talk.xml': undefined, 'new.xml': lecture('a.mp4'), 'linked.xml': lecture('a.mp4') });

    const { statuses, err } = await archive.publish();
    assert.deepEqual(statuses, { linked: 'failed', new: 'failed', 'talk/part': 'unchanged' });
    assert.match(err, /new.index.html is in the way/);
    assert.deepEqual(theirs.map(archive.read), ['theirs', 'theirs', 'theirs']);
    assert.deepEqual([readdirSync(archive.inSite('talk')), readdirSync(elsewhere)], [['notes.txt', 'part'], []]);
  });

  it('is refused as a site, as is one of a later version; and an empty archive empties nothing', async () => {
    const archive = await published({ 'talk.xml': lecture('a.mp4') });
    const refusal = async (args, reason) => {
      const before = [archive.snapshot(), filesIn(archive.folder)];
      const { status, err } = await cli(archive.folder, ['publish', ...args]);
      assert.match(err, reason);
      assert.deepEqual([status, archive.snapshot(), filesIn(archive.folder)], [1, ...before]);
    };
    mkdirSync(join(archive.folder, 'empty'));
    await refusal(['empty', '-o', 'site'], /holds no MetaCast document. Nothing was changed/);
    await refusal(['site/talk', '-o', 'site'], /is within the site/);
    await refusal(['archive', '-o', 'site/talk'], /is no site that "publish" made/);
    writeFileSync(archive.inSite('.metacast-site/site.json'), '{"format":2}');
    await refusal(['archive', '-o', 'site'], /a later version/);
  });

  it('is all that counts as the archive when the site is within it', async () => {
    const { folder } = archiveWith({ 'a.mp4': mp4, 'talk.xml': lecture('a.mp4') });
    const run = async () => (await cli(folder, ['publish', 'archive', '-o', 'archive/site'])).out;
    assert.match(await run(), /site: 1 published.\n/);
    assert.match(await run(), /site: 1 unchanged.\n/);
  });
});

describe('a run that is stopped', POSIX, () => {
  /** Starts a run over several lectures, whose ffmpeg waits for ever at the second one's picture. */
  async function stuckAtTheSecond() {
    const files = { 'a.xml': lecture('a.mp4'), 'b.xml': lecture('a.mp4', CUT) };
    const archive = archiveWith({ 'a.mp4': mp4, ...files, ...(isFullRun && { 'c.xml': lecture('a.mp4') }) });
    const env = withFfmpegThat('libx264', 'while kill -0 $PPID; do sleep 0.1; done; exit 1');
    const child = start(archive.folder, ARGUMENTS, env);
    let log = '';
    await new Promise((resolve) => child.stderr.on('data', (text) => /b: Encoding/.test((log += text)) && resolve()));
    child.stdout.resume();
    return { archive, child };
  }

  const GOING_ON = { a: 'unchanged', b: 'published', ...(isFullRun && { c: 'published' }) };

  it('by an interrupt lists what is done, and the next goes on', async () => {
    const { archive, child } = await stuckAtTheSecond();
    child.kill('SIGINT');
    assert.equal((await once(child, 'close'))[0], 130);
    assert.deepEqual(archive.read('index.html').match(/\w+(?=\/index.html)/g), ['a']);
    assert.deepEqual(
      [filesIn(archive.inSite('.metacast-site/unfinished')), existsSync(archive.inSite('b'))],
      [[], false],
    );
    assert.deepEqual((await archive.publish()).statuses, GOING_ON);
  });

  it('by a kill kept a second run out until then, and the next goes on', async () => {
    const { archive, child } = await stuckAtTheSecond();
    const second = await archive.publish();
    child.kill('SIGKILL');
    await once(child, 'close');
    assert.equal(second.status, 1);
    assert.match(second.json.error.message, /Another run is publishing/);
    assert.deepEqual((await archive.publish()).statuses, GOING_ON);
    assert.deepEqual(filesIn(archive.inSite('.metacast-site/unfinished')), []);
  });

  it('between two files of a lecture leaves no document without its files, and nothing astray', async () => {
    const png = await image('');
    const withSlide = (slide) => ({ 'talk.xml': lecture('a.mp4', [`0 Moon ${slide}`]), [slide]: png });
    const archive = await published(withSlide('1.png'));
    archive.change(withSlide('2.png'));
    assert.equal((await archive.publish([], withMishap({ kind: 'kill', at: /^renameSync .*talk.xml$/ }))).status, null);
    assert.deepEqual(filesIn(archive.inSite('talk/images')), ['1.png', '2.png']);
    assert.equal((await cli(archive.folder, ['check', '--strict', 'site/talk'])).status, 0);

    archive.change(withSlide('3.png'));
    assert.deepEqual((await archive.publish()).statuses, { talk: 'updated' });
    assert.deepEqual(filesIn(archive.inSite('talk/images')), ['3.png']);
  });
});
