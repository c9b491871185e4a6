import { EncodedPacketSink, type Input, type InputAudioTrack } from 'mediabunny';
import { soundTracksOf } from './track-codecs.js';

/** Bytes that a packet of silence has at most, unless its encoder pads it. */
const SILENT_PACKET = 24;
const SAMPLES = 16;

async function seemsSilent(track: InputAudioTrack, length: number): Promise<boolean> {
  const packets = new EncodedPacketSink(track);
  for (let sample = 0.5; sample < SAMPLES; sample++) {
    const packet = await packets.getPacket((length * sample) / SAMPLES, { metadataOnly: true });
    if (packet && packet.byteLength > SILENT_PACKET) return false;
  }
  return true;
}

/** Whether the sound track that a browser plays is silent, and another is not. It is told by the packets' sizes. */
export async function startsWithSilentTrack(input: Input, length: number): Promise<boolean> {
  const [played, ...others] = await soundTracksOf(input);
  if (!others.length || !(await seemsSilent(played!, length))) return false;
  for (const other of others) if (!(await seemsSilent(other, length))) return true;
  return false;
}
