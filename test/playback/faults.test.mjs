// What takes long in real time, or cannot be brought about in a real browser. The clock is the model's.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { camera, capture, openLecture, signed } from '../model/lecture.js';

const keep = [
  [5, 7],
  [30, 45],
];
const codes = (session) => session.warnings.map(({ code }) => code);
const fileOf = (video) => video.currentSrc.split('/').pop();

function assertNear(seconds, expected, tolerance = 0.5) {
  assert.ok(Math.abs(seconds - expected) <= tolerance, `${seconds} is not near ${expected}.`);
}

const requestsFor = (network, name) => network.log.filter((request) => request.name === name);
const gapsBetween = (requests) => requests.slice(1).map(({ at }, index) => at - requests[index].at);

describe('the document', () => {
  for (const fault of ['hang', 'reset', 503]) {
    it(`is tried for two minutes under ${fault}, and the viewer is told within five seconds`, async () => {
      const { network, state, until } = openLecture();
      network.faults.set('lecture.xml', fault);
      assertNear(await until(() => state.stall), 4);
      assertNear(await until(() => state.error, 200), 116);
      assert.deepEqual([state.error.code, state.failedInStall], ['fetch-failed', true]);
      assert.ok(network.log.length > 5);
    });
  }

  it('is asked for with growing pauses, and comes when its server is back', async () => {
    const { clock, network, session, state, until } = openLecture();
    network.faults.set('lecture.xml', 503);
    await clock.run(8);
    const gaps = gapsBetween(network.log);
    assert.ok(gaps.length > 5 && gaps.every((gap, index) => !index || gap > gaps[index - 1]));
    network.faults.clear();
    await until(() => session.readyState, 1.5);
    assert.equal(state.stall, undefined);
  });

  it('is not asked for before the time that Retry-After gives', async () => {
    const { clock, network } = openLecture();
    network.faults.set('lecture.xml', 429);
    await clock.run(7);
    assert.deepEqual(gapsBetween(network.log).map(Math.round), [2, 2, 2]);
  });

  it('is asked for once if it is refused', async () => {
    const { network, state, until } = openLecture();
    network.faults.set('lecture.xml', 403);
    await until(() => state.error, 1);
    assert.equal(network.log.length, 1);
  });
});

describe('a video that the browser plays', () => {
  it('has 15 s if it hangs, and then the second plays', async () => {
    const { network, session, video, until } = openLecture({ videos: ['talk.mp4', 'spare.mp4'] });
    network.faults.set('talk.mp4', 'hang');
    assertNear(await until(() => session.readyState), 15);
    assert.deepEqual([fileOf(video), codes(session)], ['spare.mp4', ['video-failed']]);
  });

  it('keeps its turn through an outage of 20 s, and gives way after 30', async () => {
    const { clock, network, session, video, until } = openLecture({ videos: ['talk.mp4', 'spare.mp4'], length: 5400 });
    session.start();
    await until(() => session.position > 1);
    network.faults.set('talk.mp4', 'reset');
    await clock.run(20);
    network.faults.clear();
    await until(() => session.position > 15);
    assert.equal(fileOf(video), 'talk.mp4');
    network.faults.set('talk.mp4', 'reset');
    assertNear(await until(() => fileOf(video) === 'spare.mp4'), 31, 2);
  });

  it('ends in an error after two minutes of waiting, and Play begins the tries again', async () => {
    const { network, session, state, until } = openLecture({ keep });
    session.start();
    await until(() => session.position > 1);
    network.faults.set('*', 503);
    session.seek(16);
    assertNear(await until(() => state.error, 200), 120, 2);
    assert.match(state.error.message, /talk\.mp4: HTTP 503/);
    network.faults.clear();
    session.start();
    assert.equal(state.error, undefined);
    await until(() => session.position > 16.5, 2);
  });

  it('is tried without a word or an end while the viewer has paused', async () => {
    const { clock, network, session, state, until } = openLecture({ length: 5400 });
    session.start();
    await until(() => session.position > 0.1);
    session.pause();
    network.faults.set('*', 'reset');
    assert.equal(await clock.run(600, () => state.error || state.stall), false);
    assert.ok(network.log.length < 70);
    network.faults.clear();
    session.start();
    await until(() => session.position > 1, 2);
  });
});

