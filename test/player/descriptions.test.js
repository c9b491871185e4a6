import { expect } from 'chai';
import { expectClean } from '../support/axe.js';
import {
  codes,
  control,
  inside,
  mount,
  once,
  painted,
  part,
  place,
  playUntil,
  seekTo,
  until,
  words,
} from '../support/harness.js';
import { click } from '../support/input.js';
import { chooseSetting, chosenIn, menuItem } from '../support/menu.js';

/** On the edited clock, "A map." is at 0.5, "A ship." at 2.5, and "A gull." from 12 to the end, however late its file comes. */
const KEEP = [
  [5, 7],
  [30, 58],
];
const CUES = [
  ['01.000', '05.400', 'Cut, though it lasts into what is kept.'],
  ['05.500', '06.500', 'A <b>map</b>.'],
  ['20.000', '22.000', 'Cut.'],
  ['29.000', '32.000', 'Cut, though it lasts into what is kept.'],
  ['30.500', '32.000', 'A ship.'],
  ['40.000', '58.000', 'A gull.'],
];
const vtt = (cues) => `WEBVTT\n\n${cues.map(([from, to, text]) => `00:${from} --> 00:${to}\n${text}\n\n`).join('')}`;
const files = { 'en.vtt': vtt(CUES), 'fr.vtt': vtt([['05.000', '58.000', 'Une carte.']]) };
const track = (language, flag = '') =>
  `<track kind="descriptions" src="SITE/${language}.vtt" srclang="${language}" ${flag}>`;

const mountWith = (children, options) => mount({ keep: KEEP }, { files, children, ...options });
const announced = (player) => words(inside(player, '.announcement'));

/** Fills with each text that the live region gets, its language, and whether the player was paused. */
function listenTo(player) {
  const region = inside(player, '[aria-live]');
  const heard = [];
  new MutationObserver(() => {
    for (const text of region.children) heard.push([words(text), text.lang, player.paused]);
  }).observe(region, { childList: true });
  return heard;
}

/** Test machines have no voice, so this one stands in for the browser's. It speaks until it is told to finish. */
class Voice {
  said = [];
  cancelled = 0;

  speak(utterance) {
    this.said.push(utterance);
    this.onSpeak?.(utterance);
  }

  cancel() {
    this.cancelled++;
  }

  finish(utterance = this.said.at(-1)) {
    utterance.dispatchEvent(new Event('end'));
  }
}

class Utterance extends EventTarget {
  constructor(text) {
    super();
    this.text = text;
  }
}

const SPEECH = ['speechSynthesis', 'SpeechSynthesisUtterance'];
const real = SPEECH.map((name) => Object.getOwnPropertyDescriptor(window, name));
const setSpeech = (...values) =>
  SPEECH.forEach((name, index) => Object.defineProperty(window, name, { value: values[index], configurable: true }));
const useRealSpeech = () =>
  SPEECH.forEach((name, index) =>
    real[index] ? Object.defineProperty(window, name, real[index]) : delete window[name],
  );

let voice;
beforeEach(() => setSpeech((voice = new Voice()), Utterance));
after(useRealSpeech);

/** A player that waits for descriptions, paused at 12 s for "A gull.". */
async function holding() {
  const player = await mountWith(track('en', 'default'));
  await chooseSetting(player, 'Pause for descriptions', 'Yes');
  await seekTo(player, 11.7);
  await Promise.all([once(player, 'pause'), player.play()]);
  await until(() => voice.said.length);
  return player;
}

