import { html, nothing, type TemplateResult } from 'lit';

const SPEAKER = 'M4 10v4h3l5 4V6l-5 4z';
const TEN = 'M8 10.5l1.5-1v6M12.5 11.3a1.8 1.8 0 0 1 3.6 0v2.4a1.8 1.8 0 0 1-3.6 0z';
const LENS = 'M11 4a7 7 0 1 0 .1 0M16 16l4 4M8 11h6';

/** Outlines on a 24-unit square. */
export const ICONS = {
  play: 'M8 5v14l11-7z',
  pause: 'M7 5h2v14H7zM15 5h2v14h-2z',
  replay: 'M5 4v5h5M5 9a7.5 7.5 0 1 1-.5 4',
  back: `M3 3v5h5M3.4 8A9.5 9.5 0 1 1 2.6 13.5${TEN}`,
  forward: `M21 3v5h-5M20.6 8A9.5 9.5 0 1 0 21.4 13.5${TEN}`,
  previous: 'M6 6v12M18 6v12l-8-6z',
  next: 'M18 6v12M6 6v12l8-6z',
  sound: `${SPEAKER}M16 9q2 3 0 6M19 6q4 6 0 12`,
  silent: `${SPEAKER}M16 10l4 4m0-4-4 4`,
  captions: 'M3 5h18v14H3zM7 11h2m4 0h4M7 15h5m4 0h1',
  contents: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  more: 'M5 11a1 1 0 1 0 .1 0M12 11a1 1 0 1 0 .1 0M19 11a1 1 0 1 0 .1 0',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  shrink: 'M4 9h5V4M15 4v5h5M20 15h-5v5M9 20v-5H4',
  zoomIn: `${LENS}M11 8v6`,
  zoomOut: LENS,
  chevron: 'm7 10 5 5 5-5',
  close: 'M6 6l12 12m0-12L6 18',
};

export const icon = (name: keyof typeof ICONS): TemplateResult =>
  html`<svg class=${name} viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

interface ButtonOptions {
  /** The class, for styles. */
  kind?: string;
  part?: string;
  pressed?: boolean;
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
    aria-expanded=${expanded ?? nothing}
    @click=${action}
  >
    ${icon(name)}
  </button>`;
