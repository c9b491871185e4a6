import { Wording, type SiteWords } from '../format/wording.js';

const { language, words } = JSON.parse(document.querySelector('#metacast-words')!.textContent) as {
  language: string;
  words: SiteWords;
};

/** The site's words, which each of its pages holds. */
export const wording = new Wording(language, words);
