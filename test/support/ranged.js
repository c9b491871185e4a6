// For tests of the ranged MP4 source.
import { createFullLectureSite, lecture, mount, once, place } from './harness.js';
import { withLargeIndex } from './mp4-bytes.js';

/** A timecode that makes a document look long, so that the player does not leave a quick answer to the browser. */
export const LATE_ITEM = [5000, { hidden: true }];

export const videoOf = (player) => player.shadowRoot.querySelector('[part~=video] video');
export const isRanged = (player) => videoOf(player).src.startsWith('blob:');

/** The ranged source's requests. The browser's own have no end, or are for the whole file. */
export const rangedRequests = async (site) =>
  (await site.log(/\.m(p4|4a)$/)).filter(({ range }) => /-\d+$/.test(range));

/** A site's file: the one at this address, with a large index. */
export async function largeIndexFile(url, change = (bytes) => bytes) {
  const bytes = withLargeIndex(change(new Uint8Array(await (await fetch(url)).arrayBuffer())));
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([bytes]));
  await once(reader, 'load');
  return { base64: reader.result.split(',')[1] };
}

export const LARGE_TALK = await largeIndexFile('/media/talk.mp4');

/** As `mount`, where `large.mp4` is talk.mp4 with a large index. */
export function mountLarge(document = {}, options = {}) {
  const text = lecture({ videos: ['large.mp4'], items: [LATE_ITEM], ...document });
  return mount(text, { ...options, files: { 'large.mp4': LARGE_TALK, ...options.files } });
}

export const bufferedOf = (player) => {
  const { buffered } = videoOf(player);
  const edges = (index) => [buffered.start(index), buffered.end(index)];
  return Array.from({ length: buffered.length }, (_, index) => edges(index));
};

/** The full-length lecture's video, with these kept segments and nothing else. */
export async function mountLong(keep, { attributes, indexLast } = {}) {
  const files = { 'edit.xml': lecture({ videos: ['lecture.mp4'], keep, items: [LATE_ITEM] }) };
  const site = await createFullLectureSite({ files, indexLast });
  const player = Object.assign(place({ src: site.url('edit.xml'), ...attributes }), { site });
  await once(player, 'canplay');
  return player;
}
