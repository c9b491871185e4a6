// Keeps the simulation honest: one script gives the same events on the model of a video and on Chromium's own.
import { expect } from 'chai';
import { ModelBrowser } from '../model/browser.js';
import { ENGINES } from '../model/engines.js';
import { Random } from '../model/random.js';
import { withDevTools } from '../support/engines.js';
import { createSite } from '../support/site.js';
import { until } from '../support/waiting.js';

/** `timeupdate` and `progress` come by the clock, and so in no fixed order. */
const EVENTS = `emptied durationchange loadedmetadata loadeddata canplay play playing pause waiting seeking seeked ended
  ratechange volumechange error`.split(/\s+/);

/** Each step is its name, what it does, and the event with which it is over. */
const SCRIPT = [
  ['load', (video, { url }) => (video.src = url('talk.mp4')), 'canplay'],
  ['seek while paused', (video) => (video.currentTime = 1), 'canplay'],
  ['play', (video) => video.play(), 'playing'],
  ['seek while playing', (video) => (video.currentTime = 30), 'playing'],
  ['seek twice', (video) => [20, 40].map((time) => (video.currentTime = time)), 'playing'],
  ['change the speed', (video) => (video.playbackRate = 2), 'ratechange'],
  ['mute', (video) => (video.muted = true), 'volumechange'],
  ['pause', (video) => video.pause(), 'pause'],
  ['play during a seek', (video) => ((video.currentTime = 50), video.play()), 'playing'],
  ['run out', (video) => (video.currentTime = 59.5), 'ended'],
  ['play again', (video) => video.play(), 'playing'],
  ['load while playing', (video, { url }) => (video.src = url('talk.mp4')), 'canplay'],
  ['play a missing file', (video, { url }) => ((video.src = url('gone.mp4')), video.play()), 'pause'],
  ['play it again', (video) => video.play()],
];

/** For each step: its events, what came of its promise, and the state that it leaves. */
async function perform(video, surroundings) {
  const events = [];
  for (const type of EVENTS) video.addEventListener(type, () => events.push(type));
  video.preload = 'auto';
  const lines = [];
  for (const [name, act, last] of SCRIPT) {
    let outcome;
    Promise.resolve(act(video, surroundings)).then(
      () => (outcome = 'done'),
      (reason) => (outcome = reason.name),
    );
    await surroundings.until(() => outcome && (!last || events.includes(last)));
    const state = ['paused', 'seeking', 'ended', 'error'].filter((property) => video[property]);
    lines.push(`${name}: ${events.splice(0).join(' ')}; ${outcome}; ${state.join(' ')} at ${video.playbackRate}×`);
  }
  return lines;
}

withDevTools(() =>
  it('the model of a video gives the events that Chromium gives', async () => {
    const model = new ModelBrowser(ENGINES.Chromium, new Random(1));
    model.network.files.set('talk.mp4', { length: 60, fps: 25 });
    const modelled = await perform(model.createElement('video'), {
      url: (name) => `/${name}`,
      until: (condition) => model.clock.run(10, condition),
    });

    const site = await createSite();
    const video = document.body.appendChild(document.createElement('video'));
    const seen = await perform(video, { url: site.url, until });
    expect(modelled).to.deep.equal(seen);
  }),
);
