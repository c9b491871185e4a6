// The page that the editor downloads holds no text that is cut, and shows what the document shows.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { playerPage } from '../../dist/lib/editor/files/download.js';
import { withoutCutText } from '../../dist/lib/editor/files/kept-text.js';
import { editCues, readCaptions } from '../../dist/lib/format/captions/index.js';
import { cutRanges, cutsOf, EMPTY_DOCUMENT } from '../../dist/lib/format/edit/index.js';
import { parseMetaCast } from '../../dist/lib/format/index.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { applyEdits } from '../../dist/lib/format/write/apply-edits.js';
import { serializeMetaCast } from '../../dist/lib/format/write/serialize.js';
import { Random } from '../model/random.js';

const LENGTH = 120;
const TRACK = { path: 'talk.vtt' };

/** Makes the page, and reads its document and captions back. */
function pageOf(cast, cues) {
  const kept = withoutCutText({ cast, tracks: [{ ...TRACK, cues }] }, LENGTH);
  const page = decodeURIComponent(playerPage({ ...kept, title: '', attributes: {} }));
  return {
    page,
    cast: parseMetaCast(/metacast\+xml">\s*([^]*?)<\/script>/.exec(page)[1]),
    cues: readCaptions(Buffer.from(/charset=utf-8,([^"]*)/.exec(page)[1])).cues,
  };
}

/** Each text of the lecture is a marker that occurs once. */
function randomLecture(random) {
  let count = 0;
  const marker = () => `marker${count++}x`;
  const time = () => Math.round(random.between(0, LENGTH) * 10) / 10;
  const items = Array.from({ length: 12 }, time)
    .sort((a, b) => a - b)
    .map((time) => ({
      time,
      hidden: random.chance(0.4),
      title: marker(),
      description: marker(),
      ...(random.chance(0.7) && { image: `${marker()}.png`, text: marker() }),
    }));
  const downloads = [{ path: `${marker()}.pdf`, time: time() }];
  const whole = { ...EMPTY_DOCUMENT, type: 'webinar', items, downloads, captions: [TRACK] };
  const cuts = [time(), time(), time()].map((from) => ({ from, to: from + random.between(0.2, 25) }));
  const cues = Array.from({ length: LENGTH / 6 }, (_, index) => ({
    start: index * 6,
    end: index * 6 + 5,
    text: Array.from({ length: 6 }, marker).join(' '),
  }));
  return { cast: cutRanges(whole, cuts, LENGTH), cues };
}

const markersIn = (text) => new Set(text.match(/marker\d+x/g));
const timelineOf = (cast) => planProgramme(cast, { length: LENGTH }).timeline;

describe('the downloaded page', () => {
  it('has the kept words of a cue on either side of a cut, and the player takes no more out', () => {
    const cast = cutRanges(EMPTY_DOCUMENT, [{ from: 7, to: 11 }]);
    const page = pageOf(cast, [
      { start: 5, end: 13, text: 'one two bad sad mad had six ten' },
      { start: 20, end: 22, text: 'Later' },
    ]);
    assert.deepEqual(
      editCues(page.cues, timelineOf(page.cast)).map(({ start, end, text }) => [start, end, text]),
      [
        [5, 7, 'one two …'],
        [7, 9, '… six ten'],
        [16, 18, 'Later'],
      ],
    );
  });

  it('holds nothing that an export would leave out, and has the same cuts, chapters and slides', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const { cast, cues } = randomLecture(new Random(seed));
      const page = pageOf(cast, cues);
      const exported = serializeMetaCast(applyEdits(cast, { length: LENGTH }));
      const allowed = markersIn(exported + JSON.stringify(editCues(cues, timelineOf(cast))));
      const leaked = [...markersIn(page.page)].filter((marker) => !allowed.has(marker));
      assert.deepEqual(leaked, [], `seed ${seed}`);
      assert.deepEqual([cutsOf(page.cast), page.cast.warnings], [cutsOf(cast), []], `seed ${seed}`);
      assert.equal(serializeMetaCast({ ...applyEdits(page.cast, { length: LENGTH }), captions: [TRACK] }), exported);

      const isUncut = ({ start, end }) => cutsOf(cast).every(({ from, to }) => to <= start || from >= end);
      const texts = page.cues.map(({ start, text }) => `${start} ${text}`);
      for (const { start, text } of cues.filter(isUncut)) assert.ok(texts.includes(`${start} ${text}`), `seed ${seed}`);
    }
  });
});
