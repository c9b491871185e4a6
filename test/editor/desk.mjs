// A model of what is around the editor: a folder, runs of `edit`, and a browser's storage, locks and downloads.
import { ABSENT, versionOf } from '../../dist/lib/cli/edit/document-file.js';

/** As in a browser, the entries are the object's own properties. */
class Storage {
  #changed;
  #isFull;

  constructor(changed = () => {}, isFull = () => false) {
    this.#changed = changed;
    this.#isFull = isFull;
  }

  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key, value) {
    if (this.#isFull()) throw new DOMException('The storage is full.', 'QuotaExceededError');
    if (this[key] !== value) this.#changed();
    this[key] = value;
  }

  removeItem(key) {
    if (Object.hasOwn(this, key)) this.#changed();
    delete this[key];
  }
}

/** What the tabs on one port share. */
class Origin {
  windows = new Set();
  /** By the name of each lock that is held, the promise of its release. */
  locks = new Map();
  isFull = false;
  storage = new Storage(
    () => queueMicrotask(() => this.#tellOfChange()),
    () => this.isFull,
  );

  get draftTexts() {
    return Object.values(this.storage).map((record) => JSON.parse(record).text);
  }

  /** A browser leaves out the window that made the change, to which the event tells nothing new. */
  #tellOfChange() {
    for (const window of this.windows) window.dispatchEvent(new Event('storage'));
  }
}

export class Desk {
  /** The texts in the lecture's folder, by name. */
  files = new Map();
  downloads = [];
  /** The secret of the run of `edit` on each port. */
  secrets = new Map();
  origins = new Map();
  /** Called while a request is under way. */
  meanwhile = () => {};
  #runs = 0;

  constructor({ hasLocks }) {
    this.hasLocks = hasLocks;
  }

  /** Starts `edit` on a port, in place of the run that was there. */
  start(port) {
    this.secrets.set(port, `run${++this.#runs}`);
    if (!this.origins.has(port)) this.origins.set(port, new Origin());
  }

  addressOn(port) {
    return `http://127.0.0.1:${port}/${this.secrets.get(port)}/files/talk.xml`;
  }

  /** A page that lasts until the signal aborts. It has a copy of `session`, as a reloaded or duplicated tab has. */
  openWindow(port, signal, session = {}) {
    const origin = this.origins.get(port);
    const locks = {
      async request(name, hold) {
        // A request for a shared lock has its options here, and only waits.
        if (hold.mode === 'shared') return origin.locks.get(name);
        origin.locks.set(
          name,
          hold().then(() => origin.locks.delete(name)),
        );
      },
      query: async () => ({ held: [...origin.locks.keys()].map((name) => ({ name, mode: 'exclusive' })) }),
    };
    const window = Object.assign(new EventTarget(), {
      localStorage: origin.storage,
      sessionStorage: Object.assign(new Storage(), session),
      navigator: this.hasLocks ? { locks } : {},
      location: { pathname: '/editor.html' },
    });
    origin.windows.add(window);
    signal.addEventListener('abort', () => origin.windows.delete(window));
    return window;
  }

  /** Answers as the server of `edit` does. */
  async fetch(url, { method, headers, body }) {
    this.meanwhile();
    const { port, pathname } = new URL(url);
    const [, secret, , name] = pathname.split('/');
    const answer = (status, text = '', etag) => ({
      ok: status < 300,
      status,
      headers: new Map([['etag', etag]]),
      blob: async () => new Blob([text]),
      json: async () => [...this.files.keys()],
    });
    const version = () => (this.files.has(name) ? versionOf(Buffer.from(this.files.get(name))) : ABSENT);
    if (secret !== this.secrets.get(Number(port))) return answer(403);
    if (method !== 'PUT')
      return !name || this.files.has(name) ? answer(200, this.files.get(name), version()) : answer(404);
    if (!['talk.xml', 'talk-2.0.xml'].includes(name)) throw new Error(`The editor has tried to write ${name}.`);
    if ((headers['if-match'] ?? ABSENT) !== version()) return answer(412, '', version());
    this.files.set(name, Buffer.from(body).toString());
    return answer(204, '', version());
  }
}
