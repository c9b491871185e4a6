import { html, type TemplateResult } from 'lit';
import type { Layout } from '../layouts.js';

/** Outlines on 40 by 24 units: a slide is a box with lines, and the video is a head and shoulders. */
const PICTURES: Record<Layout, string> = {
  auto: 'M20 5q1 6 7 7-6 1-7 7-1-6-7-7 6-1 7-7',
  'side-by-side': 'M4 6h19v12H4zM8 10h9m-9 4h6M31 7a2 2 0 1 0 .1 0M27 18a4 4 0 0 1 8 0',
  inset: 'M4 4h24v16H4zM9 9h14M9 14h9M34 12a1.5 1.5 0 1 0 .1 0M31 21a3 3 0 0 1 6 0',
  'inset-video': 'M16 4a4 4 0 1 0 .1 0M8 21a8 6 0 0 1 16 0M27 4h9v6h-9z',
  slide: 'M7 4h26v16H7zM12 9h14M12 14h9',
  video: 'M20 4a4 4 0 1 0 .1 0M12 21a8 6 0 0 1 16 0',
};

export const layoutPicture = (layout: Layout): TemplateResult =>
  html`<svg class="diagram" viewBox="0 0 40 24" aria-hidden="true"><path d=${PICTURES[layout]} /></svg>`;
