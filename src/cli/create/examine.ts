import { join } from 'node:path';
import type { Recording } from '../media/recording.js';
import { Journal } from './changes/journal.js';
import type { Motion } from './changes/motion.js';
import { scanPicture } from './changes/scan.js';
import { Matcher } from './match/matcher.js';
import { templateOf, type Template } from './match/templates.js';
import { previewsOf, type Deck } from './pdf/deck.js';
import { findShowings, type Showing } from './showings.js';
import { levelsOf } from './sound/levels.js';
import { together } from './together.js';

export interface Sources {
  /** What is heard, and what is searched for slides. They may be one recording. */
  video: Recording;
  screen: Recording;
  deck?: Deck;
}

export interface Examining {
  scratch: string;
  signal: AbortSignal;
  onProgress: (task: string, share: number) => void;
}

export interface Findings {
  showings: Showing[];
  templates: Template[];
  /** Of each sound track. */
  levels: number[][];
  motion?: Motion;
}

async function templatesOf(deck: Deck | undefined, signal: AbortSignal): Promise<Template[]> {
  const templates: Template[] = [];
  if (deck)
    for await (const preview of previewsOf(deck, signal)) templates.push(templateOf(preview, templates.length + 1));
  return templates;
}

/** Watches the picture, and meanwhile looks at the pages and listens to the sound. */
export async function examine(
  { video, screen, deck }: Sources,
  { scratch, signal, onProgress }: Examining,
): Promise<Findings> {
  const { picture, length } = screen;
  const progressOf = (task: string) => (seconds: number) => onProgress(task, seconds / length);
  const journal = new Journal(join(scratch, 'journal'));
  try {
    const [scan, { templates, levels }] = await together(signal, [
      async (signal: AbortSignal) =>
        picture && scanPicture(picture, journal, { signal }, progressOf('Watching the recording')),
      async (signal: AbortSignal) => {
        const templates = await templatesOf(deck, signal);
        const levels: number[][] = [];
        for (const sound of video.sounds) if (sound.isDecodable) levels.push(await levelsOf(sound, { signal }));
        return { templates, levels };
      },
    ]);
    if (!scan) return { showings: [], templates, levels };
    const matcher = deck && new Matcher(templates);
    const showings = await findShowings(scan, { matcher, signal, onProgress: progressOf('Finding the slides') });
    return { showings, templates, levels, motion: scan.motion };
  } finally {
    journal.close();
  }
}
