import { primaryTag } from '../../../format/language-tags.js';
import { Wording, type SiteWords } from '../../../format/wording.js';
import { ar } from './ar.js';
import { de } from './de.js';
import { en } from './en.js';
import { es } from './es.js';
import { fr } from './fr.js';
import { it } from './it.js';
import { ja } from './ja.js';
import { nl } from './nl.js';
import { pl } from './pl.js';
import { pt } from './pt.js';
import { zh } from './zh.js';

/** The languages are the player's. */
export const SITE_WORDS: Record<string, SiteWords> = { ar, de, en, es, fr, it, ja, nl, pl, pt, zh };

const ENGLISH = new Wording('en', en);

/** The words in this language, or in English if we have none in it. */
export function wordingIn(language?: string): Wording {
  const words = SITE_WORDS[primaryTag(language) ?? ''];
  return language && words ? new Wording(language, words) : ENGLISH;
}
