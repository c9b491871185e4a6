// What each browser engine can be trusted with, and which workarounds act in it. No other file asks which one it is.

export interface Engine {
  /** Whether a `VideoFrame` that is taken from a video has the frame's time. Without it, cuts are a frame less exact. */
  hasFrameTimestamps: boolean;
  /** What a frame callback's `mediaTime` is worth. Where it is worth nothing, the video's clock stands in. */
  callbackTimes: 'right' | 'right-under-media-source' | 'zero-under-media-source' | 'wrong';
  /** Whether the first frame after a seek may be given the time that was asked for, though it began earlier. */
  echoesSeekTime: boolean;
  /** Whether a video's `volume` is heeded. If not, the sound is turned off at a cut by `muted`. */
  obeysVolume: boolean;
  /** Whether a video can change its speed without stopping for a moment. */
  changesRateSmoothly: boolean;
  /** Whether two videos with one address share their download. */
  sharesDownloads: boolean;
  /** Whether a long MP4 is read by Range and played through Media Source. */
  playsRangedMp4: boolean;

  /** Metadata may not load until a video is played, and sound is granted only within the viewer's gesture. */
  mustPlayBeforeMetadata?: true;
  /** `speak()` does nothing, and fires no event, until it has once been called in a gesture. */
  mustSpeakInGesture?: true;
  /** A video's clock begins at its file's first timestamp, not at 0. See `late-clock.ts`. */
  startsClockLate?: true;
  /** A page's videos share what was read from an address, even if the file has been replaced since. */
  keepsStaleFiles?: true;
  /** After each stall it wants more audio buffered, which just before a gap in the buffer never comes. A seek resets that. */
  waitsBeforeGap?: true;
  /** A WebM without a length has a duration that grows with the download. See `growing-duration.ts`. */
  growsDuration?: true;
  /** The page is never rendered again once a video has been loaded anew from within its own frame callback. */
  freezesOnLoadInFrameCallback?: true;
  /**
   * Without `hasFrameTimestamps`: a timestamp is right under Media Source, and in a file at worst late. The clock alone
   * would let cut frames through, since it stands still within a task, and `seeked` can come before the new frame.
   */
  hasLateTimestamps?: true;
  /** After a seek it may play on with a `readyState` that says it cannot, and fire no `playing`. See `low-ready-state.ts`. */
  understatesReadyState?: true;
  /** A source buffer drops whatever lies before the first data that it was given. See `earlier-fragments.ts`. */
  dropsEarlierFragments?: true;
  /** The page crashes while AAC is decoded through WebCodecs. */
  crashesOnAudioDecode?: true;
}

/** It is trusted with nothing: it cuts by the clock, and plays every MP4 by itself. */
export const UNKNOWN: Engine = {
  hasFrameTimestamps: false,
  callbackTimes: 'wrong',
  echoesSeekTime: true,
  obeysVolume: false,
  changesRateSmoothly: false,
  sharesDownloads: false,
  playsRangedMp4: false,
};

/** As seen in Chromium 156. */
export const CHROMIUM: Engine = {
  hasFrameTimestamps: true,
  callbackTimes: 'right',
  echoesSeekTime: false,
  obeysVolume: true,
  changesRateSmoothly: true,
  sharesDownloads: true,
  playsRangedMp4: true,
  startsClockLate: true,
  keepsStaleFiles: true,
  waitsBeforeGap: true,
};

/** As seen in Firefox 153. */
export const FIREFOX: Engine = {
  // A timestamp holds only the whole seconds of the clock.
  hasFrameTimestamps: false,
  callbackTimes: 'right',
  echoesSeekTime: true,
  obeysVolume: true,
  changesRateSmoothly: true,
  sharesDownloads: true,
  playsRangedMp4: true,
  growsDuration: true,
  freezesOnLoadInFrameCallback: true,
};

/** On a Mac. This is read from WebKit's source, and has not been seen. */
export const SAFARI: Engine = {
  // A timestamp is 0 while a frame callback is pending, and in some versions always.
  hasFrameTimestamps: false,
  // Up to about Safari 18.1.
  callbackTimes: 'zero-under-media-source',
  echoesSeekTime: true,
  obeysVolume: true,
  changesRateSmoothly: false,
  sharesDownloads: false,
  playsRangedMp4: true,
  mustPlayBeforeMetadata: true,
};

/** Every browser on an iPhone or an iPad. This is read from WebKit's source too. */
export const IOS: Engine = { ...SAFARI, obeysVolume: false, mustSpeakInGesture: true };

/** As seen in WebKitGTK 2.50, which plays through GStreamer and shares none of Safari's media code. */
export const WEBKIT_GTK: Engine = {
  // The times of an MP4's frames lack its edit list, so with B-frames they are about 80 ms late.
  hasFrameTimestamps: false,
  callbackTimes: 'right-under-media-source',
  echoesSeekTime: true,
  obeysVolume: true,
  changesRateSmoothly: false,
  sharesDownloads: false,
  playsRangedMp4: false,
  hasLateTimestamps: true,
  understatesReadyState: true,
  dropsEarlierFragments: true,
  crashesOnAudioDecode: true,
};
