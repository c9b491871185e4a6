// The words of a site's own pages. The command that writes a page and the script that runs in it say them alike.

/** A text for each plural category of its language. `{0}` is the number. */
export type Plural = { other: string } & Partial<Record<Intl.LDMLPluralRule, string>>;

/** `{0}` and `{1}` stand for values. */
export interface SiteWords {
  lectures: string;
  lectureCount: Plural;
  hourCount: Plural;
  courses: string;
  allLectures: string;
  browse: string;
  skip: string;
  date: string;
  course: string;
  speaker: string;
  byCourse: string;
  bySpeaker: string;
  undated: string;
  noCourse: string;
  noSpeaker: string;

  lectureOf: string;
  previous: string;
  next: string;
  upNext: string;
  startCourse: string;
  continue: string;
  continueWatching: string;
  continueAt: string;
  watched: string;
  watchedShare: string;
  watchedOf: string;

  downloads: string;
  licence: string;
  notes: string;
  transcript: string;
  soundFile: string;
  videoFile: string;
  podcast: string;
  podcastHint: string;
  contents: string;
  chapterNumber: string;
  slideNumber: string;
  noSlide: string;
  noNotes: string;
  print: string;
  watchLecture: string;
  watchFrom: string;

  embed: string;
  embedHint: string;
  embedFromDisk: string;
  startAt: string;
  copy: string;
  copied: string;
  copyByHand: string;

  search: string;
  searchLabel: string;
  searchHint: string;
  searchHintWithoutIndex: string;
  searchResults: string;
  searching: string;
  found: Plural;
  foundNone: string;
  searchFailed: string;
  searchFromDisk: string;
  more: string;
  moreFailed: string;
  everyMoment: string;
  loadFailed: string;
  about: string;
  chapter: string;
  slide: string;
}

type KeyOf<Value> = { [Key in keyof SiteWords]: SiteWords[Key] extends Value ? Key : never }[keyof SiteWords];
export type TextKey = KeyOf<string>;

const fill = (text: string, values: (string | number)[]): string =>
  text.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));

export class Wording {
  constructor(
    /** The tag of the language that the words are in. */
    readonly language: string,
    readonly words: SiteWords,
  ) {}

  say(key: TextKey, ...values: (string | number)[]): string {
    return fill(this.words[key], values);
  }

  count(key: KeyOf<Plural>, number: number, ...values: string[]): string {
    const forms = this.words[key];
    const text = forms[new Intl.PluralRules(this.language).select(number)] ?? forms.other;
    return fill(text, [number, ...values]);
  }
}
