const TEXTS = [
  'src',
  'poster',
  'preload',
  'crossorigin',
  'start',
  'type',
  'layout',
  'presentation',
  'media-base',
  'slide-base',
  'loading',
  'theme',
  'streaming',
  'complete-at',
];
const FLAGS = ['autoplay', 'muted', 'loop', 'deep-link', 'resume', 'fill'];

/** The attributes that have a property. */
export const ATTRIBUTES = [...TEXTS, ...FLAGS];

export const isFlag = (name: string): boolean => FLAGS.includes(name);

/** Whether a link or an address, which anyone may write, can set this attribute. */
export const isOpenToLinks = (name: string): boolean =>
  ATTRIBUTES.includes(name) || /^(lang|dir|publishid-[\w.-]+)$/.test(name);

/** There, `autoplay=0` means off, though as an attribute it would mean on. */
export const isSwitchedOff = (name: string, value: string): boolean =>
  isFlag(name) && /^(false|0|no|off)$/i.test(value);

const camelCase = (name: string): string =>
  name === 'crossorigin' ? 'crossOrigin' : name.replace(/-(.)/, (_, letter: string) => letter.toUpperCase());

/**
 * Gives each attribute a property that reads and writes it. Lit's own reflection waits for the next render, but a page
 * expects `src = …; currentTime = …; play()` to act in that order, as on a video.
 */
export function reflectAttributes(prototype: HTMLElement): void {
  for (const name of ATTRIBUTES) {
    const flag = isFlag(name);
    const accessors: PropertyDescriptor & ThisType<HTMLElement> = {
      configurable: true,
      get() {
        return flag ? this.hasAttribute(name) : (this.getAttribute(name) ?? '');
      },
      set(value?: string | number | boolean | null) {
        if (flag) this.toggleAttribute(name, !!value);
        else if (value === undefined || value === null) this.removeAttribute(name);
        else this.setAttribute(name, String(value));
      },
    };
    // `muted` and `presentation` give the present state, which the viewer can change, and have their own accessors.
    if (!Object.hasOwn(prototype, name)) Object.defineProperty(prototype, camelCase(name), accessors);
  }
  Object.defineProperty(prototype, 'crossorigin', Object.getOwnPropertyDescriptor(prototype, 'crossOrigin')!);
}

/** A property that was set before the element was defined hides the class's accessor; this sets it again, through it. */
export function upgradeProperties(element: HTMLElement): void {
  const early = Object.entries(element).filter(([name]) => name in Object.getPrototypeOf(element));
  // A new `src` forgets the position, so it goes first.
  for (const [name, value] of early.sort(([a], [b]) => Number(b === 'src') - Number(a === 'src'))) {
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
