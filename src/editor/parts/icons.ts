import { html, type TemplateResult } from 'lit';
import { ICONS as PLAYER_ICONS } from '../../ui/icons.js';

/** Outlines on a 24-unit square. */
const ICONS = {
  ...PLAYER_ICONS,
  frameBack: 'M14 7l-5 5 5 5',
  frameForward: 'M10 7l5 5-5 5',
  cut: 'M6 4a2.7 2.7 0 1 0 .1 0M6 14.6a2.7 2.7 0 1 0 .1 0M8.2 8.4 20 19M8.2 15.6 20 5',
  across: 'M3 17h5M16 17h5M7 12q5-8 10 0M17.5 7.5 17 12l-4.3-1',
  chapter: 'M7 4h10v16l-5-4-5 4z',
  slide: 'M4 5h16v11H4zM12 16v4M8 20h8',
  undo: 'M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3',
  redo: 'M16 5l4 4-4 4M20 9H10a5 5 0 0 0 0 10h3',
  folder: 'M3 6h6l2 2h10v11H3z',
  download: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  remove: 'M5 7h14M10 4h4M7 7l1 13h8l1-13',
  keys: 'M3 7h18v11H3zM7 11h.1M11 11h.1M15 11h2M8 14.5h8',
  fit: 'M4 6v12M20 6v12M8 12h8M10 9l-3 3 3 3M14 9l3 3-3 3',
  list: 'M4 7h2M10 7h10M4 12h2M10 12h10M4 17h2M10 17h10',
  pencil: 'M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4',
  file: 'M6 3h8l4 4v14H6zM14 3v4h4',
};

export type IconName = keyof typeof ICONS;

export const icon = (name: IconName): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
