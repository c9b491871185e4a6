/* global client, ask, next, messages, playerjs */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { framed } from './harness.mjs';

describe('Player.js, with the published client on another origin,', () => {
  it('has every method of the specification, on the edited clock', async (test) => {
    const page = await framed(test, 'src=lecture.xml&_=1385393930268#t=3');
    const answers = await page.evaluate(async () => {
      const getters = ['getPaused', 'getMuted', 'getVolume', 'getDuration', 'getCurrentTime', 'getLoop'];
      const all = () => Promise.all(getters.map((name) => new Promise((resolve) => client[name](resolve))));
      const before = await all();
      client.mute();
      client.setVolume(35);
      client.setCurrentTime('12.5');
      client.setLoop(true);
      const set = await all();
      client.unmute();
      client.setVolume(140);
      client.play();
      const playing = await all();
      client.pause();
      return {
        supported: client.supports('method', playerjs.METHODS.all()) && client.supports('event', playerjs.EVENTS.all()),
        before,
        set,
        playing: playing.slice(0, 3),
        paused: await ask('getPaused'),
      };
    });
    assert.deepEqual(answers, {
      supported: true,
      before: [true, false, 100, 25, 3, false],
      set: [true, true, 35, 25, 12.5, true],
      playing: [false, false, 100],
      paused: true,
    });
  });

  it('has every event, and tells what was watched', async (test) => {
    const page = await framed(test, 'src=lecture.xml&start=24&complete-at=0.02');
    const { values, watched, played, late } = await page.evaluate(async () => {
      const events = ['progress', 'timeupdate', 'play', 'pause', 'ended', 'complete'].map(next);
      client.play();
      const values = await Promise.all(events);
      const late = await next('complete').then(() => 'told');
      return { values, late, watched: await ask('getWatched'), played: await ask('getPlayed') };
    });
    const [progress, time] = values;
    assert.deepEqual([progress.duration, time.duration], [25, 25]);
    assert.ok(progress.seconds > 24 && time.seconds >= 24, JSON.stringify(values));
    assert.deepEqual([watched, played, late], [1 / 25, [[24, 25]], 'told']);
  });

  it('sends only the events that were asked for, and only to the listeners that remain', async (test) => {
    const page = await framed(test, 'src=lecture.xml');
    const sent = await page.evaluate(async () => {
      const send = (method, value, listener) => client.send({ method, value, listener });
      for (const listener of ['a', 'b']) {
        send('addEventListener', 'play', listener);
        send('addEventListener', 'pause', listener);
      }
      send('removeEventListener', 'play', 'a');
      send('removeEventListener', 'pause');
      client.setCurrentTime(24.6);
      client.play();
      await next('ended');
      await ask('getPaused');
      return messages
        .filter(({ event }) => !['ready', 'getPaused'].includes(event))
        .map(({ event, listener }) => [event, listener.length]);
    });
    assert.deepEqual(sent, [
      ['play', 1],
      ['ended', 41],
    ]);
  });

  it('takes no orders from another frame of the host’s own origin, nor from a message of another kind', async (test) => {
    const page = await framed(test, 'src=lecture.xml');
    const isMuted = await page.evaluate(() => {
      const sibling = document.body.appendChild(document.createElement('iframe')).contentWindow;
      sibling.eval(`parent.frames[0].postMessage('{"context":"player.js","method":"mute"}', '*')`);
      for (const data of ['{"method":"mute"}', 'mute', null, 'null']) frames[0].postMessage(data, '*');
      return ask('getMuted');
    });
    assert.equal(isMuted, false);
  });

  it('reports an unknown method, a wrong value, and a lecture that had failed before the host could ask', async (test) => {
    const page = await framed(test, 'src=broken.xml');
    const [failed, ...others] = await page.evaluate(async () => {
      const errors = [];
      client.on('error', (error) => errors.push(error));
      client.send({ method: 'constructor' });
      client.setCurrentTime('soon');
      await ask('getPaused');
      return errors;
    });
    assert.equal(failed.code, 1);
    assert.match(failed.msg, /browsers do not play \.flv files/);
    assert.deepEqual(others, [
      { code: 2, msg: 'There is no method "constructor".' },
      { code: -1, msg: 'setCurrentTime: "soon" is not a number.' },
    ]);
  });

  it('is ready though nothing is preloaded, and gives the duration once it is known', async (test) => {
    const page = await framed(test, 'src=lecture.xml&preload=none');
    const duration = await page.evaluate(() => {
      const answer = ask('getDuration');
      client.play();
      return answer;
    });
    assert.equal(duration, 25);
  });
});
