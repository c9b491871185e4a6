// Which codecs play, for whoever cannot ask the viewer's browser. The player itself asks, or tries.

export interface Codec {
  /** In ffmpeg's words, such as `h264`, `vp9` or `aac`. */
  name: string;
  /** Of H.264, by its name in the standard, where it is known. */
  profile?: string;
}

/** In which of the supported browsers a track plays. */
export type Support = 'all' | 'some' | 'none';

/** A file by itself, or the segments of an HLS stream. */
export type Carrier = 'file' | 'ts-segments' | 'mp4-segments';

const PICTURE_IN_ALL = ['h264', 'vp8', 'vp9', 'av1'];
/** By what messages call them. */
const PICTURE_IN_SOME = new Map(Object.entries({ hevc: 'HEVC', mpeg2video: 'MPEG-2', theora: 'Theora' }));
/** The others have more than 8 bits, or more colour than 4:2:0. */
const H264_IN_ALL = ['Constrained Baseline', 'Baseline', 'Main', 'High'];
const SOUND_IN_ALL: Record<Carrier, string[]> = {
  file: ['aac', 'mp3', 'opus', 'vorbis', 'flac'],
  'ts-segments': ['aac', 'mp3'],
  'mp4-segments': ['aac', 'opus', 'flac'],
};

export function pictureSupport({ name, profile }: Codec): Support {
  const isRareH264 = name === 'h264' && profile !== undefined && !H264_IN_ALL.includes(profile);
  if (isRareH264 || PICTURE_IN_SOME.has(name)) return 'some';
  return PICTURE_IN_ALL.includes(name) ? 'all' : 'none';
}

/** Browsers hand the rest to the system's decoders, so that some play it and some do not. */
export const soundSupport = ({ name }: Codec, carrier: Carrier = 'file'): Support =>
  SOUND_IN_ALL[carrier].includes(name) ? 'all' : 'some';

/** What to call a codec in a message. */
export function describeCodec(codec: Codec): string {
  if (codec.name === 'h264' && pictureSupport(codec) === 'some') return 'H.264 in 10 bits, 4:2:2 or 4:4:4';
  return PICTURE_IN_SOME.get(codec.name) ?? codec.name;
}
