import { tidyTag } from '../../format/language-tags.js';

/** Files name a language as `fra` or `fre`, and as `und` where they know none. Documents and playlists say `fr`. */
export function knownLanguage(stated?: string): string | undefined {
  const tag = tidyTag(stated);
  return tag === 'und' ? undefined : tag;
}
