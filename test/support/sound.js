// What a viewer hears. Only Chromium hands a script the samples of a media element without changing their path.
import { readSoundSecond } from './sound-code.js';

const WINDOW_MS = 10;
/** Sound that is already on its way when the player stops must be heard too. */
const TAIL_MS = 300;

/** For each source second in these samples, the milliseconds for which it sounds. */
function secondsHeard(samples, sampleRate) {
  const heard = new Map();
  const width = Math.round((WINDOW_MS * sampleRate) / 1000);
  for (let ms = 0, at = 0; at + width <= samples.length; at = Math.round((++ms * sampleRate) / 1000)) {
    const second = readSoundSecond(samples.slice(at, at + width), sampleRate);
    if (second !== null) heard.set(second, (heard.get(second) ?? WINDOW_MS - 1) + 1);
  }
  return heard;
}

/** `secondsHeard` of what a video that has loaded sends to the sound card while `action` runs. */
export async function soundDuring(video, action) {
  const [track] = video.captureStream().getAudioTracks();
  const samples = [];
  let sampleRate;
  const sink = new WritableStream({
    write(audio) {
      const block = new Float32Array(audio.numberOfFrames);
      // The copy is taken before the volume is applied.
      if (!video.muted && video.volume) audio.copyTo(block, { planeIndex: 0, format: 'f32-planar' });
      sampleRate = audio.sampleRate;
      samples.push(...block);
      audio.close();
    },
  });
  const copied = new window.MediaStreamTrackProcessor({ track, maxBufferSize: 1000 }).readable.pipeTo(sink);
  await action();
  await new Promise((resolve) => setTimeout(resolve, TAIL_MS));
  track.stop();
  await copied;
  return secondsHeard(samples, sampleRate);
}
