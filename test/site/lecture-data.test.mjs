// What Google requires of a VideoObject and its clips.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { lectureData } from '../../dist/lib/cli/site/lecture-data.js';
import { lectureOf } from './harness.mjs';

const PAGE = 'https://example.org/tides/';
const chapter = (time, title) => `<item><title>${title}</title><timecode>0:0:${time}</timecode></item>`;
const dataOf = (facts) => JSON.parse(/ld\+json">(.*)<\/script>/.exec(lectureData(lectureOf(facts), PAGE).source)[1]);

it('has a name, a thumbnail and a date with a time zone, and names each speaker', () => {
  const data = dataOf({ poster: 'poster.jpg', creation: '2009-03-10T23:54:02', speaker: 'Speaker A and Speaker B' });
  assert.deepEqual(
    [data.name, data.thumbnailUrl, data.uploadDate, data.author.map(({ name }) => name), data.hasPart],
    ['Tides', `${PAGE}poster.jpg`, '2009-03-10T12:00:00Z', ['Speaker A', 'Speaker B'], undefined],
  );
});

it('gives each clip a second of its own, within its chapter and the lecture, in the query', () => {
  const items = [chapter(0, 'One'), chapter(10.2, 'Brief'), chapter(10.7, 'Two'), chapter(40.1, 'Last')];
  const { hasPart } = dataOf({ type: 'chaptered', length: 40.3, items });
  assert.deepEqual(hasPart, [
    { '@type': 'Clip', name: 'One', startOffset: 0, endOffset: 11, url: `${PAGE}?t=0` },
    { '@type': 'Clip', name: 'Two', startOffset: 11, endOffset: 40, url: `${PAGE}?t=11` },
  ]);
});
