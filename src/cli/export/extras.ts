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
  /** The small picture of a site's cards: the first slide, or else the poster. */
  thumbnail?: Extra;
}
