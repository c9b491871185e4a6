import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import type { Workspace } from '../workspace.js';

/** A small picture of a slide, unless its file is missing. Something beside it always has its name. */
export const thumbnail = ({ media, thumbnails }: Workspace, image: string): unknown =>
  guard([image, media.folder, media.attributes], () => {
    const url = media.imageUrl(image);
    if (!url) return nothing;
    const show = (element?: Element): void => element && thumbnails.show(element as HTMLImageElement, url);
    return keyed(url, html`<img alt="" draggable="false" ${ref(show)} />`);
  });
