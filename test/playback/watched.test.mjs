import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ENGINES } from '../model/engines.js';
import { openLecture } from '../model/lecture.js';
import { EDITED_BREAK, EDITED_SECONDS, KEEP, SOURCE_SECONDS } from '../support/full-lecture-facts.js';

/** 20 s are kept. */
const SHORT = [
  [5, 15],
  [30, 40],
];

async function open(options) {
  const lecture = openLecture({ keep: SHORT, ...options });
  const { session, state, events, until } = lecture;
  // On iOS the metadata comes only after Play.
  await until(() => state.load === 'ready' || (state.programme && lecture.clock.now() > 5));
  return {
    ...lecture,
    watched: session.watched,
    completions: () => events.filter((type) => type === 'complete').length,
    async watch(from, to) {
      session.seek(from);
      session.start();
      await until(() => !state.seeking && session.position >= to, 2 * (to - from) + 10);
      session.pause();
    },
  };
}

const assertNear = (actual, expected, slack = 0.02) =>
  assert.ok(Math.abs(actual - expected) <= slack, `${actual} is not within ${slack} of ${expected}.`);

const assertJustComplete = ({ share }) => assert.ok(share >= 0.9 && share < 0.92, `It is ${share}.`);

for (const engine of Object.keys(ENGINES)) {
  describe(`watched, on the model of ${engine},`, () => {
    for (const rate of [0.5, 1, 4]) {
      it(`is exactly 1 after the whole edit at ${rate}×, across a cut, a pause and a hidden tab`, async () => {
        const { browser, session, watched, completions, until } = await open({
          engine,
          attributes: { 'complete-at': '1' },
        });
        session.surface.rate = rate;
        session.start();
        await until(() => session.position > 4);
        session.pause();
        await until(() => session.surface.video.paused);
        session.start();
        browser.setHidden(true);
        await until(() => session.position > 12);
        browser.setHidden(false);
        assert.equal(completions(), 0);
        await until(() => session.state.play === 'ended');
        assert.deepEqual([watched.share, completions()], [1, 1]);
      });
    }

    it('is exactly 1 after one round of a loop', async () => {
      const { session, watched, until } = await open({ engine, attributes: { loop: '' } });
      session.start();
      await until(() => session.position > 19);
      await until(() => session.position < 1);
      assert.equal(watched.share, 1);
    });

    it('gains nothing from a seek, nor from playing a part again', async () => {
      const { session, watched, watch, completions, until, events } = await open({ engine });
      await watch(0, 5);
      await watch(1, 4);
      session.start();
      session.seek(20);
      await until(() => events.includes('ended'));
      assertNear(watched.share, 0.25);
      assert.equal(completions(), 0);
    });
  });
}

describe('complete', () => {
  it('comes at nine tenths, once, and again for a new load', async () => {
    const { session, watched, completions, until } = await open({ attributes: { loop: '' } });
    session.start();
    await until(completions);
    assertJustComplete(watched);
    await until(() => session.position < 1);
    await until(() => session.position > 19);
    assert.equal(completions(), 1);

    session.clear();
    assert.equal(watched.share, 0);
    session.load();
    session.start();
    await until(() => completions() === 2);
  });

  for (const text of ['90', '90%', '-1', 'all']) {
    it(`takes the default for complete-at="${text}", with a warning`, async () => {
      const { session, watched, completions, until } = await open({ attributes: { 'complete-at': text } });
      session.start();
      await until(completions);
      assertJustComplete(watched);
      assert.deepEqual(session.warnings, [
        { code: 'bad-attribute', message: `complete-at="${text}" is not a number from 0 to 1.` },
      ]);
    });
  }
});

describe('what an earlier visit has watched', () => {
  async function firstHalf() {
    const { watched, watch } = await open();
    await watch(0, 10);
    return structuredClone(watched.record);
  }

  it('counts, also with a copy of the video whose length differs a little', async () => {
    const { watched, watch, completions } = await open({ videos: ['talk.m3u8'], length: 39.96 });
    watched.include(await firstHalf());
    assertNear(watched.share, 0.5);
    await watch(10, 18.5);
    assert.equal(completions(), 1);
  });

  for (const [change, edit] of Object.entries({
    'a cut has moved': { keep: SHORT.map(([from, to]) => [from + 1, to + 1]) },
    'the end has moved': { keep: [SHORT[0], [30, 42]] },
  })) {
    it(`does not count once ${change}`, async () => {
      const record = await firstHalf();
      const { session, state, until } = openLecture(edit);
      session.watched.include(record);
      await until(() => state.load === 'ready');
      session.watched.include(record);
      assert.equal(session.watched.share, 0);
    });
  }

  it('completes the full-length lecture when its last unseen minute is played', async () => {
    const { watched, watch, completions } = await open({
      keep: KEEP,
      length: SOURCE_SECONDS,
      attributes: { 'complete-at': '1' },
    });
    const [from, to] = [EDITED_BREAK - 30, EDITED_BREAK + 30];
    await watch(0, 1);
    const { duration } = watched.record;
    watched.include({ ...watched.record, ranges: [[0, from], [to, duration]] }); // prettier-ignore
    assertNear(watched.share, 1 - 60 / EDITED_SECONDS, 1e-6);
    assert.equal(completions(), 0);
    await watch(from, to);
    assert.deepEqual([watched.share, completions()], [1, 1]);
  });
});
