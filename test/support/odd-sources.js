// For tests of recordings that begin or end oddly.
import { createSite, lecture, place, whenUp } from './harness.js';

/** Puts a player on the page, for a document beside one of odd-recordings.mjs. */
export async function beginWith(recording, document, attributes) {
  const site = await createSite({ 'lecture.xml': lecture({ videos: [recording], ...document }) });
  await site.update({ recording });
  return place({ src: site.url('lecture.xml'), ...attributes });
}

export const mountWith = async (...inputs) => whenUp(await beginWith(...inputs));
