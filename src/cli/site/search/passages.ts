import { readCaptions, transcriptOf } from '../../../format/captions/index.js';
import type { Passage } from '../../../format/site-search.js';
import { linkTime } from '../../../format/timecode.js';
import type { Lecture } from '../../export/write-lecture.js';
import { titleOf } from '../contents.js';

export function passagesOf(lecture: Lecture): Passage[] {
  const { cast, tracks } = lecture;
  const passages: Passage[] = [];
  const add = (time: number, kind: Passage[1], text?: string): void => {
    if (text) passages.push([linkTime(time), kind, text.replace(/\s+/g, ' ')]);
  };

  add(0, 'title', titleOf(lecture));
  for (const fact of [cast.speaker, cast.category, cast.keywords.join(', '), cast.description]) add(0, 'about', fact);
  for (const { time, hidden, title, description, text } of cast.items) {
    add(time, hidden ? 'slide' : 'chapter', title);
    add(time, hidden ? 'slide' : 'chapter', description);
    add(time, 'slide', text);
  }
  for (const { vtt } of tracks) {
    for (const { start, text } of transcriptOf(readCaptions(Buffer.from(vtt)).cues)) add(start, 'speech', text);
  }
  return passages;
}
