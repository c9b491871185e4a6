import { imageUrls } from '../format/addresses.js';
import type { Entry } from '../format/timeline/programme.js';
import type { Bus } from './bus.js';
import type { Lecture } from './lecture.js';
import { ignore } from './scope.js';

/** Slides fetched ahead of the current one. */
const AHEAD = 2;
/** Images on their way at once. A browser opens six connections to a server, and the video needs its share. */
const LANES = 2;

interface Picture {
  image: HTMLImageElement;
  state: 'loading' | 'ready' | 'failed';
}

/** Fetches and decodes the few slide images that are needed now. */
export class Deck {
  /** The current slide's image, or the one before it while that is on its way. */
  shown?: HTMLImageElement;
  state?: Picture['state'];
  /** The address that answered for each image, or `''` if none did. Replaced, not changed, so that views can compare it. */
  found: ReadonlyMap<string, string> = new Map();

  readonly #lecture: Lecture;
  readonly #bus: Bus;
  readonly #pictures = new Map<string, Picture>();
  /** Whether the second of an image's two places is the one that answers. */
  #elsewhere = false;

  constructor(lecture: Lecture, bus: Bus) {
    this.#lecture = lecture;
    this.#bus = bus;
  }

  /** Where the image is, or most likely is. */
  url(name: string): string {
    return this.found.get(name) || (this.#places(name)[0] ?? '');
  }

  /** Stops every download and forgets what was learnt. */
  reset(): void {
    this.update([], -1);
    this.found = new Map();
    this.#elsewhere = false;
  }

  /** Shows a slide. With `extras`, there is room on the link for the next slides and for these thumbnails. */
  update(slides: readonly Entry[], index: number, extras?: readonly string[]): void {
    const current = slides[index]?.item.image;
    const near = slides.slice(Math.max(index, 0), index + 1 + AHEAD).map(({ item }) => item.image!);
    const wanted = new Set([...near, ...(extras ?? []).filter((name) => !this.found.has(name))]);

    let busy = 0;
    for (const [name, { image, state }] of this.#pictures) {
      if (wanted.has(name)) busy += +(state === 'loading');
      else {
        this.#pictures.delete(name);
        if (state === 'loading') image.removeAttribute('src');
      }
    }
    for (const name of wanted) {
      if (this.#pictures.has(name) || (name !== current && (!extras || busy >= LANES))) continue;
      void this.#fetch(name);
      busy++;
    }

    const picture = this.#pictures.get(current!);
    this.state = picture?.state;
    if (this.state !== 'loading') this.shown = this.state === 'ready' ? picture!.image : undefined;
  }

  #places(name: string): string[] {
    const { cast } = this.#lecture;
    const urls = cast ? imageUrls(cast, name, this.#lecture.baseFor('slide-base')) : [];
    return this.#elsewhere ? urls.reverse() : urls;
  }

  async #fetch(name: string): Promise<void> {
    const picture: Picture = { image: new Image(), state: 'loading' };
    const elsewhere = this.#elsewhere;
    const urls = this.#places(name);
    this.#pictures.set(name, picture);

    let answered = '';
    for (const url of urls) {
      // Firefox refuses to decode an image whose earlier address has failed.
      const image = (picture.image = new Image());
      image.src = url;
      // Decoding may be refused for lack of memory, and the image then still shows.
      await image.decode().catch(ignore);
      if (this.#pictures.get(name) !== picture) return;
      if (!image.naturalWidth) continue;
      if (urls[1]) this.#elsewhere = elsewhere !== (url === urls[1]);
      answered = url;
      break;
    }
    // An image with no address to try must not report while `update` is still at work.
    await Promise.resolve();
    picture.state = answered ? 'ready' : 'failed';
    this.found = new Map(this.found).set(name, answered);
    if (!answered) this.#lecture.warn('image-failed', `No slide image at ${urls.join(' or ') || name}.`);
    this.#bus.change();
  }
}
