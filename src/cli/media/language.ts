import { primaryTag, tidyTag } from '../../format/language-tags.js';

/** The codes of ISO 639-2/T whose languages also have one of two letters. `Intl` converts only from these. */
const LONG_CODES = `
aar abk afr aka amh ara arg asm ava ave aym aze bak bam bel ben bih bis bod bos bre bul cat ces cha che chu chv cor
cos cre cym dan deu div dzo ell eng epo est eus ewe fao fas fij fin fra fry ful gla gle glg glv grn guj hat hau heb
her hin hmo hrv hun hye ibo ido iii iku ile ina ind ipk isl ita jav jpn kal kan kas kat kau kaz khm kik kin kir kom
kon kor kua kur lao lat lav lim lin lit ltz lub lug mah mal mar mkd mlg mlt mon mri msa mya nau nav nbl nde ndo nep
nld nno nob nor nya oci oji ori orm oss pan pli pol por pus que roh ron run rus sag san sin slk slv sme smo sna snd
som sot spa sqi srd srp ssw sun swa swe tah tam tat tel tgk tgl tha tir ton tsn tso tuk tur twi uig ukr urd uzb ven
vie vol wln wol xho yid yor zha zho zul
`
  .trim()
  .split(/\s/);

/** Files name a language as `fra` or `fre`, and as `und` where they know none. Documents and playlists say `fr`. */
export function knownLanguage(stated?: string): string | undefined {
  const tag = tidyTag(stated);
  return tag === 'und' ? undefined : tag;
}

/** The three letters by which an MP4 names the language of a tag such as `pt-BR`. */
export function mp4Language(tag?: string): string | undefined {
  const primary = primaryTag(tag);
  return primary?.length === 3 ? primary : LONG_CODES.find((code) => primaryTag(code) === primary);
}
