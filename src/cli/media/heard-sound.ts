import { Decoder } from './decode.js';
import type { Running } from './program.js';
import { bytesPerSample, SAMPLE_RATE } from './raw.js';
import type { Recording, SoundTrack } from './recording.js';

/** A 16-bit sample at 50 dB below full scale. The quietest speech goes over it. */
const AUDIBLE = 100;
/** A track that is heard for less of the time holds at most a computer's beeps. */
const MIN_SHARE = 0.01;

function isAudible(bytes: Buffer): boolean {
  for (let at = 0; at < bytes.length; at += 2) if (Math.abs(bytes.readInt16LE(at)) > AUDIBLE) return true;
  return false;
}

/** Stops as soon as enough is heard, so only a silent track is decoded to its end. */
async function isHeard(sound: SoundTrack, length: number, running: Running): Promise<boolean> {
  let seconds = 0;
  for await (const { bytes } of Decoder.ofSound(sound, running).from(0)) {
    if (isAudible(bytes)) seconds += bytes.length / bytesPerSample(sound) / SAMPLE_RATE;
    if (seconds > length * MIN_SHARE) return true;
  }
  return false;
}

/** The first of a recording's sound tracks that is not silent. */
export async function firstHeard({ sounds, length }: Recording, running: Running): Promise<SoundTrack | undefined> {
  for (const sound of sounds) if (sound.isDecodable && (await isHeard(sound, length, running))) return sound;
}

/** The sound track that is heard, if the default one is silent, as a screen recorder's is beside the microphone's. */
export async function betterSound(recording: Recording, running: Running): Promise<SoundTrack | undefined> {
  const [first, second] = recording.sounds.filter(({ isDecodable }) => isDecodable);
  const heard = second && (await firstHeard(recording, running));
  return heard === first ? undefined : heard;
}

/** Whether `main` is silent and `other` is not. */
export const hasTheOnlySound = async (other: Recording, main: Recording, running: Running): Promise<boolean> =>
  other.sounds.length > 0 && !(await firstHeard(main, running)) && (await firstHeard(other, running)) !== undefined;
