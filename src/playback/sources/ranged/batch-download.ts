import type { Download } from './download.js';
import type { Frame } from './frame.js';
import type { Frames } from './plan.js';
import type { RemoteFile } from './remote-file.js';
import type { Place } from './sample-table.js';

/** Unwanted bytes between two samples that cost less than another request. */
const WIDEST_GAP = 32 * 1024;
const LARGEST_BATCH = 64 * 2 ** 20;
const MOST_REQUESTS = 64;
/** Bytes before a batch's end at which the next is asked for, so that a slow link does not idle for a round trip. */
const LEAD = 32 * 1024;

const placesOf = (frames: Frame[]): Place[] => frames.flatMap(({ data }) => (data instanceof Uint8Array ? [] : data));

/** The bytes of a batch on their way, in as few requests as the file's layout allows. */
export class BatchDownload {
  /** Bytes that the batch takes up in the browser's buffers. */
  readonly size: number;
  readonly #downloads: Download[];

  constructor(file: RemoteFile, { picture, sound }: Frames, signal: AbortSignal) {
    const places = placesOf([...picture, ...sound]).sort((a, b) => a.offset - b.offset);
    const spans: { start: number; end: number }[] = [];
    for (const { offset, size } of places) {
      const last = spans.at(-1);
      // Filler repeats a sample, but no two may share a part of their bytes.
      if (last && offset < last.end && offset + size !== last.end) throw new Error('its samples overlap');
      if (last && offset <= last.end + WIDEST_GAP) last.end = Math.max(last.end, offset + size);
      else spans.push({ start: offset, end: offset + size });
    }
    this.size = places.reduce((sum, { size }) => sum + size, 0);
    if (this.size > LARGEST_BATCH || spans.length > MOST_REQUESTS)
      throw new Error('its samples are too large or scattered');
    this.#downloads = spans.map(({ start, end }) => file.download(start, end, signal));
  }

  async nearlyDone(): Promise<void> {
    await Promise.all(this.#downloads.map((each) => each.read(each.start, Math.max(each.start, each.end - LEAD))));
  }

  /** These frames of the batch, once their bytes have come. */
  async fill(frames: Frame[]): Promise<(Frame & { bytes: Uint8Array })[]> {
    const filled = [];
    for (const frame of frames) filled.push({ ...frame, bytes: await this.#bytesOf(frame.data) });
    return filled;
  }

  async #bytesOf(data: Frame['data']): Promise<Uint8Array> {
    if (data instanceof Uint8Array) return data;
    const { offset, size } = data;
    return this.#downloads.find(({ end }) => offset + size <= end)!.read(offset, offset + size);
  }
}
