import { primaryTag } from '../../../format/language-tags.js';
import type { Track } from '../../export/gate/files.js';
import type { Lecture } from '../../export/write-lecture.js';
import { languageTag } from '../facts.js';

/** A document cannot say what kind a track is, so only its name shows that it describes the picture. */
const DESCRIPTIONS = /descri[pzcç]|deskry?p|beschreib|beschrijv/i;

/** The caption tracks, with those first that are likeliest to be the words as they were spoken. */
export function tracksInOrder({ cast, tracks }: Lecture): Track[] {
  const spoken = primaryTag(languageTag(cast.language));
  const kindRank = ({ label = '', path }: Track): number => (DESCRIPTIONS.test(`${label} ${path}`) ? 1 : 0);
  const languageRank = ({ language }: Track): number => {
    const written = primaryTag(languageTag(language));
    if (!spoken || written === spoken) return 0;
    return written ? 2 : 1;
  };
  return tracks.toSorted((a, b) => kindRank(a) - kindRank(b) || languageRank(a) - languageRank(b));
}
