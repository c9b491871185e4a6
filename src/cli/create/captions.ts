import { writeFile } from 'node:fs/promises';
import { basename, join, parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeVtt, type Cue } from '../../format/captions/index.js';
import { CAPTIONS_NAME } from '../../format/extensions.js';
import { languageInName } from '../../format/language-tags.js';
import type { Caption, Warning } from '../../format/model.js';
import { survivesAsFilename } from '../filenames.js';
import { findEmbeddedCaptions, notAmong, readEmbeddedCues } from '../media/embedded-captions.js';
import type { Recording } from '../media/recording.js';
import { captionsLeftOutWarning } from '../media/warnings.js';
import { readCaptionFile } from '../resource.js';
import { pathWithin, type Places } from './places.js';

export interface CaptionTrack {
  caption: Caption;
  cues: Cue[];
}

export interface Extracting {
  places: Places;
  draft: string;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
}

/**
 * Reads the caption file of the track with this `number`, and refuses one without cues. The document names the file itself,
 * so that corrections count. Where it cannot, or the file's name is not a caption file's, it names a copy in the slides'
 * folder, which is `draft` for now.
 */
export async function takeCaptions(
  file: string,
  number: number,
  { places, draft, warn }: Extracting,
): Promise<CaptionTrack> {
  const language = languageInName(file);
  const { cues, warnings } = await readCaptionFile(pathToFileURL(file).href, { path: parse(file).base, language });
  if (!cues.length) throw new Error(warnings[0]!.message);
  warnings.forEach(warn);
  const path = await pathWithin(places, file);
  if (path && survivesAsFilename(path) && CAPTIONS_NAME.test(path)) return { caption: { path, language }, cues };
  const name = number > 1 ? `captions-${number}.vtt` : 'captions.vtt';
  await writeFile(join(draft, name), writeVtt(cues));
  return { caption: { path: `${places.slidesName}/${name}`, language }, cues };
}

/** The `tracks`, and after them the captions in other languages that lie inside a recording's file, each saved in `draft`. */
export async function withEmbeddedCaptions(
  tracks: CaptionTrack[],
  file: string,
  { picture, sounds }: Recording,
  { places, draft, signal, warn }: Extracting,
): Promise<CaptionTrack[]> {
  const all = [...tracks];
  const named = tracks.map(({ caption }) => caption);
  const { origin } = picture ?? sounds[0]!;
  const embedded = notAmong(named, await findEmbeddedCaptions(file, { signal }));
  for (const { language, textIndex } of embedded) {
    const cues =
      textIndex === undefined ? [] : await readEmbeddedCues({ path: file, index: textIndex, origin }, { signal });
    if (!cues.length) continue;
    const name = `captions-${all.length + 1}.vtt`;
    await writeFile(join(draft, name), writeVtt(cues));
    all.push({ caption: { path: `${places.slidesName}/${name}`, language }, cues });
  }
  const unreadable = embedded.filter(({ textIndex }) => textIndex === undefined);
  if (
    notAmong(
      all.map(({ caption }) => caption),
      unreadable,
    ).length
  )
    warn(captionsLeftOutWarning(basename(file)));
  return all;
}
