// An operation stores a value as the reader would give it back, so that the saved document means the same.
import { onlyXmlCharacters } from '../xml-characters.js';
import { EditError } from './error.js';

/** Timecodes count milliseconds. */
export const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

export function storedTime(seconds: number): number {
  if (!Number.isFinite(seconds)) throw new EditError(`${seconds} is not a time.`);
  return toMilliseconds(Math.max(seconds, 0));
}

export const storedText = (text = ''): string | undefined => onlyXmlCharacters(text).trim() || undefined;
