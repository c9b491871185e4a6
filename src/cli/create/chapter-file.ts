// The chapters of `--chapters FILE`.
import { pathToFileURL } from 'node:url';
import { decodeCaptions } from '../../format/captions/encoding.js';
import { readChapterList, type ListedChapter } from '../../format/chapter-list.js';
import type { Warning } from '../../format/model.js';
import { formatTime } from '../../format/timecode.js';
import { quote } from '../../format/warnings.js';
import { count, printable } from '../messages.js';
import { readPart } from '../resource.js';
import { existingFile } from './places.js';

const MAX_BYTES = 2 ** 20;
const EXAMPLE = 'Write each chapter on a line of its own, as "12:30 Title" or "1:02:03 Title", in plain text.';
const MAX_NAMED_LINES = 10;

type Warn = (warning: Warning) => void;

/** Refuses a file without a chapter or with a mistyped time. Other lines, such as a description's, are left out with a warning. */
async function readChapterFile(file: string, warn: Warn): Promise<ListedChapter[]> {
  const { bytes } = await readPart(pathToFileURL(await existingFile(file)).href, MAX_BYTES + 1);
  if (bytes.length > MAX_BYTES) throw new Error(`${file} is over 1 MB, and so is no list of chapters. ${EXAMPLE}`);
  const { text, guess } = decodeCaptions(bytes);
  const { chapters, unread } = readChapterList(text);
  if (/^(PK\x03\x04|%PDF|{\\rtf)/.test(text)) throw new Error(`${file} is not plain text. ${EXAMPLE}`); // eslint-disable-line no-control-regex -- a zip file's signature
  const refused = unread.find(({ isMistyped }) => isMistyped) ?? (chapters.length ? undefined : unread[0]);
  if (refused)
    throw new Error(printable(`${file}:${refused.line}: ${quote(refused.text)} is not a chapter. ${EXAMPLE}`));
  if (!chapters.length) throw new Error(`${file} has no chapters. ${EXAMPLE}`);

  if (guess) warn({ code: 'encoding', message: `${file} is not valid UTF-8, and is read as ${guess}.` });
  for (const { line, text } of unread.slice(0, MAX_NAMED_LINES)) {
    warn({ code: 'not-a-chapter', message: `Line ${line} of ${file} is no chapter, and is left out: ${quote(text)}.` });
  }
  const more = unread.length - MAX_NAMED_LINES;
  if (more > 0) warn({ code: 'not-a-chapter', message: `${file} has ${count(more, 'more line')} with no chapter.` });
  return chapters;
}

/** The chapters of a file that begin within a recording of this length. */
export async function takeChapters(file: string, length: number, warn: Warn): Promise<ListedChapter[]> {
  const chapters = await readChapterFile(file, warn);
  const end = `the recording ends at ${formatTime(length)}`;
  if (chapters[0]!.time >= length) throw new Error(`Every chapter of ${file} comes too late: ${end}.`);
  for (const { time, title } of chapters.filter(({ time }) => time >= length)) {
    warn({ code: 'past-the-end', message: `The chapter ${quote(title)} at ${formatTime(time)} is left out: ${end}.` });
  }
  return chapters.filter(({ time }) => time < length);
}
