import type { MetaCastStrings } from './strings.js';
import type { Translation } from './translations.js';

/** Each path is spelt out, so that a bundler finds it. */
const CHUNKS: Record<Translation, () => Promise<{ default: MetaCastStrings }>> = {
  ar: () => import('./locales/ar.js'),
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
  it: () => import('./locales/it.js'),
  ja: () => import('./locales/ja.js'),
  nl: () => import('./locales/nl.js'),
  pl: () => import('./locales/pl.js'),
  pt: () => import('./locales/pt.js'),
  zh: () => import('./locales/zh.js'),
};

export const importChunk = (name: Translation): Promise<{ default: MetaCastStrings }> => CHUNKS[name]();
