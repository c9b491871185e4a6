import type { Warning } from '../../format/model.js';
import { reasonOf } from '../messages.js';

export interface VideoFacts {
  /** In seconds, where the file says. */
  length?: number;
  seekable: boolean;
  /** The size of an MP4's index. */
  indexBytes?: number;
  /** In which browsers the picture shows, if the tracks could be read. The others take the next video. */
  picture?: 'all' | 'some' | 'absent';
  /** Whether it has a sound track, if the tracks could be read. */
  hasSound?: boolean;
  /** What a viewer of this video should be spared. */
  warnings: Warning[];
}

/** Lower for the video that more viewers get a picture from. */
export const pictureRank = ({ picture = 'all' }: VideoFacts): number => ['all', 'some', 'absent'].indexOf(picture);

export const unreadHeaders = (name: string, error: unknown): Warning => ({
  code: 'unknown-video',
  message: `The headers of ${name} could not be read: ${reasonOf(error).replace(/\.$/, '')}.`,
});

/** The video seems whole, but is of a kind that browsers do not play. */
export class NeedsTranscoding extends Error {}
