// Runs in the page: what a viewer of one file sees and hears.
import { readFrameNumber } from '../support/frame-code.js';
import { readSoundSecond } from '../support/sound-code.js';
import { once, painted, seekTo } from '../support/waiting.js';

/** None is near the edge of a frame, in any shape. The last leads back before the first. */
const TIMES = [5.51, 0.01, 1.91, 2.11, 9.03, 10.87, 3.55];
/** Well inside a second of the tone, also in the trimmed file, which runs 0.9 s ahead. */
const LISTEN_AT = 7.3;

function frameOf(video) {
  const canvas = new OffscreenCanvas(320, 180).getContext('2d');
  canvas.drawImage(video, 0, 0, 320, 180);
  return readFrameNumber(canvas.getImageData(0, 0, 320, 180));
}

/** The second of the first tone that is heard. */
async function listenTo(player, video) {
  const context = new AudioContext();
  const tap = context.createScriptProcessor(1024, 1, 1);
  context.createMediaElementSource(video).connect(tap).connect(context.destination);
  const heard = new Promise((resolve) => {
    tap.onaudioprocess = ({ inputBuffer }) => {
      const samples = inputBuffer.getChannelData(0);
      const second = readSoundSecond(samples, context.sampleRate);
      // The block in which the tone sets in may have too few of its cycles to tell the pitch by.
      const hasEnough = samples.filter((sample) => sample !== 0).length >= context.sampleRate / 100;
      if (second !== null && hasEnough) resolve(second);
    };
  });
  await player.play();
  // The context stays open: the video’s clock now runs by it.
  return heard;
}

/** The document's item makes the file look long. */
export async function observe(url, streaming, { listen }) {
  const player = document.createElement('metacast-player');
  player.setAttribute('streaming', streaming);
  player.innerHTML = `<script type="application/metacast+xml"><metacast><videos><video><url>${url}</url></video></videos>
    <chapters><item hidden="1"><timecode>01:00:00</timecode></item></chapters></metacast></script>`;
  document.body.append(player);
  try {
    await once(player, 'canplay');
    const video = player.shadowRoot.querySelector('video');
    const { duration } = player;
    const frames = [];
    for (const time of TIMES) {
      await seekTo(player, time);
      await painted();
      frames.push(video.videoWidth ? frameOf(video) : null);
    }
    await seekTo(player, LISTEN_AT);
    const second = listen ? await listenTo(player, video) : null;
    player.pause();
    await seekTo(player, duration - 0.15);
    await Promise.all([once(player, 'ended'), player.play()]);
    return {
      isRanged: video.src.startsWith('blob:'),
      duration,
      frames,
      second,
      size: [video.videoWidth, video.videoHeight],
    };
  } finally {
    player.remove();
  }
}