describe('the ranged source', () => {
  async function play(options) {
    const lecture = openLecture({ isLong: true, length: 5400, videos: [signed(camera('talk.mp4'))], ...options });
    const { session, video, events, until } = lecture;
    session.start();
    await until(() => session.position > 3);
    assert.match(video.currentSrc, /^blob:/);
    events.length = 0;
    return lecture;
  }
  const disturbances = (events) => events.filter((type) => ['waiting', 'error', 'pause'].includes(type));

  for (const fault of [429, 503, 'reset', 'hang', 'lose']) {
    it(`plays on from its buffer through ${fault}`, async () => {
      const { clock, network, session, video, events } = await play();
      network.faults.set('*', fault);
      await clock.run(fault === 'lose' ? 4 : 8);
      network.faults.clear();
      await clock.run(60);
      assert.deepEqual([disturbances(events), codes(session)], [[], []]);
      assert.match(video.currentSrc, /^blob:/);
    });
  }

  for (const quirk of ['short', 'endless', 'touched']) {
    it(`goes on when its answers are ${quirk}`, async () => {
      const { clock, network, video, events } = await play();
      network.quirk = quirk;
      await clock.run(60);
      assert.deepEqual(disturbances(events), []);
      assert.match(video.currentSrc, /^blob:/);
      assert.ok(network.log.filter(({ signal }) => !signal.aborted).length <= 1);
    });
  }

  it('takes a fresh address from the document each time that one expires, and nothing is felt', async () => {
    const { clock, network, events } = await play();
    for (let expiries = 0; expiries < 5; expiries++) {
      network.signature++;
      await clock.run(30);
    }
    assert.deepEqual([disturbances(events), requestsFor(network, 'lecture.xml').length], [[], 6]);
  });

  it('plays out its buffer before a file that is refused gives way to the next', async () => {
    const { network, session, video, until } = await play({ videos: ['talk.mp4', 'spare.mp4'] });
    const [, end] = session.buffered[0];
    network.faults.set('talk.mp4', 403);
    await until(() => fileOf(video) === 'spare.mp4');
    assertNear(session.position, end, 1);
  });

  it('notices nothing of resets while the viewer has paused', async () => {
    const { clock, network, session, state, video, until } = await play();
    session.seek(600);
    await until(() => !state.seeking);
    session.pause();
    network.faults.set('*', 'reset');
    assert.equal(await clock.run(300, () => state.error || state.stall), false);
    network.faults.clear();
    session.start();
    await until(() => session.position > 630, 31);
    assert.match(video.currentSrc, /^blob:/);
  });
});

describe('two pictures', () => {
  for (const isLong of [false, true]) {
    const open = () => openLecture({ videos: ['talk.mp4', capture('screen.mp4')], length: 5400, isLong });
    const how = isLong ? 'ranged' : 'native';

    for (const fault of ['hang', 'trickle', 503]) {
      it(`go on without the capture after four seconds of ${fault}, until it has caught up: ${how}`, async () => {
        const { clock, network, session, until } = open();
        session.start();
        await until(() => session.position > 1);
        network.faults.set('screen.mp4', fault);
        session.seek(600);
        assertNear(await until(() => session.screen.isBehind), 5, 1.5);
        assert.equal(await clock.run(40, () => session.screen.isChosen), false);
        assertNear(session.position, 640.5, 1);
        network.faults.clear();
        await until(() => session.screen.isChosen, 40);
        const { position } = session;
        assert.equal(await clock.run(20, () => session.screen.isBehind), false);
        assertNear(session.position, position + 20, 1);
        assertNear(session.screen.box.video.currentTime, session.position, 0.1);
      });
    }

    it(`both come back after the camera’s server has been down from the start: ${how}`, async () => {
      const { clock, network, session, video, until } = open();
      network.faults.set('talk.mp4', 503);
      session.start();
      await clock.run(8);
      network.faults.clear();
      await until(() => session.position > 1, 4);
      assert.deepEqual([fileOf(video), session.screen.isChosen], ['talk.mp4', true]);
    });
  }

  it('let the capture stand in only for a camera that is gone, and say so', async () => {
    const { network, session, until } = openLecture({ videos: ['talk.mp4', capture('screen.mp4')] });
    network.faults.set('talk.mp4', 404);
    await until(() => session.readyState, 1);
    assert.equal(session.screen.standsIn, true);
  });
});

describe('a stream that is sent back to its beginning while it is being attached', () => {
  it('begins there', async () => {
    const { session, video, until } = openLecture({ videos: ['talk.m3u8'], attributes: { start: 40 } });
    await until(() => video.currentSrc);
    session.seek(0);
    session.start();
    await until(() => session.position > 0.5, 2);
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
