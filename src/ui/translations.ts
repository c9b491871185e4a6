/** The languages that have a file in `locales/`. */
export const TRANSLATIONS = ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'] as const;

export type Translation = (typeof TRANSLATIONS)[number];
