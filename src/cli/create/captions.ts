import { writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeVtt, type Cue } from '../../format/captions/index.js';
import { languageInName } from '../../format/language-tags.js';
import type { Caption, Warning } from '../../format/model.js';
import { survivesAsFilename } from '../filenames.js';
import { readCaptionFile } from '../resource.js';
import { pathWithin, type Places } from './places.js';

const COPY = 'captions.vtt';

/**
 * Reads a caption file, and refuses one without cues. The document names the file itself, so that corrections count;
 * where it cannot, it names a copy in the slides' folder, which is `draft` for now.
 */
export async function takeCaptions(
  file: string,
  places: Places,
  draft: string,
  warn: (warning: Warning) => void,
): Promise<{ caption: Caption; cues: Cue[] }> {
  const language = languageInName(file);
  const { cues, warnings } = await readCaptionFile(pathToFileURL(file).href, { path: parse(file).base, language });
  if (!cues.length) throw new Error(warnings[0]!.message);
  warnings.forEach(warn);
  const path = await pathWithin(places, file);
  if (path && survivesAsFilename(path)) return { caption: { path, language }, cues };
  await writeFile(join(draft, COPY), writeVtt(cues));
  return { caption: { path: `${places.slidesName}/${COPY}`, language }, cues };
}
