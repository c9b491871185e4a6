import type { Lecture } from '../playback/lecture.js';
import { importChunk } from './import-chunk.js';
import { english, type MetaCastStrings } from './strings.js';

const TRANSLATIONS = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'] as const;

export type Translation = (typeof TRANSLATIONS)[number];

/** A well-formed tag with the shortest code (`fre` and `fr_FR` become `fr` and `fr-FR`), or nothing. */
export function tidyTag(tag = ''): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replace(/_/g, '-'))[0];
  } catch {
    return undefined;
  }
}

export const primaryTag = (tag?: string): string | undefined => tidyTag(tag)?.split('-')[0];

/** One player's words, numbers and dates. It never changes, so that views can compare it. */
export class Language {
  constructor(
    readonly tag = 'en',
    readonly text: MetaCastStrings = english,
    /** The language that `text` is in: English until a translation has come. */
    readonly spoken = 'en',
  ) {}

  static async load(tag: string, lecture: Lecture): Promise<Language> {
    try {
      const translation = TRANSLATIONS.find((name) => name === primaryTag(tag));
      if (translation) return new Language(tag, (await importChunk(translation)).default, tag);
    } catch (cause) {
      lecture.warn('language-failed', `No texts for "${tag}": ${(cause as Error).message}`);
    }
    return new Language(tag);
  }

  number(value: number, options?: Intl.NumberFormatOptions): string {
    return value.toLocaleString(this.tag, options);
  }

  fill(key: keyof MetaCastStrings, ...values: (string | number)[]): string {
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
