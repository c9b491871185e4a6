// Makes 90 minutes of video in seconds: one minute is encoded, and its packets are copied 90 times.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ffmpeg } from '../../scripts/lib/ffmpeg.mjs';
import { generateVideo, tone } from './media.mjs';

const SAMPLE_RATE = 44100;
const SAMPLES_PER_PACKET = 1024;

/** Grain gives the picture the bit rate, and the heavy keyframes, of a camera's. */
const PICTURE = [
  ['-vf', 'noise=c0s=14,noise=c0s=5:c0f=t', '-preset', 'superfast', '-bf', 3, '-b_strategy', 0],
  ['-b:v', '530k', '-maxrate', '530k', '-bufsize', '530k', '-x264-params', 'filler=1'],
].flat();

function* adtsPackets(bytes) {
  for (let at = 0; at < bytes.length;) {
    const length = (bytes.readUIntBE(at + 3, 3) >> 5) & 0x1fff;
    yield bytes.subarray(at, at + length);
    at += length;
  }
}

/** A loop is no whole number of AAC packets, so each takes as many as keep the sound within 12 ms of the picture. */
async function loopedSound(loopSeconds, loops) {
  const encoded = await ffmpeg([tone(loopSeconds + 1, SAMPLE_RATE), '-c:a', 'aac', '-b:a', '64k', '-f', 'adts', '-']);
  // The first packet is the encoder's lead-in.
  const packets = [...adtsPackets(encoded)].slice(1);
  const packetsBefore = (loop) => Math.round((loop * loopSeconds * SAMPLE_RATE) / SAMPLES_PER_PACKET);
  return Array.from({ length: loops }, (_, loop) =>
    Buffer.concat(packets.slice(0, packetsBefore(loop + 1) - packetsBefore(loop))),
  );
}

/** Writes lecture.mp4, with its index first. */
export async function generateLoopedVideo(folder, { fps, seconds, loopSeconds }) {
  const clip = join(folder, 'clip.mp4');
  const loops = seconds / loopSeconds;
  const [sound] = await Promise.all([
    loopedSound(loopSeconds, loops),
    generateVideo(clip, { fps, seconds: loopSeconds, width: 640, sound: false, args: PICTURE }),
  ]);
  await ffmpeg(
    [
      ['-stream_loop', loops - 1, '-i', clip, '-f', 'aac', '-i', '-'],
      ['-c', 'copy', '-movflags', '+faststart', join(folder, 'lecture.mp4')],
    ],
    { input: sound },
  );
  await rm(clip);
}