describe('a descriptions track', () => {
  it('is never taken for captions, and is not fetched while it is off', async () => {
    const player = await mountWith(track('en'));
    await playUntil(player, 1);
    await click(control(player, 'More'));
    expect(chosenIn(player, 'Audio description')).to.equal('Off');
    expect(menuItem(player, 'Captions')).to.equal(undefined);
    expect([control(player, 'Captions'), control(player, 'Contents')]).to.deep.equal([undefined, undefined]);
    expect([player.captionTracks, voice.said, await player.site.requested(/vtt/)]).to.deep.equal([[], [], []]);
  });

  it('is spoken on the edited clock, once, with nothing of a cut, at the player’s speed and volume', async () => {
    const player = await mountWith(track('en', 'default'), { attributes: { start: 12 } });
    // The first description shows that the file has come.
    await Promise.all([until(() => voice.said.pop()), player.play()]);
    player.pause();
    await seekTo(player, 0);
    Object.assign(player, { playbackRate: 1.5, volume: 0.5 });
    const times = [];
    voice.onSpeak = (utterance) => {
      times.push(player.currentTime);
      queueMicrotask(() => voice.finish(utterance));
    };
    await playUntil(player, 3);
    await until(() => voice.said.at(-1)?.text.endsWith('A ship.'));
    expect(voice.said.map(({ text }) => text).join(' ')).to.equal('A map. A ship.');
    expect(times[0]).to.be.at.least(0.5);
    expect(times.at(-1)).to.be.at.least(2.5);
    expect(voice.said[0]).to.include({ lang: 'en', rate: 1.5, volume: 0.5 });
    expect([player.paused, announced(player), words(part(player, 'captions'))]).to.deep.equal([false, '', '']);
  });

  it('falls silent at a pause or a seek, and says again what the viewer goes back to', async () => {
    const player = await mountWith(track('en', 'default'), { attributes: { start: 12.5 } });
    await player.play();
    await until(() => voice.said.length);
    await seekTo(player, 12);
    await until(() => voice.said.length === 2);
    player.pause();
    await until(() => voice.cancelled === 2);
    expect(voice.said.map(({ text }) => text)).to.deep.equal(['A gull.', 'A gull.']);
  });

  it('is announced to a screen reader, in its language, if the viewer chooses that; and that comes back', async () => {
    const children = track('en') + track('fr');
    const player = await mountWith(children, { attributes: { resume: '' } });
    await chooseSetting(player, 'Audio description', 'By screen reader');
    await chooseSetting(player, 'Description track', 'French');
    await chooseSetting(player, 'Pause for descriptions', 'Yes');
    player.remove();
    await Promise.resolve();

    const again = place({ src: player.src, resume: '' }, children.replaceAll('SITE/', player.site.url()));
    await once(again, 'canplay');
    const heard = listenTo(again);
    await Promise.all([once(again, 'pause'), again.play().catch(() => {})]);
    await Promise.all([once(again, 'playing'), expectClean(again, 'announcing')]);
    expect([heard, voice.said]).to.deep.equal([[['Une carte.', 'fr', true]], []]);
  });

  for (const [lacking, prepare] of Object.entries({
    'no speech': () => setSpeech(undefined, undefined),
    'no voice': () => {
      voice.onSpeak = (each) => each.dispatchEvent(Object.assign(new Event('error'), { error: 'synthesis-failed' }));
    },
  })) {
    it(`is announced in a browser with ${lacking}`, async () => {
      prepare();
      const player = await mountWith(track('en', 'default'), { attributes: { start: 12 } });
      const heard = listenTo(player);
      await Promise.all([until(() => heard.length), player.play()]);
      expect(heard).to.deep.equal([['A gull.', 'en', false]]);
    });
  }

  it('tells the viewer and the webmaster when it is missing, and the lecture plays', async () => {
    const player = await mountWith(track('en'), { rules: [{ match: 'vtt', status: 404 }] });
    await chooseSetting(player, 'Audio description', 'Spoken');
    await until(() => words(inside(player, '.notice')) === 'The audio description could not be loaded.');
    expect(codes(player)).to.deep.equal(['descriptions-failed']);
    await playUntil(player, 0.2);
  });
});

describe('playback that waits for a description', () => {
  it('goes on when that has been said', async () => {
    const player = await holding();
    expect([player.paused, player.currentTime >= 12]).to.deep.equal([true, true]);
    voice.finish();
    await once(player, 'playing');
    expect([voice.said.length, voice.cancelled]).to.deep.equal([1, 0]);
  });

  it('goes on at once after a seek, or when descriptions are turned off', async () => {
    const player = await holding();
    player.currentTime = 11.7;
    await until(() => voice.said.length === 2);
    await Promise.all([once(player, 'playing'), chooseSetting(player, 'Audio description', 'Off')]);
    expect(voice.cancelled).to.equal(2);
  });

  for (const [what, act] of Object.entries({
    'the page pauses': (player) => player.pause(),
    'the document is loaded anew': (player) => player.load(),
    'the player leaves the page': (player) => player.remove(),
  })) {
    it(`stays paused if ${what} meanwhile`, async () => {
      const player = await holding();
      act(player);
      await until(() => voice.cancelled);
      voice.finish();
      await painted();
      expect(player.paused).to.equal(true);
    });
  }

  it('goes on with the browser’s own speech, whether or not that has a voice', async () => {
    useRealSpeech();
    const player = await mountWith(track('en', 'default'), { attributes: { start: 11.7 } });
    await chooseSetting(player, 'Pause for descriptions', 'Yes');
    await Promise.all([once(player, 'pause'), player.play()]);
    await until(() => !player.paused);
  });
});
