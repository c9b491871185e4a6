// Finds the deck and the captions that lie beside a video under its name.
import { readdir, stat } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { languageInName } from '../../format/language-tags.js';
import { readCaptionFile } from '../resource.js';

export interface Companions {
  /** Paths that begin as the video's does, ready for a `Job`. */
  slides?: string;
  /** One for each language. */
  captions: string[];
}

/** The best first. */
const DECK_ENDINGS = ['.pdf', '.pptx', '.ppt', '.odp', '.ppsx', '.pps'];
const CAPTION_ENDINGS = ['.vtt', '.srt', '.sbv', '.transcript.vtt', '.cc.vtt', '.txt'];
/** Zoom names each view's video after the recording, with the view and its size: `…_Recording_gallery_640x360`. */
const ZOOM_VIDEO = /^(GMT\d{8}-\d{6}_.*?)(_(gallery|avo|as|gvo))?_\d+x\d+$/;

/** macOS may keep accents apart from their letters in one name, and not in another. */
const comparable = (name: string): string => name.normalize().toLowerCase();

/** The names that are one of `stems` with one of `endings`, the best first. */
function named(names: string[], stems: string[], endings: string[], keyOf = (name: string): string => name): string[] {
  const wanted = stems.flatMap((stem) => endings.map((ending) => comparable(stem + ending)));
  return wanted.flatMap((key) => names.filter((name) => comparable(keyOf(name)) === key));
}

function withoutLanguage(name: string): string {
  const { name: stem, ext } = parse(name);
  return languageInName(name) ? parse(stem).name + ext : name;
}

const isFile = (path: string): Promise<boolean> =>
  stat(path).then(
    (stats) => stats.isFile(),
    () => false,
  );

/** Whisper's own `.txt` has no times, and Zoom leaves an empty transcript of a meeting without speech. */
const hasCues = (path: string): Promise<boolean> =>
  readCaptionFile(pathToFileURL(path).href, { path }).then(
    ({ cues }) => cues.length > 0,
    () => false,
  );

/** For `talk.mp4`: `talk.pdf` or else a presentation, and `talk.vtt`, `talk.fr.srt` and the like where they have cues. */
export async function findCompanions(video: string): Promise<Companions> {
  const { dir, name: stem, base } = parse(video);
  const names = (await readdir(dir || '.')).sort();
  // Whisper's programs add their ending to the video's whole name, or to that of the sound that was taken from it.
  const stems = [stem, ZOOM_VIDEO.exec(stem)?.[1] ?? [], base, `${stem}.wav`].flat();

  let slides: string | undefined;
  for (const name of named(names, stems, DECK_ENDINGS)) {
    if (await isFile(join(dir, name))) slides ??= join(dir, name);
  }
  const byLanguage = new Map<string | undefined, string>();
  const plain = named(names, stems, CAPTION_ENDINGS);
  for (const name of [...plain, ...named(names, stems, CAPTION_ENDINGS, withoutLanguage)]) {
    const language = languageInName(name);
    if (!byLanguage.has(language) && (await hasCues(join(dir, name)))) byLanguage.set(language, join(dir, name));
  }
  return { slides, captions: [...byLanguage.values()] };
}
