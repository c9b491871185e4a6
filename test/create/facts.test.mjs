import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { dateFrom } from '../../dist/lib/cli/create/date.js';
import { readFileName } from '../../dist/lib/cli/create/file-name.js';
import { cli, folderWith } from '../cli/harness.mjs';
import { assertTimes, created, DECK, inTurn, recording } from './harness.mjs';

// The commands that the tests start inherit it.
process.env.TZ = 'Asia/Tokyo';

const talk = () => recording(inTurn(1, 2, 4, 5));

describe("a recording's name", () => {
  const [LOCAL, UTC, DAY] = ['2026-01-05T10:00:00', '2026-01-05T10:00:00Z', '2026-01-05T00:00:00'];
  const NAMES = [
    ['GMT20260105-100000_Recording_640x360', UTC],
    ['GMT20260105-100000_Recording_gallery_1280x720 (1)', UTC],
    ['GMT20260105-100000_Recording.cutfile.20260106090000123_1920x1080', UTC],
    ['GMT20260105-100000_Tides-101_1920x1080', UTC, 'Tides-101'],
    ['2026-01-05 10-00-00', LOCAL],
    ['2026-01-05 10-00-00 Tides', LOCAL, 'Tides'],
    ['Tides, week 3-20260105_100000-Meeting Recording', LOCAL, 'Tides, week 3'],
    ['Tides-20260105_100000UTC-Meeting Recording', UTC, 'Tides'],
    ['Screen Recording 2026-01-05 at 10.00.00', LOCAL],
    ['Screen Recording 2026-01-05 at 2.30.00\u202fPM', '2026-01-05T14:30:00'],
    ['Enregistrement de l’écran 2026-01-05 à 10.00.00'.normalize('NFD'), LOCAL],
    ['Screencast from 2026-01-05 10-00-00', LOCAL],
    ['VID_20260105_100000', LOCAL],
    ['PXL_20260105_100000123.TS', UTC],
    ['WIN_20260105_10_00_00_Pro', LOCAL],
    ['VID-20260105-WA0001', DAY],
    ['Tides 2026-01-05', DAY, 'Tides 2026-01-05'],
    ...['Tides', 'Video compression', '2026-13-45 Tides', 'Order 1202601059'].map((name) => [name, undefined, name]),
  ];
  it('gives its date, and a title only where a person chose one', () => {
    for (const [name, date, title] of NAMES) {
      const facts = readFileName(name);
      assert.deepEqual([facts.date, facts.title], [date, title], name);
    }
  });

  it("dates it better than the time of the file's writing, but not than a camera's own tag", () => {
    const creationFrom = (tags) => dateFrom([tags], new Date('2026-05-04'), ['VID_20260105_100000']).creation;
    assert.equal(creationFrom({ creation_time: '2026-03-01T09:00:00Z' }), LOCAL);
    assert.equal(creationFrom({ date_recorded: '2025-12-24' }), '2025-12-24T00:00:00');
  });

  it("is no title when it is Zoom's, whose time is UTC", async () => {
    const name = 'GMT20260105-200000_Recording_640x360.mp4';
    const { cast } = await created({ [name]: await talk() }, [name]);
    assert.deepEqual([cast.title, cast.creation], ['Recording of 2026-01-06', '2026-01-06T05:00:00']);
  });
});

describe('create', () => {
  it("takes the title, the speaker and the chapters that it is given before the deck's", async () => {
    const list = '\ufeffThe chapters\r\n0:00 Welcome\r\n0:05 - The Sun\r\n12:30 Questions\r\n';
    const files = { 'talk.mp4': await talk(), 'deck.pdf': DECK, 'list.txt': list };
    const flags = ['--slides', 'deck.pdf', '--chapters', 'list.txt', '--title', ' Sea & <sky> ', '--speaker', 'Ann'];
    const { cast, chapters, slides, err } = await created(files, ['talk.mp4', ...flags]);
    assert.deepEqual([cast.title, cast.speaker], ['Sea & <sky>', 'Ann']);
    assert.deepEqual(
      chapters.map(({ title }) => title),
      ['Welcome', 'The Sun'],
    );
    assert.ok(chapters.every(({ image }) => image));
    assertTimes(slides, [0, 2, 4, 6]);
    assert.match(
      err,
      /Line 1 of list.txt is no chapter[^]*"Questions" at 12:30 is left out: the recording ends at 0:08/,
    );
  });

  const BAD_LISTS = [
    ['0:00 Welcome\n0.05 The Sun\n', /list.txt:2: "0.05 The Sun" is not a chapter/],
    ['Welcome\nThe Sun\n', /list.txt:1: "Welcome" is not a chapter/],
    ['\n', /list.txt has no chapters/],
    ['10:00 Welcome\n', /Every chapter of list.txt comes too late/],
  ];
  it('refuses a bad list of chapters before the long work', async () => {
    for (const [list, message] of BAD_LISTS) {
      const folder = folderWith({ 'talk.mp4': await talk(), 'list.txt': list });
      const { status, err } = await cli(folder, ['create', 'talk.mp4', '--chapters', 'list.txt']);
      assert.match(err, message);
      assert.doesNotMatch(err, /Watching/);
      assert.deepEqual([status, readdirSync(folder)], [1, ['list.txt', 'talk.mp4']]);
    }
  });

  it("takes a caption file for each language, and saves Whisper's lines as WebVTT", async () => {
    const files = {
      'talk.mp4': await talk(),
      'talk.fr.srt': '1\n00:00:00,500 --> 00:00:01,500\nBonjour à tous\n',
      'talk.txt': '[00:00.500 --> 00:01.500]  Good morning\n',
    };
    const { cast } = await created(files, ['talk.mp4', '--captions', 'talk.fr.srt', '--captions', 'talk.txt']);
    assert.deepEqual(cast.captions, [{ path: 'talk.fr.srt', language: 'fr' }, { path: 'talk-slides/captions-2.vtt' }]);
  });
});
