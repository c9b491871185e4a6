import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { engineOf } from '../../dist/lib/playback/engines/detect.js';
import { CHROMIUM, FIREFOX, IOS, SAFARI, UNKNOWN, WEBKIT_GTK } from '../../dist/lib/playback/engines/engine.js';
import { ENGINES, NAVIGATORS } from '../model/engines.js';
import { openLecture } from '../model/lecture.js';
import { EDIT, EDITED_BREAK, EDITED_SECONDS, FPS, KEEP, SOURCE_SECONDS } from '../support/full-lecture-facts.js';
import { Witness } from '../model/witness.js';

describe('the engine', () => {
  const expected = {
    chromium: CHROMIUM,
    firefox: FIREFOX,
    mac: SAFARI,
    iPad: IOS,
    iPhone: IOS,
    gtk: WEBKIT_GTK,
    other: UNKNOWN,
  };
  for (const [name, navigator] of Object.entries(NAVIGATORS)) {
    it(`is known from what the browser says: ${name}`, () => assert.equal(engineOf(navigator), expected[name]));
  }

  it('is iOS in Chrome for an iPhone or an iPad, which may name Google as its vendor', () => {
    for (const device of [NAVIGATORS.iPhone, NAVIGATORS.iPad])
      assert.equal(engineOf({ ...device, vendor: 'Google Inc.' }), IOS);
  });

  it('is known in an app that has a user agent of its own', () => {
    assert.equal(engineOf({ ...NAVIGATORS.iPhone, userAgent: 'Campus/3.1' }), IOS);
    assert.equal(engineOf({ ...NAVIGATORS.mac, userAgent: 'Campus/3.1' }), SAFARI);
  });
});

describe('the full-length lecture plays through its start, break and stop', () => {
  for (const engine of Object.keys(ENGINES)) {
    it(`on the model of ${engine}`, async () => {
      for (const video of ['lecture.mp4', 'lecture.m3u8']) {
        const plan = { engine, videos: [video], keep: KEEP, length: SOURCE_SECONDS, fps: FPS };
        const lecture = openLecture(plan);
        const { session, state, browser, until } = lecture;
        new Witness(lecture, plan);
        const frameOnScreen = () => browser.frameIn(session.surface.box);

        session.start();
        await until(() => frameOnScreen() > EDIT.start + 1, 3);
        session.seek(EDITED_BREAK - 1);
        await until(() => frameOnScreen() > EDIT.resume + 1, 4);
        session.seek(EDITED_SECONDS - 1);
        await until(() => state.play === 'ended' && frameOnScreen() > EDIT.stop - 0.15, 3);
        assert.deepEqual(session.warnings, []);
      }
    });
  }
});
