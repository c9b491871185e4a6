// The attributes that a page may give its player, which the user tries in the preview and copies with the embed code.
import { preloadHints, type Embedding } from '../format/write/preload-hints.js';
import { escapeXml } from '../format/write/serialize.js';
import type { Attributes } from './files/localise.js';

/** The first of each is what the player does without the attribute. */
export const CHOICES = {
  type: ['as written', 'video', 'chaptered', 'webinar'],
  layout: ['auto', 'side-by-side', 'inset', 'inset-video', 'slide', 'video'],
  theme: ['the viewer\u2019s', 'light', 'dark'],
  preload: ['metadata', 'none', 'auto'],
  loading: ['eager', 'lazy'],
};
/** Each with an example. */
export const TEXTS = { start: '1:30', lang: 'fr', 'media-base': 'https://\u2026', 'slide-base': 'https://\u2026' };
export const FLAGS = ['autoplay', 'muted', 'loop', 'deep-link', 'resume'];

/** The bases are in the preview's addresses already. The rest would move the playhead, or save positions. */
export const PREVIEWED = ['type', 'layout', 'theme', 'lang', 'muted', 'loop'];

export function embedCode(
  documentName: string,
  chosen: Attributes,
  lecture: Pick<Embedding, 'cast' | 'length'>,
): string {
  const attributes = { src: encodeURIComponent(documentName), ...chosen };
  const written = Object.entries(attributes).map(([name, value]) =>
    value ? ` ${name}="${escapeXml(value)}"` : ` ${name}`,
  );
  return [
    '<script src="metacast-player.js" defer></script>',
    ...preloadHints({ ...lecture, attributes }),
    `<metacast-player${written.join('')}></metacast-player>`,
  ].join('\n');
}
