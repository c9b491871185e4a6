/** A picture or a sound track of a file. */
export interface Track {
  path: string;
  index: number;
  /** The timestamp, in seconds, at which the source clock starts. */
  origin: number;
}

/** Enough of a track to copy it. */
export type Stored = Pick<Track, 'path' | 'index'>;

/** In ffmpeg's names. What the file does not state is absent. */
export interface Colours {
  matrix?: string;
  primaries?: string;
  transfer?: string;
}

export interface PictureTrack extends Track {
  /** As shown: upright, in square pixels, and even, which H.264 needs. */
  width: number;
  height: number;
  /** An average, where the rate varies. */
  frameRate: number;
  /** Of an interlaced picture: top or bottom field first. */
  fieldOrder?: 'tff' | 'bff';
  colours: Colours;
}

/** A picture that is in no file. */
export type RawPicture = Omit<PictureTrack, keyof Track>;

/** What a viewer chooses a sound track by. */
export interface SoundLabel {
  language?: string;
  name?: string;
  /** Whether a voice in it describes the picture. */
  isDescribed: boolean;
}

export interface SoundTrack extends Track, SoundLabel {
  channels: number;
  /** False when ffmpeg does not know the codec. */
  isDecodable: boolean;
}

export interface Recording {
  /** In seconds. */
  length: number;
  /** The time on the source clock at which the data ends, in a file that is shorter than its header says. */
  cutOffAt?: number;
  /** Whether browsers disagree on where its clock begins. */
  hasLateClock?: boolean;
  /** Bits a second; 0 when unknown. */
  bitRate: number;
  /** A container that `withSteadyClock` must rewrite before times in it can be trusted. */
  jumpingClock?: 'mpegts' | 'mpeg';
  picture?: PictureTrack;
  /** The default track comes first. */
  sounds: SoundTrack[];
}

/** The fault is the recording's, and not ffmpeg's or the disk's. */
export class DamagedRecordingError extends Error {}
