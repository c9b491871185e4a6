import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { dateFrom } from '../../dist/lib/cli/create/date.js';
import { folderWith } from '../cli/harness.mjs';
import { created } from './harness.mjs';

// The commands that the tests start inherit it.
process.env.TZ = 'Asia/Tokyo';

describe("a new lecture's date", () => {
  const now = new Date('2026-05-04T20:00:00Z');
  const creationFrom = (...tags) => dateFrom(tags, now).creation;

  it('is the local time of the best tag that can be believed', () => {
    const written = { creation_time: '2024-03-10T23:30:00.000000Z' };
    assert.equal(creationFrom(written), '2024-03-11T08:30:00');
    const phone = { 'com.apple.quicktime.creationdate': '2024-03-08T09:15:00-0500' };
    assert.equal(creationFrom({ ...written, ...phone }), '2024-03-08T09:15:00');
    assert.equal(creationFrom({ ...written, DATE: '2019-11-05' }), '2019-11-05T00:00:00');
    assert.equal(creationFrom({ date: '2019', creation_time: '1970-01-01T00:00:00Z' }, written), '2024-03-11T08:30:00');
  });

  it('is today, where the recorder did not know the time', () => {
    const clocks = ['1904-01-01T00:00:00Z', '1970-01-03T04:00:00Z', '2010-01-01T00:12:00Z', '2036-02-06T06:28:16Z'];
    for (const time of [...clocks, '0000-00-00 00:00:00', 'soon', '']) {
      const today = { creation: '2026-05-05T00:00:00', source: 'today' };
      assert.deepEqual(dateFrom([{ creation_time: time }], now), today, time);
    }
  });

  function sound(name, ...options) {
    const file = join(folderWith({}), name);
    execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', 'sine=d=1', ...options, file]);
    return created({ [name]: readFileSync(file) }, [name]);
  }

  for (const name of ['talk.mp4', 'talk.mkv']) {
    it(`comes from ${name} into the document and the report`, async () => {
      const { cast, out } = await sound(name, '-c:a', 'aac', '-metadata', 'creation_time=2024-03-10T23:30:00Z');
      assert.equal(cast.creation, '2024-03-11T08:30:00');
      assert.match(out, /Dated it 2024-03-11, as the recording says/);
    });
  }

  it('is the day of the run for a file without one', async () => {
    const today = () => `${new Date().toLocaleDateString('sv')}T00:00:00`;
    const before = today();
    const { cast, out } = await sound('talk.mp4');
    assert.ok([before, today()].includes(cast.creation), cast.creation);
    assert.match(out, /Dated it today/);
  });
});
