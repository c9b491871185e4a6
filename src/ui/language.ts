import { primaryTag, tidyTag } from '../format/language-tags.js';
import { importChunk } from './import-chunk.js';
import { english, type Strings } from './strings.js';
import { TRANSLATIONS } from './translations.js';

/** One player's words, numbers and dates. It never changes, so that views can compare it. */
export class Language {
  constructor(
    readonly tag = 'en',
    readonly text: Strings = english,
    /** The language that `text` is in: English until a translation has come. */
    readonly spoken = 'en',
  ) {}

  /** English stands in for a language or a text that has no translation. Rejects if the translation does not load. */
  static async load(tag: string): Promise<Language> {
    const translation = TRANSLATIONS.find((name) => name === primaryTag(tag));
    if (!translation) return new Language(tag);
    return new Language(tag, { ...english, ...(await importChunk(translation)).default }, tag);
  }

  /** What this language calls another. */
  nameOf(tag: string): string | undefined {
    const tidy = tidyTag(tag);
    try {
      return tidy && new Intl.DisplayNames(this.tag, { type: 'language' }).of(tidy);
    } catch {
      // A tag with extensions names no language.
      return undefined;
    }
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return value.toLocaleString(this.tag, options);
  }

  fill(key: keyof Strings, ...values: (string | number)[]): string {
    return this.text[key].replace(/{(\d)}/g, (_, index: number) => {
      const value = values[index] ?? '';
      return typeof value === 'number' ? this.number(value) : value;
    });
  }

  /** A length of time in words, since a screen reader takes `1:05` for a time of day. */
  duration(seconds: number): string {
    const amounts = { hour: seconds / 3600, minute: (seconds / 60) % 60, second: seconds % 60 };
    return Object.entries(amounts)
      .filter(([unit, amount]) => amount >= 1 || (unit === 'second' && seconds < 1))
      .map(([unit, amount]) =>
        Math.floor(amount).toLocaleString(this.spoken, { style: 'unit', unit, unitDisplay: 'long' }),
      )
      .join(' ');
  }

  /** The format's dates have no time zone, so reading and writing them as UTC leaves them as they are. */
  date(creation: string): string {
    return new Date(`${creation}Z`).toLocaleDateString(this.tag, { dateStyle: 'long', timeZone: 'UTC' });
  }
}
