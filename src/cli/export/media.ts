import type { Video } from '../../format/model.js';

/** All of a lecture that needs ffmpeg. It is plain JSON, and tells nothing of what was cut but its length. */
export interface Media {
  /** Of the video that they were made from. */
  source: { length: number; edited: boolean };
  /** As the exported document names them. */
  videos: Video[];
  poster?: string;
  /** On the edited clock, if the poster is a frame that the document chose. */
  posterMoment?: number;
  /** The files and folders that hold them, in the lecture's folder. */
  entries: string[];
}
