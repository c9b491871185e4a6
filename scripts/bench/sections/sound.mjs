// The test sound changes pitch each second. `captureStream()` copies the samples that the element hands to the sound card,
// and the figure is the longest piece of a cut second. Covers MP4, HLS, 2×, sound alone and a hidden tab.
//
// Sound under 10 ms long is not detected.
import { readSoundSecond } from '../../../test/support/sound-code.js';
import { interleave, ms } from '../figures.mjs';
import { bare, oursEditing } from '../pages.mjs';

/** On whole seconds, where the test sound changes its pitch. */
const SEGMENTS = [
  [2, 4],
  [10, 11],
  [20, 21],
];
const FRAME_MS = 40;
const WINDOW_MS = 10;

const CASES = {
  MP4: oursEditing('talk.mp4', SEGMENTS),
  'MP4 at 2×': { ...oursEditing('talk.mp4', SEGMENTS), rate: 2 },
  HLS: oursEditing('talk.m3u8', SEGMENTS),
  'sound only': oursEditing('sound.m4a', SEGMENTS),
  'MP4 in a hidden tab': { ...oursEditing('talk.mp4', SEGMENTS), hidden: true },
  'HLS in a hidden tab': { ...oursEditing('talk.m3u8', SEGMENTS), hidden: true },
  'sound only in a hidden tab': { ...oursEditing('sound.m4a', SEGMENTS), hidden: true },
  plain: { html: bare(`talk.mp4#t=${SEGMENTS[0][0]}`), plain: true },
};

/** Copies every sample that the media element hands to the sound card. Unlike Web Audio, this leaves its path as it is. */
async function startListening(rate) {
  const { bench } = window;
  await bench.ready();
  const video = bench.find('video');
  const [track] = video.captureStream().getAudioTracks();
  const heard = (window.heard = { samples: [] });
  const sink = new WritableStream({
    write(audio) {
      const block = new Float32Array(audio.numberOfFrames);
      // The copy is taken before the volume is applied.
      if (!video.muted && video.volume) audio.copyTo(block, { planeIndex: 0, format: 'f32-planar' });
      heard.sampleRate = audio.sampleRate;
      heard.samples.push(...block);
      audio.close();
    },
  });
  new window.MediaStreamTrackProcessor({ track, maxBufferSize: 1000 }).readable.pipeTo(sink);
  bench.player.playbackRate = rate;
  window.over = bench.once(bench.player, 'pause');
  await bench.player.play();
}

async function finishListening() {
  await window.over;
  // Sound that is already on its way when the player stops must be heard too.
  await new Promise((resolve) => setTimeout(resolve, 300));
  return window.heard;
}

/** `[second, milliseconds]` for each cut second of which something was heard. */
function cutSound({ samples, sampleRate }) {
  const step = sampleRate / 1000;
  const heard = new Map();
  for (let at = 0; at + WINDOW_MS * step <= samples.length; at += step) {
    const second = readSoundSecond(samples.slice(at, at + WINDOW_MS * step), sampleRate);
    if (second !== null) heard.set(second, (heard.get(second) ?? WINDOW_MS - 1) + 1);
  }
  if (!SEGMENTS.every(([from]) => heard.has(from))) throw new Error('Not every kept segment was heard.');
  return [...heard].filter(([second]) => !SEGMENTS.some(([from, to]) => second >= from && second < to));
}

const listen = (lab, subject) =>
  lab.visit(subject, async ({ page, open }) => {
    await open();
    if (subject.plain) await page.evaluate((segments) => window.bench.cutBySeeking(segments, 'timeupdate'), SEGMENTS);
    await page.evaluate(startListening, subject.rate ?? 1);
    if (subject.hidden) await (await page.browserContext().newPage()).bringToFront();
    const heard = await page.evaluate(finishListening);
    if (subject.hidden && !(await page.evaluate(() => document.hidden))) throw new Error('The tab was not hidden.');
    return cutSound(heard);
  });

export async function measure(lab, { runs = 1, note }) {
  const { plain, ...results } = await interleave(CASES, runs, (subject) => listen(lab, subject));
  for (const [name, plays] of Object.entries(results)) {
    const pieces = plays.flat().map(([second, length]) => `${ms(length)} of second ${second}`);
    note(`${name}: ${pieces.join(', ') || 'none'}`);
  }
  const longest = (plays) => Math.max(0, ...plays.flat().map(([, length]) => length));
  const worst = longest(Object.values(results).flat());
  return [
    {
      measure: 'Cut sound at an edge, also in a hidden tab and without a picture',
      target: `≤ ${FRAME_MS} ms`,
      ours: `at most ${ms(worst)}`,
      met: worst <= FRAME_MS,
      others: `seeking on \`timeupdate\` ${ms(longest(plain))}`,
    },
  ];
}
