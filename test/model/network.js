import { rangeAnswer, wholeAnswer } from './answer.js';
import { attachModelRanged } from './ranged.js';
import { attachModelStream } from './stream.js';

export const ORIGIN = 'https://lectures.example';
/** Seconds of video that come in a second of the fault `trickle`. */
const TRICKLE = 0.1;

/** One server and the link to it. */
export class ModelNetwork {
  online = true;
  origin = ORIGIN;
  protocol = 'https:';
  /** Seconds until an answer begins, and seconds of video that come in each second. */
  latency = 0.03;
  speed = 20;
  /** By name: a text, or a video's `{ length, fps, isLong }`. One without `fps` has only sound. A long one answers a Range. */
  files = new Map();
  /**
   * By name, or `*` for all: `hang` for no answer until it is taken away, `lose` for none ever to a `fetch` that is made
   * meanwhile, `trickle`, `reset`, or an HTTP status.
   */
  faults = new Map();
  /** How a Range is answered: `short`, `endless`, or `touched` for another `Last-Modified`. */
  quirk = undefined;
  /** An address with `?signed=` is refused unless it has this number, and a text gets it in place of `SIGNATURE`. */
  signature = 1;
  /** `{ name, at, range, signal }` for each call of `fetch`. */
  log = [];

  #clock;

  constructor(clock) {
    this.#clock = clock;
  }

  file(url) {
    const file = this.files.get(nameOf(url));
    return typeof file === 'string' ? file.replaceAll('SIGNATURE', this.signature) : file;
  }

  /** What keeps this address from being answered now. */
  fault(url) {
    const fault = this.#setFault(url);
    if (fault && fault !== 'trickle') return fault === 'lose' ? 'hang' : fault;
    if (this.file(url) === undefined) return 404;
    return Number(/signed=(\d+)/.exec(url)?.[1] ?? this.signature) === this.signature ? undefined : 403;
  }

  speedOf(url) {
    return this.#setFault(url) === 'trickle' ? TRICKLE : this.speed;
  }

  async fetch(url, { signal, headers }) {
    const range = headers?.range;
    this.log.push({ name: nameOf(url), at: this.#clock.now(), range, signal });
    const isLost = this.#setFault(url) === 'lose';
    await this.wait(this.latency, signal);
    if (isLost) await new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    while (this.fault(url) === 'hang') await this.wait(0.1, signal);
    const fault = this.fault(url);
    if (fault === 'reset') throw new TypeError('Failed to fetch');
    const file = this.file(url);
    return !fault && range && file.isLong
      ? rangeAnswer(this, url, range, signal)
      : wholeAnswer(url, fault ?? 200, file);
  }

  /** The model's sources stand for hls.js and for the ranged source's chunk. */
  async importChunk() {
    await new Promise((resolve) => this.#clock.after(this.latency, resolve));
    return { attachHls: attachModelStream, attachRanged: attachModelRanged };
  }

  wait(seconds, signal) {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = () => {
        cancel();
        reject(signal.reason);
      };
      const cancel = this.#clock.after(seconds, () => {
        signal.removeEventListener('abort', abort);
        resolve();
      });
      signal.addEventListener('abort', abort);
    });
  }

  #setFault(url) {
    return this.faults.get(nameOf(url)) ?? this.faults.get('*');
  }
}

const nameOf = (url) => /([^/?#]*)(?:[?#].*)?$/.exec(url)[1];
