import { html, nothing } from 'lit';
import type { Workspace } from '../workspace.js';

/** A small picture of a slide, unless its file is missing. Something beside it always has its name. */
export function thumbnail({ media }: Workspace, image: string): unknown {
  const url = media.imageUrl(image);
  return url ? html`<img alt="" loading="lazy" decoding="async" draggable="false" src=${url} />` : nothing;
}
