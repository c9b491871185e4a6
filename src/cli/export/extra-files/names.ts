import { stemOf } from '../write-videos.js';

export interface LargeExtraNames {
  sound: string;
  /** For the sound on a site whose player has a copy by the plain name. */
  soundBesideCopy: string;
  video: string;
}

/** The file names of what `--also` adds to the lecture whose document has this `name`, without its extension. */
export function largeExtraNames(name: string): LargeExtraNames {
  const stem = stemOf({ name });
  return { sound: `${stem}.m4a`, soundBesideCopy: `${stem}.with-chapters.m4a`, video: `${stem}.with-slides.mp4` };
}
