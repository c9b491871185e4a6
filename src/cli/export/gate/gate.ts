// The one way from a lecture's sources to what is published. Only the videos are made elsewhere, from the timeline.
// The pages, the search and the records are written from what `admit` returns, and never see the source document.
import { dirname } from 'node:path';
import type { MetaCast, Warning } from '../../../format/model.js';
import { planProgramme, type Programme, type Showing } from '../../../format/timeline/programme.js';
import { mayHideACut } from '../../../format/warnings.js';
import { applyEdits } from '../../../format/write/apply-edits.js';
import { posterWarnings } from '../../media/warnings.js';
import { Sources, type Places } from '../sources.js';
import { PublicFiles, type Track } from './files.js';
import { hasCuts } from './holdings.js';
import type { KnownLectures } from './known-lectures.js';
import { doubtsAboutFolder, editedVideoDoubts, itemsBeginningInCuts } from './review.js';

export interface Admission extends Places {
  downloads: boolean;
  /** Go on in spite of an edit point that could not be read. */
  force: boolean;
  /** This lecture and those around it, whose sources are kept back too. */
  known: KnownLectures;
  signal: AbortSignal;
  warn: (warning: Warning) => void;
}

/** A lecture as it may be published, but for its videos. All of it is on the edited clock. */
export interface Admitted {
  cast: MetaCast;
  tracks: Track[];
  programme: Programme;
}

/** The document has an edit point that could not be read, so an export might publish what was meant to be cut. */
export class LostEditPointError extends Error {
  constructor(readonly warnings: Warning[]) {
    super('An edit point could not be read, so what it was meant to cut would be published.');
  }
}

/** Passes on the document's warnings, and throws for those that forbid an export. */
export function acceptSource(source: MetaCast, { force, warn }: Admission): void {
  const refusals = force ? [] : source.warnings.filter(mayHideACut);
  source.warnings.filter((warning) => !refusals.includes(warning)).forEach(warn);
  if (refusals.length) throw new LostEditPointError(refusals);
}

/** One after the other, so that names are given in the document's order. */
async function admitEach<Given, Result>(
  list: Given[],
  admitOne: (given: Given) => Promise<Result | undefined>,
): Promise<Result[]> {
  const admitted: Result[] = [];
  for (const given of list) {
    const result = await admitOne(given);
    if (result) admitted.push(result);
  }
  return admitted;
}

/** The programme warns of a length that is far from the edit's. An export also minds the rest. */
function doubtsAboutLength(source: MetaCast, { edited }: Showing, programme: Programme): Warning[] {
  const isWarned = programme.warnings.some(({ code }) => code === 'edited-length');
  if (!edited || isWarned || !hasCuts(source)) return [];
  return editedVideoDoubts('The video', programme.duration, programme.timeline.duration);
}

/** Makes the edit in the document, and puts into `folder` what may be published of the files that it names. */
export async function admit(source: MetaCast, showing: Showing, folder: string, job: Admission): Promise<Admitted> {
  const programme = planProgramme(source, showing);
  const sources = new Sources(source, job);
  const doubts = [
    ...doubtsAboutLength(source, showing, programme),
    ...doubtsAboutFolder(dirname(job.file)),
    ...(await job.known.doubtsAbout(job.file, source, sources)),
  ];
  [...programme.warnings, ...doubts, ...itemsBeginningInCuts(programme), ...posterWarnings(source, programme)].forEach(
    job.warn,
  );

  const edited = applyEdits(source, showing);
  const files = new PublicFiles({ ...job, source, sources, timeline: programme.timeline, folder });
  const items = await admitEach(edited.items, (item) => files.slide(item));
  const tracks = await admitEach(edited.captions, (caption) => files.track(caption));
  const downloads = await admitEach(job.downloads ? edited.downloads : [], (download) => files.download(download));
  const cast = { ...edited, videos: [], items, captions: tracks, downloads, revision: files.revision };
  return { cast, tracks, programme: planProgramme(cast, { length: programme.duration }) };
}
