// The files and addresses that one lecture is made from, as far as they matter to what other lectures may publish.
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileKindOf, isRecording } from '../../../format/file-kinds.js';
import type { MetaCast, Video } from '../../../format/model.js';
import { decodeText } from '../../../format/read/decode.js';
import { planProgramme, type Entry, type Programme } from '../../../format/timeline/programme.js';
import type { Stretch } from '../../../format/timeline/timeline.js';
import { mayHideACut } from '../../../format/warnings.js';
import { readDocument } from '../../resource.js';
import { readSource } from '../read-source.js';
import { ON_THE_WEB, Sources, type Places } from '../sources.js';

export interface Holding {
  /** A path on disk, or an address on the web. */
  place: string;
  /** The document that names it. */
  file: string;
  /** A `guess` is what a document that cannot be read seems to name. */
  kind: 'document' | 'recording' | 'other' | 'guess';
  /** Whether it holds something that this document cuts, or may. */
  isCut: boolean;
  /** Of a recording: what this document shows of it. */
  kept?: readonly Stretch[];
}

export const hasCuts = ({ type, items, warnings }: MetaCast): boolean =>
  (type !== 'video' && items.some(({ editPoint }) => editPoint)) || warnings.some(mayHideACut);

/** There is none if the edit keeps nothing. */
function programmeOf(cast: MetaCast): Programme | undefined {
  try {
    return planProgramme(cast);
  } catch {
    return undefined;
  }
}

export const keptBy = (cast: MetaCast): readonly Stretch[] => programmeOf(cast)?.timeline.segments ?? [];

function imagesNotShown(cast: MetaCast, slides: Entry[]): string[] {
  const images = new Set(cast.items.flatMap(({ image }) => image ?? []));
  for (const { item } of slides) images.delete(item.image!);
  return [...images];
}

/** A video's addresses on the web, its file, and for a stream the files that it is made of. */
export async function placesOf(video: Video, sources: Sources): Promise<string[]> {
  const written = [video.filename ?? '', ...video.publishIds.map(({ id }) => id)];
  return [...written.filter((address) => ON_THE_WEB.test(address)), ...(await sources.filesOf(video))];
}

async function holdingsOfCast(cast: MetaCast, places: Places): Promise<Holding[]> {
  const { file } = places;
  const sources = new Sources(cast, places);
  const isCut = hasCuts(cast);
  const programme = programmeOf(cast);
  const kept = programme?.timeline.segments ?? [];
  const holdings: Holding[] = [];
  for (const video of cast.videos) {
    // A copy that has had the cuts made is no secret, and shows no other lecture's either.
    const kind = video.edited ? 'other' : 'recording';
    for (const place of await placesOf(video, sources))
      holdings.push({ place, file, kind, isCut: isCut && !video.edited, kept });
  }
  if (!isCut) return holdings;

  const add = (place?: string): void => {
    if (place) holdings.push({ place, file, kind: 'other', isCut });
  };
  for (const { path } of cast.captions) add(await sources.placeOf('file', path));
  for (const image of imagesNotShown(cast, programme?.slides ?? [])) add(await sources.placeOf('image', image));
  return holdings;
}

/** A document that cannot be read may have cuts, so the sources that it seems to name in its own folder count as cut. */
async function holdingsOfBroken({ file, mediaBase }: Places): Promise<Holding[]> {
  const part = await readDocument(pathToFileURL(file).href).catch(() => undefined);
  const text = part ? decodeText(part.bytes) : '';
  const isSource = (name: string): boolean => isRecording(name) || ['captions', 'image'].includes(fileKindOf(name));
  const holdings: Holding[] = [];
  for (const folder of [dirname(file), ...(mediaBase ? [mediaBase] : [])]) {
    const named = (await readdir(folder).catch(() => [])).filter((name) => isSource(name) && text.includes(name));
    holdings.push(...named.map((name): Holding => ({ place: join(folder, name), file, kind: 'guess', isCut: true })));
  }
  return holdings;
}

export async function holdingsOf(places: Places): Promise<Holding[]> {
  const { file } = places;
  const cast = await readSource(places).catch(() => undefined);
  const named = await (cast ? holdingsOfCast(cast, places) : holdingsOfBroken(places));
  return [{ place: file, file, kind: 'document', isCut: !cast || hasCuts(cast) }, ...named];
}
