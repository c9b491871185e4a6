import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { addDeck } from '../../dist/lib/cli/create/add-deck.js';
import { findCompanions } from '../../dist/lib/cli/create/companions.js';
import { contentsOf, folderWith } from '../cli/harness.mjs';
import { assertTimes, DECK, inTurn, recording } from './harness.mjs';

describe('a deck for a lecture that has a document', () => {
  async function lecture() {
    const files = { 'talk.xml': 'mine', 'talk-slides/a.png': 'mine', 'deck.pdf': DECK };
    const folder = folderWith({ ...files, 'video/talk.mp4': await recording(inTurn(1, 2)) });
    const paths = { folder, video: join(folder, 'video/talk.mp4'), slides: join(folder, 'deck.pdf') };
    return { ...paths, signal: new AbortController().signal, warn: assert.fail, onProgress: () => {} };
  }

  it('goes into a new folder, and comes back as items', async () => {
    const job = await lecture();
    const { items, report, ...facts } = await addDeck(job);
    const expected = {
      slidesName: 'talk-slides-2',
      isScreenCapture: true,
      title: 'Tides',
      author: 'The Harbour School',
    };
    assert.deepEqual(facts, expected);
    assertTimes(items, [0, 2]);
    assert.deepEqual(
      items.map(({ title }) => title),
      ['Why the sea moves', 'The Moon'],
    );
    for (const { image } of items) assert.ok(existsSync(join(job.folder, image)), image);
    assert.match(report.join('\n'), /^Matched 2 showings[^\n]*$/);
    assert.deepEqual(readdirSync(job.folder), ['deck.pdf', 'talk-slides', 'talk-slides-2', 'talk.xml', 'video']);
  });

  it('leaves nothing when it is cancelled', async () => {
    const job = await lecture();
    const before = [readdirSync(job.folder), contentsOf(job.folder)];
    const cancel = new AbortController();
    const onProgress = (task) => task === 'Saving the slides' && cancel.abort();
    await assert.rejects(addDeck({ ...job, signal: cancel.signal, onProgress }));
    assert.deepEqual([readdirSync(job.folder), contentsOf(job.folder)], before);
  });
});

describe("the files of a video's name", () => {
  const SRT = '1\n00:00:00,500 --> 00:00:01,500\nGood morning\n';
  async function found(video, names, more = {}) {
    const folder = folderWith({ ...Object.fromEntries(names.map((name) => [name, SRT])), ...more });
    const { slides, captions } = await findCompanions(join(folder, video));
    return [slides ?? [], captions].flat().map((path) => basename(path));
  }

  it('are the PDF before a presentation, and one caption file for each language', async () => {
    const names = ['talk.pptx', 'talk.PDF', 'talk.srt', 'talk.VTT', 'talk.fr.srt', 'talk.pt-BR.sbv', 'talk.fr.sbv'];
    assert.deepEqual(await found('talk.mp4', names), ['talk.PDF', 'talk.VTT', 'talk.fr.srt', 'talk.pt-BR.sbv']);
    assert.deepEqual(await found('talk.mp4', ['talk.odp', 'talk.pdf/a', 'talk.wav.srt']), ['talk.odp', 'talk.wav.srt']);
  });

  it("are not another lecture's, nor text without times", async () => {
    const others = ['talk2.pdf', 'talk.2.srt', 'talk.old.vtt', 'my talk.srt'];
    assert.deepEqual(await found('talk.mp4', others, { 'talk.txt': 'Good morning', 'talk.vtt': 'WEBVTT\n' }), []);
  });

  it("include Zoom's transcript", async () => {
    const zoom = 'GMT20260105-100000_Recording';
    for (const video of [`${zoom}_640x360.mp4`, `${zoom}_gallery_1280x720.mp4`, `${zoom}.m4a`]) {
      assert.deepEqual(await found(video, [`${zoom}.cc.vtt`, `${zoom}.transcript.vtt`]), [`${zoom}.transcript.vtt`]);
    }
    assert.deepEqual(await found(`${zoom}_640x360.mp4`, [`${zoom}.cc.vtt`]), [`${zoom}.cc.vtt`]);
  });
});
