import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readCaptions } from '../../dist/lib/format/captions/index.js';
import { which } from '../../scripts/lib/run.mjs';
import { cli, contentsOf, filesIn, folderWith, start, video } from '../cli/harness.mjs';
import * as odd from '../cli/odd-files.mjs';
import { inFullRun, itInFullRun } from '../support/tier.mjs';
import { created, DECK, inTurn, PAGES, recording } from './harness.mjs';
import { pdfOf } from './pdf.mjs';

const SRT = '1\n00:00:00,500 --> 00:00:01,500\nGood morning\n';
const talk = () => recording(inTurn(1, 2));
const onWindows = process.platform === 'win32';

/** A folder for the PATH, with only these programs. */
function pathWith(...programs) {
  const folder = folderWith({});
  for (const name of programs) symlinkSync(which(name), join(folder, name));
  return folder;
}

async function assertRefuses(files, args, message, { status = 1, env } = {}) {
  const folder = folderWith({ 'talk.mp4': await talk(), ...files });
  const before = [readdirSync(folder), contentsOf(folder)];
  const result = await cli(folder, ['create', ...args], env);
  assert.match(result.err, message);
  assert.equal(result.status, status);
  assert.deepEqual([readdirSync(folder), contentsOf(folder)], before);
}

describe('create refuses, and leaves all as it was,', () => {
  it('to overwrite a document', () => assertRefuses({ 'talk.xml': 'mine' }, ['talk.mp4'], /talk.xml exists/));
  it('to write into a folder of slides', () =>
    assertRefuses({ 'talk-slides/a.png': 'mine' }, ['talk.mp4'], /talk-slides exists/));
  it('a video that is missing', () => assertRefuses({}, ['other.mp4'], /other.mp4: not found/));
  it('a file that is no video', () =>
    assertRefuses({ 'notes.mp4': 'notes' }, ['notes.mp4'], /could not be read as a video/));
  it('a file that is no PDF', () =>
    assertRefuses(
      { 'deck.pdf': 'notes' },
      ['talk.mp4', '--slides', 'deck.pdf'],
      /deck.pdf could not be read as a PDF/,
    ));
  it('captions without a cue', () =>
    assertRefuses({ 'a.srt': 'notes' }, ['talk.mp4', '--captions', 'a.srt'], /"a.srt": .* no cues/));
  it('two videos', () => assertRefuses({}, ['talk.mp4', 'talk.mp4'], /Give one video/, { status: 2 }));

  it('a screen recording that an export could not reach', async () =>
    assertRefuses(
      { 'camera/me.mp4': await talk() },
      ['camera/me.mp4', '--screen', 'talk.mp4'],
      /must be in the video's folder/,
    ));

  it('to go on without Poppler', { skip: onWindows }, () =>
    assertRefuses(
      { 'deck.pdf': DECK },
      ['talk.mp4', '--slides', 'deck.pdf'],
      /pdfinfo was not found[^]*poppler-utils/,
      {
        env: { PATH: pathWith('ffmpeg', 'ffprobe') },
      },
    ),
  );

  it('to go on without ffmpeg', { skip: onWindows }, () =>
    assertRefuses({}, ['talk.mp4'], /ffmpeg was not found/, { env: { PATH: pathWith('ffprobe') } }),
  );
});

describe('create', () => {
  it('leaves nothing when it is interrupted', { skip: onWindows }, async () => {
    const folder = folderWith({ 'talk.mp4': await talk() });
    // This ffmpeg interrupts its caller and never ends, so the work cannot be done first.
    const path = pathWith('ffprobe', 'sleep');
    writeFileSync(join(path, 'ffmpeg'), '#!/bin/sh\nkill -INT $PPID\nexec sleep 600\n', { mode: 0o755 });
    const [status] = await once(start(folder, ['create', 'talk.mp4'], { PATH: path }), 'close');
    assert.equal(status, 130);
    assert.deepEqual(readdirSync(folder), ['talk.mp4']);
  });

  for (const name of ['-y #1 100%41?&<b>%d', ...inFullRun(' two  spaces\\and\na line')]) {
    it(`takes the name ${JSON.stringify(name)} as it is`, { skip: onWindows }, async () => {
      const files = {
        [`${name}.mp4`]: await talk(),
        [`${name}.pdf`]: pdfOf({ pages: PAGES.slice(0, 2) }),
        [`${name}.srt`]: SRT,
      };
      const { folder, slides, cast } = await created(files, [
        `./${name}.mp4`,
        `--slides=${name}.pdf`,
        `--captions=${name}.srt`,
      ]);
      assert.deepEqual([slides.length, cast.captions.length], [2, 1]);
      const { status, out } = await cli(folder, ['check', '--strict', `./${name}.xml`]);
      assert.equal(status, 0, out);
    });
  }

  it('shows its progress, copies captions from another folder, and reads their language from their name', async () => {
    const files = { 'a/talk.mp4': await talk(), 'talk.fr.srt': SRT };
    const { cast, folder, err } = await created(files, ['a/talk.mp4', '--captions', 'talk.fr.srt']);
    assert.match(err, /Watching the recording: \d+%[^]*Saving the slides: 100%/);
    assert.deepEqual(cast.captions, [{ path: 'talk-slides/captions.vtt', language: 'fr' }]);
    assert.ok(filesIn(folder).includes('a/talk-slides/captions.vtt'));
  });

  it('saves the captions that lie inside the video as a caption file', async () => {
    const { cast, folder } = await created(await odd.withCaptionTrack(), ['a.mp4']);
    assert.deepEqual(cast.captions, [{ path: 'a-slides/captions-1.vtt', language: 'fr' }]);
    const { cues } = readCaptions(readFileSync(join(folder, cast.captions[0].path)));
    assert.deepEqual(cues, readCaptions(Buffer.from(odd.SRT)).cues);
  });

  it('warns of captions within the frames, and of sound that only the screen recording has', async () => {
    const inputs = { 'noted.h264': await odd.withNotesInFrames('Tide') };
    const files = {
      ...(await odd.madeWith(['-r', 25, '-i', 'noted.h264', '-c', 'copy', 'a.mp4'], inputs)),
      'b.mp4': await video('mp4', { seconds: 2 }),
    };
    const { err } = await created(files, ['a.mp4', '--screen', 'b.mp4']);
    assert.match(err, /\[sound-left-out][^]*captions inside a.mp4 .*\[captions-left-out]/);
  });

  it('takes a fragmented MP4, whose picture begins after its sound, and warns that it is cut off', async () => {
    const { err, images } = await created(await odd.cutOffFragments(), ['a.mp4']);
    assert.equal(images[0], '00-00-00.000-frame.jpg');
    assert.match(err, /cut off at 0:01, .*\[damaged-source]/);
  });

  itInFullRun('warns of a silent track before the one that is heard', async () => {
    assert.match((await created(await odd.silentFirst(), ['a.mp4'])).err, /\[silent-track]/);
  });
});
