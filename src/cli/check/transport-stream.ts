// Reads the list of tracks in MPEG-TS, for those that Mediabunny passes over because it does not know their codecs.
import type { Codecs } from './track-codecs.js';

const PACKET = 188;
const PROGRAM_MAP = 2;
const CHECKSUM = 4;

/** By the number that the list has for each. */
const PICTURES: Record<number, string> = {
  0x01: 'mpeg1video',
  0x02: 'mpeg2video',
  0x10: 'mpeg4',
  0x33: 'vvc',
  0xea: 'vc1',
};
const SOUNDS: Record<number, string> = { 0x11: 'aac_latm' };

export const isTransportStream = (bytes: Buffer): boolean => /^(G.{187}){2}G/s.test(bytes.toString('latin1', 0, 400));

/** The first table that lists a programme's tracks, as far as it lies in one packet. */
function findProgramMap(bytes: Buffer): Buffer | undefined {
  for (let at = 0; at + PACKET <= bytes.length; at += PACKET) {
    const packet = bytes.subarray(at, at + PACKET);
    const beginsTable = packet[1]! & 0x40;
    const hasPadding = packet[3]! & 0x20;
    const payload = packet.subarray(hasPadding ? 5 + packet[4]! : 4);
    const table = payload.subarray(1 + (payload[0] ?? 0));
    if (beginsTable && table[0] === PROGRAM_MAP && table.length > 12) {
      return table.subarray(0, 3 + (table.readUInt16BE(1) & 0xfff) - CHECKSUM);
    }
  }
}

export function otherCodecsIn(bytes: Buffer): Codecs {
  const codecs: Codecs = {};
  const table = findProgramMap(bytes);
  if (!table || table.length < 12) return codecs;
  for (let at = 12 + (table.readUInt16BE(10) & 0xfff); at + 5 <= table.length;) {
    const type = table[at]!;
    const end = at + 5 + (table.readUInt16BE(at + 3) & 0xfff);
    // Opus has no number of its own, and is named in the track's description.
    const sound = table.subarray(at + 5, end).includes('Opus') ? 'opus' : SOUNDS[type];
    if (PICTURES[type]) codecs.picture ??= { name: PICTURES[type] };
    if (sound) codecs.sound ??= { name: sound };
    at = end;
  }
  return codecs;
}
