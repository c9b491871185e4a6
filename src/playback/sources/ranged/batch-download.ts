import type { Clock } from '../../../common/clock.js';
import type { Download } from './download.js';
import type { Frame } from './frame.js';
import type { Frames } from './plan.js';
import type { RemoteFile } from './remote-file.js';
import type { Place } from './sample-table.js';

/** Unwanted bytes between two samples that always cost less than another request. */
const SMALL_GAP = 32 * 1024;
/** The same as a share of the batch. Such a gap is a short cut, or the rest of a chunk, which the next batch will use. */
const SMALL_GAP_SHARE = 0.5;
const LARGEST_BATCH = 64 * 2 ** 20;
const MOST_REQUESTS = 64;

interface Span {
  start: number;
  end: number;
}

const placesOf = ({ picture, sound }: Frames): Place[] =>
  [...picture, ...sound].flatMap(({ data }) => (data instanceof Uint8Array ? [] : data));

const holds = ({ start, end }: Span, { offset, size }: Place): boolean => start <= offset && offset + size <= end;

/** Bytes that these frames take up in the browser's buffers. */
export const sizeOf = (frames: Frames): number => placesOf(frames).reduce((sum, { size }) => sum + size, 0);

/** The fewest stretches of the file that hold these samples, with no gap wider than this in any. */
function spansOf(places: Place[], widestGap: number): Span[] {
  const spans: Span[] = [];
  for (const { offset, size } of [...places].sort((a, b) => a.offset - b.offset)) {
    const last = spans.at(-1);
    // Filler repeats a sample, but no two may share a part of their bytes.
    if (last && offset < last.end && offset + size !== last.end) throw new Error('its samples overlap');
    if (last && offset <= last.end + widestGap) last.end = offset + size;
    else spans.push({ start: offset, end: offset + size });
  }
  return spans;
}

async function nearlyDone(download: Download, clock: Clock): Promise<void> {
  const { start, end } = download;
  const askedAt = clock.now();
  let roundTrip: number | undefined;
  while (download.reached < end) {
    await download.read(start, download.reached + 1);
    const elapsed = clock.now() - askedAt;
    roundTrip ??= elapsed;
    const timeLeft = (elapsed * (end - download.reached)) / (download.reached - start);
    if (timeLeft <= roundTrip) return;
  }
}

/** The bytes of a batch on their way, in as few requests as the file's layout allows. */
export class BatchDownload {
  readonly #downloads: Download[];

  /** Picture and sound take turns in a file, so the batch before may have brought some of this one's samples. */
  constructor(file: RemoteFile, frames: Frames, signal: AbortSignal, before?: BatchDownload) {
    const places = placesOf(frames);
    const earlier = before ? before.#downloads : [];
    const shared = earlier.filter((download) => places.some((place) => holds(download, place)));
    const missing = places.filter((place) => !shared.some((download) => holds(download, place)));
    const size = sizeOf(frames);
    const spans = spansOf(missing, Math.max(SMALL_GAP, size * SMALL_GAP_SHARE));
    const fetched = spans.reduce((sum, { start, end }) => sum + end - start, 0);
    if (Math.max(size, fetched) > LARGEST_BATCH || spans.length > MOST_REQUESTS) {
      throw new Error('its samples are too large or scattered');
    }
    this.#downloads = [...shared, ...spans.map(({ start, end }) => file.download(start, end, signal))];
  }

  /** Resolves when the answer to another request would begin about as this batch ends. It times the link, so call it at once. */
  async nearlyDone(clock: Clock): Promise<void> {
    await Promise.all(this.#downloads.map((download) => nearlyDone(download, clock)));
  }

  /** Whether the bytes of these frames of the batch have come. */
  has(frames: Frames): boolean {
    return placesOf(frames).every((place) => place.offset + place.size <= this.#downloadOf(place).reached);
  }

  /** These frames of the batch, once their bytes have come. */
  async fill(frames: Frame[]): Promise<(Frame & { bytes: Uint8Array })[]> {
    const filled = [];
    for (const frame of frames) filled.push({ ...frame, bytes: await this.#bytesOf(frame.data) });
    return filled;
  }

  async #bytesOf(data: Frame['data']): Promise<Uint8Array> {
    if (data instanceof Uint8Array) return data;
    return this.#downloadOf(data).read(data.offset, data.offset + data.size);
  }

  #downloadOf(place: Place): Download {
    return this.#downloads.find((download) => holds(download, place))!;
  }
}
