// All that is particular to H.264 and AAC, which are the codecs that this source plays.
import { boxesAt, bytesOf, readType, sliceOf, viewOf } from '../../../format/mp4-boxes.js';
import { contentIn, damaged } from '../../../format/mp4-index/boxes.js';
import { readPixelShape, type PixelShape } from './pixel-shape.js';
import type { Track } from './track.js';

export interface PictureCodec {
  /** The track's own, with anything added that Media Source would not find in the stream. */
  description: DataView;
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
/** Where an `stsd` box has its entry, and where a picture's entry has its width and then its height. */
const ENTRY_AT = 8;
const SIZE_AT = 24;
const PASP_SIZE = 16;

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
  return { type, entry: contentIn(stsd, ENTRY_AT, type) };
}

/** The shape of a pixel, if it is not square and the container says nothing of it, by a `pasp` box or the track's size. */
function shapeInStreamOnly(entry: DataView, config: DataView, trackSize: number[]): PixelShape | undefined {
  const isStretched = trackSize.some((fixed, index) => fixed && fixed >>> 16 !== entry.getUint16(SIZE_AT + 2 * index));
  if (isStretched || boxesAt(sliceOf(entry, PICTURE_FIELDS), 'pasp').length) return undefined;
  // The count of parameter sets is followed by the first one's length, and then by the set.
  if (!(config.getUint8(5) & 0x1f)) return undefined;
  const shape = readPixelShape(bytesOf(config).subarray(8, 8 + config.getUint16(6)));
  return shape && shape[0] !== shape[1] && !shape.includes(0) ? shape : undefined;
}

/** The description with a `pasp` box as the first in its entry. */
function withPixelShape(stsd: DataView, [width, height]: PixelShape): DataView {
  const at = ENTRY_AT + 8 + PICTURE_FIELDS;
  const old = bytesOf(stsd);
  const pasp = [0, 0, 0, PASP_SIZE, ...new TextEncoder().encode('pasp'), ...new Uint8Array(8)];
  const view = viewOf(Uint8Array.from([...old.subarray(0, at), ...pasp, ...old.subarray(at)]));
  view.setUint32(ENTRY_AT, stsd.getUint32(ENTRY_AT) + PASP_SIZE);
  view.setUint32(at + 8, width);
  view.setUint32(at + 12, height);
  return view;
}

export function readPictureCodec({ description: stsd, size }: Track): PictureCodec {
  const { type, entry } = sampleEntry(stsd, ['avc1', 'avc3']);
  const config = contentIn(entry, PICTURE_FIELDS, 'avcC');
  const profileAndLevel = (config.getUint32(0) & 0xffffff).toString(16).padStart(6, '0');
  const lengthSize = (config.getUint8(4) & 3) + 1;
  // A browser's own playback takes the shape from the stream too, but Media Source only from the container.
  const shape = shapeInStreamOnly(entry, config, size);
  return {
    description: shape ? withPixelShape(stsd, shape) : stsd,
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
