import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { importChunk } from '../../dist/lib/playback/import-chunk.js';
import { findLength } from '../../dist/lib/playback/sources/unstated-length.js';
import { ModelClock } from '../model/clock.js';

/** A WebM's cluster with one block, at this second. */
const cluster = (second) =>
  Buffer.from(`1f43b675ffe782${(second * 1000).toString(16).padStart(4, '0')}a38481000080`, 'hex');
const FILE = Buffer.concat([Buffer.alloc(100), cluster(1), Buffer.alloc(3e6), cluster(60)]);
const BY_THE_BROWSER = 61;

/** The server sends at most `most` bytes in an answer, and a script can read the headers that are `shown`. */
function lengthFrom({ most = Infinity, shown, loadChunk = importChunk, clock = new ModelClock() }) {
  async function fetch(_, { headers: { range } }) {
    const from = Number(/^bytes=(\d+)-$/.exec(range)[1]);
    const body = FILE.subarray(from, from + most);
    const headers = {
      'content-length': body.length,
      'content-range': `bytes ${from}-${from + body.length - 1}/${FILE.length}`,
    };
    return new Response(body, { status: 206, headers: shown.map((name) => [name, headers[name]]) });
  }
  const video = Object.defineProperties(new EventTarget(), {
    duration: { value: BY_THE_BROWSER },
    currentTime: {
      set() {
        queueMicrotask(() => video.dispatchEvent(new Event('seeked')));
      },
    },
  });
  const platform = { clock, network: { fetch, importChunk: loadChunk } };
  return findLength({ url: 'live.webm', video, platform, signal: new AbortController().signal });
}

describe('the length of a WebM that states none', () => {
  for (const header of ['content-range', 'content-length']) {
    it(`is read from its end, which ${header} tells`, async () => {
      assert.equal(await lengthFrom({ shown: [header] }), 60.02);
    });

    it(`is never taken from its beginning when the server limits its answers: ${header}`, async () => {
      for (const most of [500_000, 2 ** 20, 2e6]) {
        assert.ok([60.02, BY_THE_BROWSER].includes(await lengthFrom({ most, shown: [header] })), `${most} bytes`);
      }
    });
  }

  it('is left to the browser when the chunk that reads it is missing', async () => {
    const loadChunk = () => Promise.reject(new TypeError('Failed to fetch'));
    assert.equal(await lengthFrom({ shown: ['content-range'], loadChunk }), BY_THE_BROWSER);
  });

  it('is left to the browser when that chunk never arrives', async () => {
    const clock = new ModelClock();
    const length = lengthFrom({ shown: ['content-range'], loadChunk: () => new Promise(() => {}), clock });
    await clock.run(6);
    assert.equal(await length, BY_THE_BROWSER);
  });
});
