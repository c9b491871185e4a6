import { join } from 'node:path';
import type { Recording } from '../media/recording.js';
import { Journal } from './changes/journal.js';
import type { Motion } from './changes/motion.js';
import { scanPicture } from './changes/scan.js';
import { findScreen, type FilmedScreen } from './filmed/find-screen.js';
import { FilmedMatcher } from './filmed/matcher.js';
import { Matcher } from './match/matcher.js';
import { templateOf, type Template } from './match/templates.js';
import { previewsOf, type Deck } from './pdf/deck.js';
import type { Quad } from './picture/quad.js';
import { findShowings, type Showing } from './showings.js';
import { levelsOf } from './sound/levels.js';
import type { Span } from './sound/silence.js';
import { together } from './together.js';

export interface Sources {
  /** What is heard, and what is searched for slides. They may be one recording. */
  video: Recording;
  screen: Recording;
  deck?: Deck;
  /** Of a filmed screen, when the user has given them. */
  corners?: Quad;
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
  filmed?: FilmedScreen;
  /** When the picture is a camera's shot of the room. */
  room: Span[];
}

async function templatesOf(deck: Deck | undefined, signal: AbortSignal): Promise<Template[]> {
  const templates: Template[] = [];
  if (deck)
    for await (const preview of previewsOf(deck, signal)) templates.push(templateOf(preview, templates.length + 1));
  return templates;
}

/** Watches the picture, and meanwhile looks at the pages and listens to the sound. */
export async function examine(
  { video, screen, deck, corners }: Sources,
  { scratch, signal, onProgress }: Examining,
): Promise<Findings> {
  const { picture, length } = screen;
  const progressOf = (task: string) => (seconds: number) => onProgress(task, seconds / length);
  let reading: Promise<Template[]> | undefined;
  const pages = (signal: AbortSignal): Promise<Template[]> => (reading ??= templatesOf(deck, signal));
  const journal = new Journal(join(scratch, 'journal'));
  try {
    const [watched, { templates, levels }] = await together(signal, [
      async (signal: AbortSignal) => {
        if (!picture) return;
        const filmed = await findScreen(picture, { length, corners, templates: () => pages(signal) }, { signal });
        const scan = await scanPicture({ picture, filmed }, journal, { signal }, progressOf('Watching the recording'));
        return { filmed, scan };
      },
      async (signal: AbortSignal) => {
        const templates = await pages(signal);
        const levels: number[][] = [];
        for (const sound of video.sounds) if (sound.isDecodable) levels.push(await levelsOf(sound, { signal }));
        return { templates, levels };
      },
    ]);
    if (!watched) return { showings: [], templates, levels, room: [] };
    const { filmed, scan } = watched;
    const matcher = deck && new (filmed ? FilmedMatcher : Matcher)(templates);
    const showings = await findShowings(scan, { matcher, signal, onProgress: progressOf('Finding the slides') });
    return { showings, templates, levels, motion: scan.motion, filmed, room: scan.room };
  } finally {
    journal.close();
  }
}
