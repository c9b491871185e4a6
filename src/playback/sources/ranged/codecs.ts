// All that is particular to H.264 and AAC, which are the codecs that this source plays.
import { readType } from '../../../format/mp4-boxes.js';
import { contentIn, damaged } from '../../../format/mp4-index/boxes.js';

export interface PictureCodec {
  /** As Media Source wants it named. */
  mimeType: string;
  /** Whether a sample that the index calls a keyframe is one that no later frame looks behind. */
  startsAfresh(sample: Uint8Array): boolean;
}

export interface SoundCodec {
  mimeType: string;
  /** One packet without sound. */
  silence: Uint8Array;
}

/** Bytes of a sample entry's own fields, after which its boxes follow. */
const PICTURE_FIELDS = 78;
const SOUND_FIELDS = 28;

const IDR_SLICE = 5;
const MPEG4_AUDIO = 0x40;
/** Low complexity, and the two kinds of HE-AAC, which are built on it. */
const AAC_OBJECT_TYPES = [2, 5, 29];
const DESCRIPTORS = { stream: 3, decoder: 4, specific: 5 };

/** By the number of channels: an element for one channel or for a pair, with no frequency bands, and then the end mark. */
const SILENT_AAC: Record<number, number[]> = { 1: [0, 0, 0, 0x07], 2: [0x20, 0, 0, 0, 0, 0, 0x0e] };

/** The only entry of an `stsd` box. */
function sampleEntry(stsd: DataView, types: string[]): { type: string; entry: DataView } {
  if (stsd.getUint32(4) !== 1) throw new Error('its codec changes on the way');
  const type = readType(stsd, 12);
  if (!types.includes(type)) throw new Error(`its codec is ${type}`);
  return { type, entry: contentIn(stsd, 8, type) };
}

export function readPictureCodec(stsd: DataView): PictureCodec {
  const { type, entry } = sampleEntry(stsd, ['avc1', 'avc3']);
  const config = contentIn(entry, PICTURE_FIELDS, 'avcC');
  const profileAndLevel = (config.getUint32(0) & 0xffffff).toString(16).padStart(6, '0');
  const lengthSize = (config.getUint8(4) & 3) + 1;
  return {
    mimeType: `video/mp4; codecs="${type}.${profileAndLevel}"`,
    startsAfresh(sample) {
      for (let at = 0; at + lengthSize < sample.length;) {
        if ((sample[at + lengthSize]! & 0x1f) === IDR_SLICE) return true;
        at += lengthSize + sample.subarray(at, at + lengthSize).reduce((length, byte) => length * 256 + byte, 0);
      }
      return false;
    },
  };
}

export function readSoundCodec(stsd: DataView): SoundCodec {
  const { entry } = sampleEntry(stsd, ['mp4a']);
  if (entry.getUint16(8) !== 0) throw new Error('its sound is described in QuickTime’s way');
  const esds = contentIn(entry, SOUND_FIELDS, 'esds');

  /** Where the content of the descriptor at this place begins. Its length takes one byte or more. */
  const enter = (at: number, tag: number): number => {
    if (esds.getUint8(at++) !== tag) throw damaged('esds');
    while (esds.getUint8(at) & 0x80) at++;
    return at + 1;
  };
  const stream = enter(4, DESCRIPTORS.stream);
  const decoder = enter(stream + 3, DESCRIPTORS.decoder);
  if (esds.getUint8(decoder) !== MPEG4_AUDIO) throw new Error('its sound is not AAC');

  // Five bits of object type, four of sampling rate and four of channels.
  const config = esds.getUint16(enter(decoder + 13, DESCRIPTORS.specific));
  const objectType = config >> 11;
  const rateIsSpeltOut = ((config >> 7) & 15) === 15;
  const silence = SILENT_AAC[(config >> 3) & 15];
  if (!AAC_OBJECT_TYPES.includes(objectType) || rateIsSpeltOut || !silence) {
    throw new Error('its sound is not plain mono or stereo AAC');
  }
  return { mimeType: `audio/mp4; codecs="mp4a.40.${objectType}"`, silence: Uint8Array.from(silence) };
}
