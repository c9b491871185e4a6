import { primaryTag } from '../../../format/language-tags.js';
import { Wording, type SiteWords } from '../../../format/wording.js';
import { en } from './en.js';
import { fr } from './fr.js';

/** The languages are the player's. */
export const SITE_WORDS: Record<string, SiteWords> = { en, fr };

const ENGLISH = new Wording('en', en);

/** The words in this language, or in English if we have none in it. */
export function wordingIn(language?: string): Wording {
  const words = SITE_WORDS[primaryTag(language) ?? ''];
  return language && words ? new Wording(language, words) : ENGLISH;
}
