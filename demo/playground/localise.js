import { fileUrl, imageUrls } from '../../dist/lib/format/addresses.js';
import { rankVideos } from '../../dist/lib/format/candidates.js';
import { planProgramme } from '../../dist/lib/format/timeline/programme.js';
import { Warnings } from '../../dist/lib/format/warnings.js';
import { ON_DISK, pathOf } from './disk.js';

/** An image that fails without a request, so that the player shows its card for a missing slide. */
export const NO_IMAGE = 'data:image/png,';

/**
 * A copy of the document that points at the files from disk, and warnings for those that it names in vain.
 * `bases` has the folders of its `videos`, `slides` and other `files`.
 */
export function localise(cast, disk, bases, type) {
  const warnings = new Warnings();
  const missing = (what, url, line) =>
    warnings.add('not-opened', `The ${what} "${pathOf(url)}" is not among the files; drop it here.`, line);
  const locate = (url) => url && (disk.find(url) ?? (url.startsWith(ON_DISK) ? undefined : url));

  const { candidates, rejected } = rankVideos(cast, { base: bases.videos, template: () => null, canPlay: () => true });
  // A playlist names further files, which a blob: URL cannot lead to.
  const usable = candidates.filter(({ hls, url }) => !hls || !url.startsWith(ON_DISK));
  const opened = usable.filter(({ hls, url }) => !hls && disk.find(url));
  const videos = (opened.length ? opened : usable.filter(({ url }) => locate(url))).map(({ url, hls, edited }) => ({
    edited,
    publishIds: [{ type: 'url', id: hls ? url : locate(url) }],
  }));
  if (!videos.length) {
    for (const { url } of usable) missing('video', url);
    const streams = candidates.filter((each) => !usable.includes(each));
    for (const { url, reason = 'a stream plays only from a server' } of [...streams, ...rejected]) {
      warnings.add('video-failed', `${url.replace(ON_DISK, '')}: ${reason}.`);
    }
  }

  const items = cast.items.map((item) => ({ ...item }));
  for (const { item } of planProgramme({ ...cast, items }, { type }).slides) {
    const urls = imageUrls(cast, item.image, bases.slides).filter((url) => !url.startsWith('data:'));
    const found = urls.map((url) => disk.find(url)).find(Boolean);
    if (found) item.image = found;
    else if (urls[0]?.startsWith(ON_DISK)) {
      missing('slide', urls[0], item.line);
      item.image = NO_IMAGE;
    }
  }

  const located = (what, files) =>
    files.flatMap((file) => {
      const url = fileUrl(file.path, bases.files);
      const path = locate(url);
      if (url && !path) missing(what, url);
      return path ? { title: file.path, ...file, path } : [];
    });
  const captions = located('caption file', cast.captions);
  const downloads = located('download', cast.downloads);
  return { cast: { ...cast, videos, items, captions, downloads }, warnings: warnings.list() };
}
