import { compact } from '../read/fields.js';
import type { Item, MetaCast, Video } from '../model.js';
import { planProgramme } from '../timeline/programme.js';
import type { SourceTime } from '../timeline/timeline.js';

export interface EditOptions {
  /** The name of the cut video. */
  filename?: string;
  /** The length in seconds of the video that is cut. With it, items past its end are dropped. */
  length?: number;
  /** Whether the video of that length has had the cuts made already. */
  edited?: boolean;
}

const originalFirst = (videos: Video[]): Video[] => [...videos].sort((a, b) => Number(b.original) - Number(a.original));

/** Those of one picture's copies that need no cutting. */
const readyVideos = (copies: Video[], nothingIsCut: boolean): Video[] =>
  originalFirst(copies)
    .filter(({ edited }) => edited || nothingIsCut)
    .map((video, index) => ({ ...video, original: index === 0, edited: false }));

/** The MP4 that is to be made from the original of these copies. */
function videoToMake(copies: Video[], filename?: string): Video {
  const [best] = originalFirst(copies).filter((video) => video.filename);
  const stem = best?.filename?.replace(/\.\w+$/, '') ?? 'video';
  const screenCapture = copies[0]?.screenCapture;
  return compact({ original: true, edited: false, screenCapture, filename: filename ?? `${stem}.mp4`, publishIds: [] });
}

/** The main picture always has a video. A screen capture beside it is named only if it needs no cutting. */
function cutVideos({ videos }: MetaCast, nothingIsCut: boolean, filename?: string): Video[] {
  const cameras = videos.filter(({ screenCapture }) => !screenCapture);
  const screens = videos.filter(({ screenCapture }) => screenCapture);
  const [main, second] = cameras.length ? [cameras, screens] : [screens, []];
  if (filename) return [videoToMake(main, filename)];
  const ready = readyVideos(main, nothingIsCut);
  return [...(ready.length ? ready : [videoToMake(main)]), ...readyVideos(second, nothingIsCut)];
}

/**
 * The document for the really cut video: times on the edited clock, no edit points, and only the chapters and slides
 * that a viewer gets. The files that `captions` names are still on the source clock.
 *
 * @throws {MetaCastError} `empty-edit` when nothing is kept.
 */
export function applyEdits(cast: MetaCast, { filename, length, edited }: EditOptions = {}): MetaCast {
  const { chapters, slides, timeline } = planProgramme(cast, { length, edited });
  const chapterStarts = new Map(chapters.map(({ item, start }) => [item, start]));
  const slideStarts = new Map(slides.map(({ item, start }) => [item, start]));
  const isKept = (time: number): boolean => timeline.keeps(time as SourceTime);

  const items = cast.items.flatMap((item): Item[] => {
    const time = chapterStarts.get(item) ?? slideStarts.get(item);
    if (time === undefined) return [];
    const { title, description, image, text } = item;
    const isChapter = chapterStarts.has(item);
    const isSlide = slideStarts.has(item);
    // An item in a cut may be listed only because its slide, or only because its chapter, goes on after the cut.
    // The words that belong to the other of the two were cut, and must not be published.
    const keepsTitle = isChapter || isKept(item.time);
    const hasCutSlide = !isSlide && image !== undefined && cast.type === 'webinar';
    const keepsSlideText = isSlide || (isKept(item.time) && !hasCutSlide);
    return [
      compact({
        time,
        hidden: !isChapter,
        ...(keepsTitle && { title, description }),
        image: isSlide ? image : undefined,
        text: keepsSlideText ? text : undefined,
      }),
    ];
  });

  const nothingIsCut = cast.type === 'video' || cast.items.every(({ editPoint }) => !editPoint);
  const { posterTime } = cast;
  const keepsPoster = posterTime !== undefined && isKept(posterTime);
  return compact({
    ...cast,
    posterTime: keepsPoster ? Math.round(timeline.toEdited(posterTime as SourceTime) * 1000) / 1000 : undefined,
    version: '2.0',
    videos: cutVideos(cast, nothingIsCut, filename),
    items,
    downloads: cast.downloads
      .filter(({ time }) => time === undefined || isKept(time))
      .map((download) => compact({ ...download, time: undefined })),
    warnings: [],
  });
}
