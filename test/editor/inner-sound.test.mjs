// In Node, which decodes only PCM. The test of the offered silences has a browser decode a video's sound.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { levelOf, LEVELS_PER_SECOND } from '../../dist/lib/format/loudness.js';
import { findSilences } from '../../dist/lib/editor/sound/silences.js';
import { Waveform } from '../../dist/lib/editor/sound/waveform.js';
import { listen } from '../../scripts/lib/http.mjs';

const decibels = (value) => levelOf(10 ** (value / 20));
/** Levels from pairs of seconds and decibels. */
const levelsOf = (...stretches) =>
  Uint8Array.from(stretches.flatMap(([seconds, value]) => Array(seconds * LEVELS_PER_SECOND).fill(decibels(value))));

/** A WAV file of 3 s in stereo, with a square wave of half of full scale on the right from 1 s to 2 s. */
function wav(rate = 22050) {
  const samples = Int16Array.from({ length: 6 * rate }, (_, index) =>
    index % 2 && index >= 2 * rate && index < 4 * rate ? (index % 4 > 1 ? 1 : -1) * 2 ** 14 : 0,
  );
  const words = (...values) => Uint32Array.from(values);
  const format = words(16, 0x2_0001, rate, rate * 4, 0x10_0004);
  const size = samples.byteLength;
  return new File(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples], 'a.wav');
}

async function loaded(recording, isServed) {
  const waveform = new Waveform();
  await waveform.load(recording, isServed);
  return waveform;
}

// The waveform asks which engine it runs in, and Node has no video element, nor Node 20 a navigator.
globalThis.HTMLVideoElement = class {};
globalThis.navigator ??= {};
navigator.vendor = '';
navigator.userAgent ??= '';

describe('the waveform', () => {
  it('has the peak of any channel for each step', async () => {
    const { levels, status } = await loaded({ url: '', file: wav() });
    expect(status).to.equal('ready');
    expect(levels).to.eql(levelsOf([1, -99], [1, -6.02], [1, -99]));
  });

  it('is taken from the server that offers it, and else decoded', async (test) => {
    const sound = Buffer.from(await wav().arrayBuffer());
    const { origin, close } = await listen(({ url }, response) => {
      if (url === '/served.mp4?waveform') response.end('abc');
      else if (url === '/a.wav') response.end(sound);
      else response.writeHead(501).end();
    });
    test.after(close);
    globalThis.location = { origin };
    expect([...(await loaded({ url: `${origin}/served.mp4` }, true)).levels]).to.eql([97, 98, 99]);
    expect((await loaded({ url: `${origin}/a.wav` }, true)).levels).to.have.length(300);
  });

  it('says that it has failed, and forgets a recording that is replaced', async () => {
    const waveform = await loaded({ url: '', file: new File(['nonsense'], 'a.mp4') });
    expect([waveform.status, waveform.failure]).to.eql(['failed', 'The sound cannot be read from this file.']);
    await Promise.all([waveform.load({ url: '', file: wav() }), waveform.load()]);
    expect([waveform.status, waveform.levels.length]).to.eql(['none', 0]);
  });
});

describe('finding silences', () => {
  it('leaves short pauses, and a margin beside the words', () => {
    const levels = levelsOf([3, -55], [10, -12], [1, -55], [10, -12], [4, -55], [10, -12], [2, -99]);
    expect(findSilences(levels)).to.eql([
      { from: 0, to: 2.75 },
      { from: 24.25, to: 27.75 },
      { from: 38.25, to: 40 },
    ]);
  });

  it('goes by the recording: a noisy room, or a quiet speaker', () => {
    for (const [speech, noise] of [
      [-10, -28],
      [-38, -57],
    ]) {
      expect(findSilences(levelsOf([10, speech], [4, noise], [10, speech]))).to.eql([{ from: 10.25, to: 13.75 }]);
    }
  });

  it('passes over a click, and finds none in steady sound', () => {
    expect(findSilences(levelsOf([10, -12], [1.5, -55], [0.02, -12], [1.5, -55], [10, -12]))).to.have.length(1);
    expect(findSilences(levelsOf([20, -20]))).to.eql([]);
  });
});
