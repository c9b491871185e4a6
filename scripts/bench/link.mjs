import { setTimeout as sleep } from 'node:timers/promises';

/** About two network packets: small enough that responses share the link evenly. */
const PACKET = 2920;
/** Timers fire a little late; so much lateness, in milliseconds, is made up for and not lost from the link's rate. */
const SLACK = 5;

/** One bottleneck that all of a page's requests share. Without arguments it is as fast as loopback. */
export class Link {
  #latency;
  #bytesPerMs;
  #freeBytes;
  #freeAt = 0;

  /** The first `freeBytes` take no time. */
  constructor({ bitsPerSecond = Infinity, latency = 0, freeBytes = 0 } = {}) {
    this.#freeBytes = freeBytes;
    this.#latency = latency;
    this.#bytesPerMs = bitsPerSecond / 8000;
  }

  async roundTrip() {
    if (this.#latency) await sleep(this.#latency);
  }

  /** Gives the bytes piece by piece, each when the link has carried it. Callers take turns. */
  async *carry(bytes) {
    const size = Number.isFinite(this.#bytesPerMs) ? PACKET : 64 * 1024;
    for (let at = 0; at < bytes.length; at += size) {
      const piece = bytes.subarray(at, at + size);
      const now = performance.now();
      this.#freeBytes -= piece.length;
      if (this.#freeBytes < 0) this.#freeAt = Math.max(this.#freeAt, now - SLACK) + piece.length / this.#bytesPerMs;
      if (this.#freeAt > now) await sleep(this.#freeAt - now);
      yield piece;
    }
  }
}

export const SLOW_LINK = { bitsPerSecond: 1_600_000, latency: 150 };
export const FAST_LINK = { bitsPerSecond: 20_000_000, latency: 40 };
