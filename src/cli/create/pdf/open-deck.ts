import { basename } from 'node:path';
import { fileKindOf } from '../../../format/file-kinds.js';
import { existingFile } from '../places.js';
import type { RecordingJob } from '../recordings.js';
import { readDeck, type Deck } from './deck.js';
import { convertToPdf } from './libreoffice.js';

const CONVERTING = 'Converting the slides';

/** Reads a PDF, or a presentation. The deck of a presentation lasts as long as `scratch`. */
export async function openDeck(
  file: string,
  scratch: string,
  { signal, warn, onProgress }: RecordingJob,
): Promise<Deck> {
  const path = await existingFile(file);
  if (fileKindOf(path) !== 'presentation') return readDeck(path, signal);
  onProgress(CONVERTING, 0);
  const pdf = await convertToPdf(file, scratch, signal);
  onProgress(CONVERTING, 1);
  if (!/\.odp$/i.test(path)) {
    const message = `LibreOffice drew the slides of ${basename(path)}, and may have changed fonts or layout. If they look wrong, save it as PDF and give that.`;
    warn({ code: 'converted-slides', message });
  }
  return readDeck(pdf, signal);
}
