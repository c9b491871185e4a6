/** In pixels: twice the height at which they show. */
const HEIGHT = 88;
/** How far out of view an image begins to be made. */
const MARGIN = '200px';

/** A small copy of an image as a data URL, or else its own address: it may be an SVG, or on a server without CORS. */
async function shrink(url: string): Promise<string> {
  try {
    const blob = await (await fetch(url)).blob();
    const bitmap = await createImageBitmap(blob, { resizeHeight: HEIGHT, resizeQuality: 'medium' });
    const width = Math.ceil((HEIGHT * bitmap.width) / bitmap.height);
    const canvas = Object.assign(document.createElement('canvas'), { width, height: HEIGHT });
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0, width, HEIGHT);
    bitmap.close();
    return canvas.toDataURL();
  } catch {
    return url;
  }
}

/**
 * Small copies of the slides, made one at a time as they come into view. A browser keeps an `<img>` decoded at its full
 * size however small it is shown, which for a lecture's slides is hundreds of megabytes.
 */
export class Thumbnails {
  readonly #made = new Map<string, string>();
  readonly #urls = new WeakMap<Element, string>();
  readonly #inView = new Set<HTMLImageElement>();
  readonly #observer = new IntersectionObserver((entries) => this.#onIntersect(entries), { rootMargin: MARGIN });
  #isWorking = false;

  /** Gives the element a small copy of the image, at once if there is one. */
  show(element: HTMLImageElement, url: string): void {
    const made = this.#made.get(url);
    if (made) return void (element.src = made);
    this.#urls.set(element, url);
    this.#observer.observe(element);
  }

  #onIntersect(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) this.#inView.add(target as HTMLImageElement);
      else this.#inView.delete(target as HTMLImageElement);
    }
    this.#handOut();
    if (!this.#isWorking) void this.#work();
  }

  /** One slide may be wanted in several places. */
  #handOut(): void {
    for (const element of this.#inView) {
      const made = this.#made.get(this.#urls.get(element)!);
      if (!made) continue;
      element.src = made;
      this.#inView.delete(element);
      this.#observer.unobserve(element);
    }
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    // The loop also takes what comes into view meanwhile, and skips what has left it.
    for (const element of this.#inView) {
      const url = this.#urls.get(element)!;
      this.#made.set(url, await shrink(url));
      this.#handOut();
    }
    this.#isWorking = false;
  }
}
