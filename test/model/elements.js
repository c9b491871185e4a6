// The least of the DOM that playback needs.

/** Unlike Node's `EventTarget`, it lets a listener's exception through, and a parent can capture its events. */
export class ModelElement {
  parent;
  #listeners = new Map();

  addEventListener(type, listener, { signal } = {}) {
    if (signal?.aborted) return;
    const others = (this.#listeners.get(type) ?? []).filter((entry) => !entry.signal?.aborted);
    this.#listeners.set(type, [...others, { listener, signal }]);
  }

  dispatchEvent(event) {
    this.parent?.dispatchEvent(event);
    for (const { listener, signal } of this.#listeners.get(event.type) ?? []) if (!signal?.aborted) listener(event);
  }
}

export class ModelBox extends ModelElement {
  clientWidth = 640;
  clientHeight = 360;

  append(video, canvas) {
    video.parent = this;
    Object.assign(this, { video, canvas });
  }
}

/** It holds the time of the frame that was drawn on it, or null. */
export class ModelCanvas {
  hidden = false;
  height = 150;
  frame = null;
  #width = 300;

  get width() {
    return this.#width;
  }

  set width(width) {
    this.#width = width;
    this.frame = null;
  }

  getContext() {
    return { drawImage: ({ frame }) => (this.frame = frame ?? this.frame) };
  }
}
