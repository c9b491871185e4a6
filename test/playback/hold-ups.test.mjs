// A page that is held up, by its own script or by a busy machine, cannot act while the video plays on.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { REFRESH } from '../model/clock.js';
import { ENGINES } from '../model/engines.js';
import { openLecture } from '../model/lecture.js';
import { EDIT, EDITED_BREAK, FPS, isKept, KEEP, SOURCE_SECONDS } from '../support/full-lecture-facts.js';

/** Holds the page up from `before` seconds before the break. Gives the seconds for which a cut frame was on screen. */
async function crossBreak(engine, { before, seconds }) {
  const attributes = { start: EDITED_BREAK - 2 };
  const { browser, clock, session, video, until } = openLecture({
    engine,
    attributes,
    keep: KEEP,
    length: SOURCE_SECONDS,
    fps: FPS,
  });
  const frameOnScreen = () => browser.frameIn(session.surface.box);
  let cut = 0;
  browser.onRefresh = () => {
    const frame = frameOnScreen();
    if (frame !== null && !isKept(frame)) cut += REFRESH;
  };

  session.start();
  await until(() => video.currentTime >= EDIT.break - before, 5);
  clock.holdUp(seconds);
  await until(() => frameOnScreen() > EDIT.resume + 0.5, seconds + 3);
  assert.deepEqual(session.warnings, []);
  return cut;
}

for (const engine of Object.keys(ENGINES)) {
  describe(`a page that is held up at a cut, on the model of ${engine},`, () => {
    it('shows no cut frame, however long that lasts, once the cover is up', async () => {
      assert.equal(await crossBreak(engine, { before: 0.25, seconds: 2 }), 0);
    });

    it('shows no cut frame if it is free again before the cut', async () => {
      assert.equal(await crossBreak(engine, { before: 1, seconds: 0.9 }), 0);
    });

    it('shows cut frames only until it is free, if it could not put the cover up', async () => {
      const cut = await crossBreak(engine, { before: 0.5, seconds: 0.7 });
      assert.ok(cut <= 0.2 + 3 * REFRESH, `A cut frame was on screen for ${cut} s.`);
    });
  });
}
