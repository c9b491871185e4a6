/**
 * For a character class: the scripts that put no spaces between words. U+30FC is the long vowel of Japanese, which
 * belongs to no one script.
 */
export const UNSPACED = '\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}\u30fc';
