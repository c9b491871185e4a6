// Corrections to caption files, which are part of each revision of a document.
import type { CaptionText } from '../captions/caption-text.js';

/** A caption file's whole text, as it should be. */
export interface Correction extends CaptionText {
  /** As the document names the file. */
  path: string;
  /** The file's text that saving may replace without a question. */
  savedText: string;
}

export const isUnsaved = ({ text, savedText }: Correction): boolean => text !== savedText;

export const withoutFile = (corrections: Correction[] = [], path: string): Correction[] =>
  corrections.filter((each) => each.path !== path);

/** A revision's corrections once `saved` is in its file. Undo may lead to that revision, which must then be saved again. */
export function afterSaving(corrections: Correction[] = [], saved: Correction): Correction[] {
  const own = corrections.find(({ path }) => path === saved.path) ?? { ...saved, text: saved.savedText };
  const isOfSameFile = own.savedText === saved.savedText;
  return [...withoutFile(corrections, saved.path), isOfSameFile ? { ...own, savedText: saved.text } : own];
}

export function isCorrection(record: unknown): record is Correction {
  const { path, text, savedText, encoding } = Object(record) as Record<string, unknown>;
  return (
    [path, text, savedText].every((each) => typeof each === 'string') && typeof encoding === 'object' && !!encoding
  );
}
