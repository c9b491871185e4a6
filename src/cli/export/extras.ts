/** What `--also` can ask for. */
export type Also = 'sound' | 'video';

/** A file that is made from a lecture as it is published, and that the player does not need. */
export interface Extra {
  /** In the lecture's folder. */
  path: string;
  revision: string;
  bytes: number;
}

export interface Extras {
  /** The sound alone, with `--also sound`. */
  sound?: Extra;
  /** One video with the slides or the screen beside the speaker, with `--also video`. */
  video?: Extra;
  /** The square picture that a podcast needs. A site's lecture has it with its sound. */
  cover?: Extra;
  /** The small picture of a site's cards: a poster that was chosen, else the first slide, else the poster. */
  thumbnail?: Extra;
}

/** What a later run needs, to tell whether an extra must be made again. */
export interface ExtraRecord {
  /** Of all that it is made from, but for the lecture's videos. */
  stamp: string;
  /** The same for its picture alone, where that was encoded for it. */
  pictureStamp?: string;
  /** Absent when the lecture has nothing to make it from. */
  file?: Extra;
}

export type ExtraRecords = { [Kind in keyof Extras]?: ExtraRecord };
