import { attachModelStream } from './stream.js';

export const ORIGIN = 'https://lectures.example';

/** One server and the link to it. */
export class ModelNetwork {
  online = true;
  origin = ORIGIN;
  protocol = 'https:';
  /** Seconds until an answer begins, and seconds of video that come in each second. */
  latency = 0.03;
  speed = 20;
  /** By name: a text, or a video's `{ length, fps }`. One without `fps` has only sound. */
  files = new Map();
  /** By name, or `*` for all: `hang` for no answer until it is taken away, `reset`, or an HTTP status. */
  faults = new Map();
  /** `{ name, at }` for each call of `fetch`. */
  log = [];

  #clock;

  constructor(clock) {
    this.#clock = clock;
  }

  file(url) {
    return this.files.get(nameOf(url));
  }

  fault(url) {
    return this.faults.get(nameOf(url)) ?? this.faults.get('*') ?? (this.file(url) === undefined ? 404 : undefined);
  }

  fetch(url, { signal }) {
    this.log.push({ name: nameOf(url), at: this.#clock.now() });
    return new Promise((resolve, reject) => {
      const answer = () => {
        const fault = this.fault(url);
        if (fault === 'hang') cancel = this.#clock.after(0.1, answer);
        else if (fault === 'reset') reject(new TypeError('Failed to fetch'));
        else resolve(responseOf(url, fault ?? 200, this.file(url)));
      };
      let cancel = this.#clock.after(this.latency, answer);
      const abort = () => {
        cancel();
        reject(signal.reason);
      };
      if (signal.aborted) abort();
      else signal.addEventListener('abort', abort);
    });
  }

  /** The model's stream stands for hls.js. No file answers a Range, so the ranged source is never asked for more. */
  importChunk() {
    return new Promise((resolve) => this.#clock.after(this.latency, () => resolve({ attachHls: attachModelStream })));
  }
}

const nameOf = (url) => url.slice(url.lastIndexOf('/') + 1);

function responseOf(url, status, file) {
  const chunks = typeof file === 'string' ? [new TextEncoder().encode(file)] : [];
  const read = async () => ({ value: chunks.shift() });
  return { url, status, ok: status === 200, headers: new Map(), body: { getReader: () => ({ read }) } };
}
