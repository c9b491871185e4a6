// What takes long in real time, or cannot be brought about in a real browser. The clock is the model's.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { capture, openLecture } from '../model/lecture.js';

const keep = [
  [5, 7],
  [30, 45],
];
const codes = (session) => session.warnings.map(({ code }) => code);
const fileOf = (video) => video.currentSrc.split('/').pop();

function assertNear(seconds, expected, tolerance = 0.5) {
  assert.ok(Math.abs(seconds - expected) <= tolerance, `${seconds} is not near ${expected}.`);
}

describe('a server that hangs', () => {
  it('on the document has 15 s, and is not asked again at once', async () => {
    const { network, state, until } = openLecture();
    network.faults.set('lecture.xml', 'hang');
    assertNear(await until(() => state.error), 15);
    assert.deepEqual([state.error.code, network.log.length], ['fetch-failed', 1]);
  });

  it('on the first video has 15 s, and then the second plays', async () => {
    const { network, session, video, until } = openLecture({ videos: ['talk.mp4', 'spare.mp4'] });
    network.faults.set('talk.mp4', 'hang');
    assertNear(await until(() => session.readyState), 15);
    assert.deepEqual([fileOf(video), codes(session)], ['spare.mp4', ['video-failed']]);
  });

  it('on the last video is waited for, and playback goes on when it answers an hour later', async () => {
    const { clock, network, session, state, until } = openLecture({ keep });
    session.start();
    await until(() => session.position > 1);
    network.faults.set('*', 'hang');
    session.seek(16);
    assertNear(await until(() => state.load === 'stalled'), 15, 1.5);
    await clock.run(3600);
    assert.deepEqual([state.error, session.paused], [undefined, false]);
    network.faults.clear();
    await until(() => session.position > 16.5, 2);
    assert.equal(state.load, 'ready');
  });

  it('has 3 s when the browser is offline', async () => {
    const { network, session, state, until } = openLecture();
    await until(() => session.readyState > 2);
    network.faults.set('*', 'hang');
    network.online = false;
    session.seek(40);
    assertNear(await until(() => state.load === 'stalled'), 3);
  });

  it('on the screen capture holds the camera for 15 s, which then plays alone', async () => {
    const { network, session, until } = openLecture({ videos: ['talk.mp4', capture('screen.mp4')] });
    network.faults.set('screen.mp4', 'hang');
    session.start();
    assertNear(await until(() => session.position > 0.1), 15, 1);
    assert.deepEqual(codes(session), ['screen-failed']);
  });
});

describe('a server that answers 503', () => {
  it('is asked for the document three times, one and then two seconds apart', async () => {
    const { network, state, until } = openLecture();
    network.faults.set('lecture.xml', 503);
    await until(() => state.error);
    assert.deepEqual(
      network.log.map(({ at }) => Math.round(at)),
      [0, 1, 3],
    );
  });
});

describe('a network that is too slow for a copy', () => {
  it('makes Auto step down after three stalls, at the same place', async () => {
    const { network, session, video, events, until } = openLecture({ videos: ['talk_360p.mp4', 'talk_180p.mp4'] });
    network.speed = 0.3;
    session.start();
    await until(() => session.position > 0);
    assert.equal(fileOf(video), 'talk_360p.mp4');
    events.length = 0;
    await until(() => fileOf(video) === 'talk_180p.mp4');
    const { position } = session;
    assert.equal(events.filter((type) => type === 'playing').length, 2);
    await until(() => session.position > position);
    assertNear(session.position, position, 0.1);
  });
});

describe('a move that throws', () => {
  function breakNextSeek(video) {
    const { get } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(video), 'currentTime');
    const set = () => {
      delete video.currentTime;
      throw new RangeError('No such time.');
    };
    Object.defineProperty(video, 'currentTime', { get, set, configurable: true });
  }

  it('is reported as a fault of its source, and the next copy goes on over the cut', async () => {
    const { session, video, until } = openLecture({ keep, videos: ['talk.mp4', 'spare.mp4'] });
    session.start();
    await until(() => session.position > 1);
    breakNextSeek(video);
    await until(() => session.position > 3, 5);
    assert.deepEqual([fileOf(video), codes(session)], ['spare.mp4', ['video-failed']]);
    assert.match(session.warnings[0].message, /No such time/);
  });
});

describe('a browser that wants a gesture for sound', () => {
  for (const engine of ['Chromium', 'iPad']) {
    it(`refuses play(), although the video is muted for its cut start: ${engine}`, async () => {
      const { browser, session, state, until } = openLecture({ keep, engine });
      browser.refusesSound = true;
      const refusal = assert.rejects(session.play(), { name: 'NotAllowedError' });
      await until(() => state.play === 'paused');
      await refusal;
    });
  }
});
