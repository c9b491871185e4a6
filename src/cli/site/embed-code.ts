import type { MetaCast } from '../../format/model.js';
import type { Programme } from '../../format/timeline/programme.js';
import { hasSecondPicture } from '../second-picture.js';
import { markup, type Markup } from './markup.js';

export const EMBED_PAGE = 'embed.html';

interface Shown {
  cast: MetaCast;
  programme: Programme;
}

interface Frame {
  src: string;
  title: string;
  /** In pixels, for a host that drops the frame's style. By default it is the container's. */
  width?: number;
}

/** In pixels, for a host that drops the frame's style. It suits every width from a phone's to one with the panel. */
export const FRAME_HEIGHT = 480;

/** Two pictures stand side by side in a wide frame, and one above the other in a narrow one, which must stay tall. */
const TWO_PICTURES = { ratio: '2 / 1', leastHeight: `clamp(300px, 90vh, ${FRAME_HEIGHT}px)` };
const ONE_PICTURE = { ratio: '16 / 9', leastHeight: '300px' };

/**
 * An editor that keeps only the CSS properties it knows may keep `height: auto` and drop `aspect-ratio`, which would
 * leave a frame of 150 px. It drops `block-size` too, so that the `height` attribute applies.
 */
function frameStyle({ cast, programme }: Shown): string {
  const { ratio, leastHeight } = programme.slides.length > 0 || hasSecondPicture(cast) ? TWO_PICTURES : ONE_PICTURE;
  return `width: 100%; border: 0; aspect-ratio: ${ratio}; block-size: auto; min-block-size: ${leastHeight}; max-block-size: 90vh`;
}

/** The `<iframe>` that shows a lecture. It needs no wrapper, and its attributes alone give it a usable size. */
export const embedCode = (lecture: Shown, { src, title, width }: Frame): Markup =>
  markup`<iframe src="${src}" title="${title}" width="${width ?? '100%'}" height="${FRAME_HEIGHT}" frameborder="0" style="${frameStyle(lecture)}" allow="autoplay; fullscreen; picture-in-picture; clipboard-write" allowfullscreen loading="lazy"></iframe>`;
