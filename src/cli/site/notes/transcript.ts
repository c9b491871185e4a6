import { distinctLabels } from '../../../format/captions/index.js';
import { revisionQuery } from '../../../format/revision.js';
import { formatTime } from '../../../format/timecode.js';
import type { Wording } from '../../../format/wording.js';
import { serializeMetaCast } from '../../../format/write/serialize.js';
import type { Track } from '../../export/gate/files.js';
import type { Lecture } from '../../export/write-lecture.js';
import { revisionOf } from '../../hash.js';
import { titleOf } from '../contents.js';
import { languageTag } from '../facts.js';
import { attribute, markup, type Markup } from '../markup.js';
import type { Paragraph } from './paragraphs.js';
import { sectionsOf, type Section } from './sections.js';
import { tracksInOrder } from './tracks.js';

interface Transcript {
  /** Of its file in the lecture's folder, where no other file ends in `.txt`. */
  name: string;
  /** Tells it from the others. A lecture's only transcript has none. */
  label?: string;
  language?: string;
}

export interface TranscriptFile extends Transcript {
  text: string;
}

/** Without it, a browser guesses the encoding of a text whose server names none, and so does an old Notepad. */
const BYTE_ORDER_MARK = '\ufeff';

function fileNames(tracks: readonly Track[]): string[] {
  const names: string[] = [];
  for (const [index, track] of tracks.entries()) {
    const language = languageTag(track.language);
    const stem = index > 0 && language ? `transcript.${language}` : 'transcript';
    names.push(names.includes(`${stem}.txt`) ? `${stem}.${index + 1}.txt` : `${stem}.txt`);
  }
  return names;
}

/** The files that `transcriptFiles` gives, without the work of writing them. */
function transcriptsOf(lecture: Lecture, wording: Wording): Transcript[] {
  const tracks = tracksInOrder(lecture);
  const languageNames = new Intl.DisplayNames(wording.language, { type: 'language' });
  const named = tracks.map(({ label, language, path }) => ({ label, language: languageTag(language), url: path }));
  const labels = tracks.length > 1 ? distinctLabels(named, (tag) => languageNames.of(tag.replace(/-\w-.*/, ''))) : [];
  return fileNames(tracks).map((name, index) => ({ name, label: labels[index], language: named[index]!.language }));
}

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

const paragraphText = ({ start, speaker, text }: Paragraph): string =>
  `[${formatTime(start)}] ${speaker ? `${speaker}: ` : ''}${text}`;

function sectionBlocks({ start, chapter, paragraphs }: Section, wording: Wording): string[] {
  const title = chapter && (chapter.item.title ?? wording.say('chapterNumber', chapter.number));
  const heading = title ? [`\n== ${oneLine(title)} (${formatTime(start)}) ==`] : [];
  return [...heading, ...paragraphs.map(paragraphText)];
}

function headOf(lecture: Lecture, { label }: Transcript, wording: Wording): string {
  const { speaker, category, company, creation } = lecture.cast;
  const facts = [speaker, category, company?.name, creation?.split('T')[0]].filter(Boolean).join(' · ');
  const kind = wording.say('transcript') + (label ? ` (${label})` : '');
  return [titleOf(lecture), facts, kind].filter(Boolean).map(oneLine).join('\n');
}

/** A plain text for each caption track, to be saved as UTF-8. The words as they were spoken come first. */
export function transcriptFiles(lecture: Lecture, wording: Wording): TranscriptFile[] {
  const transcripts = transcriptsOf(lecture, wording);
  return tracksInOrder(lecture).map(({ vtt }, index) => {
    const transcript = transcripts[index]!;
    const sections = sectionsOf({ chapters: lecture.programme.chapters, slides: [] }, vtt);
    const blocks = [headOf(lecture, transcript, wording), ...sections.flatMap((each) => sectionBlocks(each, wording))];
    return { ...transcript, text: BYTE_ORDER_MARK + `${blocks.join('\n\n')}\n`.replace(/\r?\n/g, '\r\n') };
  });
}

export function transcriptLinks(lecture: Lecture, wording: Wording): Markup[] {
  // The document has the revision of the captions, and all else that a transcript is made of.
  const query = revisionQuery(revisionOf(serializeMetaCast(lecture.cast), wording.language));
  return transcriptsOf(lecture, wording).map(
    ({ name, label, language }) =>
      markup`<a href="${name}${query}"${attribute('hreflang', language)} download>${wording.say('transcript')}${label && markup` (<bdi>${label}</bdi>)`}</a>\n`,
  );
}
