import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { faultOfStatus } from '../../dist/lib/playback/network/policy.js';
import { Recovery } from '../../dist/lib/playback/network/retry.js';
import { RangeReader } from '../../dist/lib/playback/sources/ranged/range-reader.js';
import { isSameVersion, versionOf } from '../../dist/lib/playback/sources/ranged/version.js';
import { rangeAnswer } from '../model/answer.js';
import { openLecture } from '../model/lecture.js';
import { ORIGIN } from '../model/network.js';

function openReader(mostRequests = Infinity) {
  const { clock, network, session, until } = openLecture({ isLong: true, length: 5400 });
  session.stop();
  const url = `${ORIGIN}/talk.mp4`;
  const reader = new RangeReader(
    {
      url,
      video: { crossOrigin: null },
      platform: { clock, network },
      recovery: new Recovery(clock, () => true),
      listener: { onData() {}, onFault() {} },
      mostRequests,
    },
    { headers: rangeAnswer(network, url, 'bytes=0-1').headers, wait: 0 },
  );
  /** Gives what is known of the read so far. */
  function read(start, end) {
    const result = { size: 0, isOver: false };
    (async () => {
      for await (const chunk of reader.read(start, end, new AbortController().signal)) result.size += chunk.length;
      result.isOver = true;
    })();
    return result;
  }
  const openRequests = () => network.log.filter(({ signal }) => !signal.aborted).length;
  return { clock, network, until, read, openRequests };
}

describe('the reader of ranges', () => {
  for (const quirk of ['short', 'endless']) {
    it(`gives just what was asked for from answers that are ${quirk}, and leaves none open`, async () => {
      const { network, until, read, openRequests } = openReader();
      network.quirk = quirk;
      const block = read(0, 2048);
      await until(() => block.isOver);
      assert.deepEqual([block.size, openRequests()], [2048, 0]);
    });
  }

  it('goes on from the byte at which a connection broke', async () => {
    const { clock, network, until, read } = openReader();
    const range = read(700_000, 720_000);
    await until(() => range.size);
    network.faults.set('*', 'reset');
    await clock.run(1);
    const had = range.size;
    network.faults.clear();
    await until(() => range.isOver);
    assert.deepEqual([range.size, network.log.at(-1).range], [20_000, `bytes=${700_000 + had}-719999`]);
  });

  it('keeps to its share of the connections while its requests hang', async () => {
    const { clock, network, until, read, openRequests } = openReader(2);
    network.faults.set('*', 'hang');
    const blocks = Array.from({ length: 7 }, (_, index) => read(index * 2048, (index + 1) * 2048));
    assert.equal(await clock.run(40, () => openRequests() > 2), false);
    assert.equal(openRequests(), 2);
    network.faults.clear();
    await until(() => blocks.every(({ isOver }) => isOver), 3);
  });
});

describe('a file', () => {
  const version = (size, etag, date) =>
    versionOf(new Map(Object.entries({ 'content-range': `bytes 0-9/${size}`, etag, 'last-modified': date })));

  it('is the same if its size and either validator agree', () => {
    const others = [version(10, 'a', 'Tue'), version(10, 'b', 'Mon'), version(10, 'b', 'Tue'), version(11, 'a', 'Mon')];
    assert.deepEqual(
      others.map((other) => isSameVersion(version(10, 'a', 'Mon'), other)),
      [true, true, false, false],
    );
  });

  it('has changed if its only validator has', () => {
    assert.equal(isSameVersion(version(10, null, 'Mon'), version(10, null, 'Tue')), false);
  });
});

it('Retry-After counts in seconds or as a date, up to a minute', () => {
  const pauses = ['3', '3600', 'Fri, 01 Jan 2100 00:00:00 GMT', 'Thu, 01 Jan 1970 00:00:00 GMT', 'soon'].map(
    (header) => faultOfStatus(503, header).retryAfter,
  );
  assert.deepEqual(pauses, [3, 60, 60, undefined, undefined]);
});
