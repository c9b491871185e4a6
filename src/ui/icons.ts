import { html, nothing, type TemplateResult } from 'lit';

const SPEAKER = 'M4 10v4h3l5 4V6l-5 4z';
const TEN = 'M8.7 11l1.2-.9v5M12.5 11.5a1.5 1.5 0 0 1 3 0v2a1.5 1.5 0 0 1-3 0z';
const BOX = 'M3 5h18v14H3z';
const BUBBLE = 'M3 5h18v12H8l-5 4z';
const LENS = 'M11 4a7 7 0 1 0 .1 0M16 16l4 4M8 11h6';

/** Outlines on a 24-unit square. */
export const ICONS = {
  play: 'M8 5v14l11-7z',
  pause: 'M7 5h2v14H7zM15 5h2v14h-2z',
  replay: 'M5 4v5h5M5 9a7.5 7.5 0 1 1-.5 4',
  back: `M3 4v4h4M3.4 8A9.5 9.5 0 1 1 2.6 13.5${TEN}`,
  forward: `M21 4v4h-4M20.6 8A9.5 9.5 0 1 0 21.4 13.5${TEN}`,
  previous: 'M6 6v12M18 6v12l-8-6z',
  next: 'M18 6v12M6 6v12l8-6z',
  sound: `${SPEAKER}M16 9q2 3 0 6M19 6q4 6 0 12`,
  silent: `${SPEAKER}M16 10l4 4m0-4-4 4`,
  captions: `${BOX}M7 11h2m4 0h4M7 15h5m4 0h1`,
  contents: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  gear: 'M10 3h4l.6 2.7 1.6.9 2.6-.8 2 3.4-2 1.9v1.8l2 1.9-2 3.4-2.6-.8-1.6.9L14 21h-4l-.6-2.7-1.6-.9-2.6.8-2-3.4 2-1.9v-1.8l-2-1.9 2-3.4 2.6.8 1.6-.9zM12 9.5a2.5 2.5 0 1 0 .1 0',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  shrink: 'M4 9h5V4M15 4v5h5M20 15h-5v5M9 20v-5H4',
  zoomIn: `${LENS}M11 8v6`,
  zoomOut: LENS,
  chevron: 'm7 10 5 5 5-5',
  close: 'M6 6l12 12m0-12L6 18',
  tick: 'm5 12 5 5 9-10',
  speed: 'M5 19a9 9 0 1 1 14 0M12 14l4-5',
  layout: `${BOX}M15 5v14`,
  presentation: 'M3 5h18v12H3zM8 21h8',
  quality: 'M4 8h16M4 16h16M9 5v6M15 13v6',
  audioTrack: 'M4 10v4M8 7v10M12 4v16M16 7v10M20 10v4',
  captionSize: 'M3 5h12M9 5v14M15 11h6M18 11v8',
  captionBackground: `${BOX}M3 15 13 5M8 19 21 6M16 19l5-5`,
  descriptions: BUBBLE,
  descriptionTrack: `${BUBBLE}M8 9h8M8 13h5`,
  waitForDescriptions: `${BUBBLE}M10 9v4M14 9v4`,
  pictureInPicture: `${BOX}M12 12h5v3h-5z`,
  copyLink: 'M10 7H8a5 5 0 0 0 0 10h2M14 7h2a5 5 0 0 1 0 10h-2M9 12h6',
  shortcuts: `${BOX}M7 10h1m3.5 0h1m3.5 0h1M8 15h8`,
};

export const icon = (name: keyof typeof ICONS): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

interface ButtonOptions {
  /** The class, for styles. */
  kind?: string;
  part?: string;
  pressed?: boolean;
  /** For a button that opens a menu: whether that is open. */
  expanded?: boolean;
}

export const iconButton = (
  name: keyof typeof ICONS,
  label: string,
  action: (event: Event) => void,
  { kind = '', part, pressed, expanded }: ButtonOptions = {},
): TemplateResult =>
  html`<button
    class="icon ${kind}"
    part=${part ?? nothing}
    title=${label}
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-haspopup=${expanded === undefined ? nothing : 'menu'}
    aria-expanded=${expanded ?? nothing}
    @click=${action}
  >
    ${icon(name)}
  </button>`;
