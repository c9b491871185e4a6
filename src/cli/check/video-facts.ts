import type { Warning } from '../../format/model.js';

export interface VideoFacts {
  /** In seconds, where the file says. */
  length?: number;
  seekable: boolean;
  /** The size of an MP4's index. */
  indexBytes?: number;
  /** Whether only some browsers decode the picture. In the others the player takes the next video. */
  isPictureRare?: boolean;
  /** What a viewer of this video should be spared. */
  warnings: Warning[];
}

/** The video seems whole, but is of a kind that browsers do not play. */
export class NeedsTranscoding extends Error {}
