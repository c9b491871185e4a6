import { primaryTag } from '../format/language-tags.js';
import type { CaptionTrack } from '../playback/session.js';
import type { Language } from './language.js';

/** The viewer's choice, else the page's, else one in the player's language, else the first. */
export const bestTrack = (
  tracks: CaptionTrack[],
  chosenId: string | undefined,
  { tag }: Language,
): CaptionTrack | undefined =>
  tracks.find(({ id }) => id === chosenId) ??
  tracks.find((track) => track.default) ??
  tracks.find(({ language }) => primaryTag(language) === primaryTag(tag)) ??
  tracks[0];
