// The listings of an archive whose speech is real: each text file of a folder is one lecture's transcript.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const WORDS_PER_CUE = 9;
const SECONDS_PER_CUE = 3.6;

export function listingsIn(folder) {
  return readdirSync(folder).map((name, number) => {
    const words = readFileSync(join(folder, name), 'utf8').trim().split(/\s+/);
    const cues = Array.from({ length: Math.ceil(words.length / WORDS_PER_CUE) }, (_, cue) => [
      Math.round(cue * SECONDS_PER_CUE),
      'speech',
      words.slice(cue * WORDS_PER_CUE, (cue + 1) * WORDS_PER_CUE).join(' '),
    ]);
    const title = `Lecture ${number}`;
    const duration = cues.length * SECONDS_PER_CUE;
    return { path: `lectures/${number}`, title, duration, language: 'en', passages: [[0, 'title', title], ...cues] };
  });
}
