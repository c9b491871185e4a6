import { css, unsafeCSS } from 'lit';

const DARK = unsafeCSS(`
  color-scheme: dark;
  --page: #101217; --card: #1a1d24; --sunken: #14161c; --hover: #ffffff12; --line: #2f343f; --field: #6b7484;
  --text: #eceef3; --muted: #a6aebc; --accent: #7fb0ff; --on-accent: #0b1220; --tint: #1f2e4a;
  --cut: #ff9088; --cut-tint: #3a2226; --warn: #f2c063; --warn-tint: #372e1a;
  --chapter: #25314a; --chapter-edge: #7fb0ff;
`);

/* The colours, the type and the controls that every part of the editor uses. */
export const editorStyles = css`
  :host {
    display: block;
    height: 100dvh;
    color-scheme: light;
    --page: #eef0f4;
    --card: #fff;
    --sunken: #f6f7fa;
    --hover: #1b2a4a0d;
    --line: #dde1e8;
    --field: #8a92a1;
    --text: #191c22;
    --muted: #565d6b;
    --accent: #1b5fcc;
    --on-accent: #fff;
    --tint: #e7effd;
    --cut: #b9291f;
    --cut-tint: #fcebe9;
    --warn: #805400;
    --warn-tint: #fdf3dc;
    --chapter: #e2ebfb;
    --chapter-edge: #3f7ada;
  }
  :host([theme='dark']) {
    ${DARK}
  }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme='light'])) {
      ${DARK}
    }
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
    min-width: 0;
    scrollbar-width: thin;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  ol,
  dl,
  dd,
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
    font-size: inherit;
    list-style: none;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  svg {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  img:not([src]) {
    opacity: 0;
  }
  svg:is(.play, .pause) path {
    fill: currentColor;
  }
  button,
  input,
  select,
  textarea {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    accent-color: var(--accent);
  }
  button,
  summary {
    cursor: pointer;
  }

  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 32px;
    padding: 0 11px;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: var(--card);
    font-weight: 500;
    white-space: nowrap;
  }
  .button:is(.bare, .quiet) {
    border-color: transparent;
    background: none;
  }
  .button.bare {
    width: 32px;
    padding: 0;
  }
  .button.quiet {
    padding: 0 8px;
    color: var(--accent);
  }
  .button.primary,
  .button.danger {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .button.danger {
    background: var(--cut);
  }
  .button:hover {
    background-image: linear-gradient(var(--hover) 0 0);
  }
  .button[aria-disabled] {
    background: none;
    color: var(--muted);
    opacity: 0.6;
    cursor: default;
  }
  .button[aria-disabled]:not(.bare, .quiet) {
    border-color: var(--line);
  }

  input:not([type='checkbox'], [type='radio']),
  select,
  textarea {
    min-height: 32px;
    padding: 0 8px;
    border: 1px solid var(--line);
    border-bottom-color: var(--field);
    border-radius: 6px;
    background: var(--card);
    outline-offset: -1px;
  }
  textarea {
    padding: 6px 8px;
    resize: vertical;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  input.time {
    flex: none;
    width: 7.3em;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .check {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 28px;
    white-space: nowrap;
  }
  .check input {
    width: 16px;
    height: 16px;
  }
  kbd {
    display: inline-block;
    min-width: 1.7em;
    padding: 0 5px;
    border: 1px solid var(--line);
    border-bottom-width: 2px;
    border-radius: 5px;
    background: var(--card);
    color: var(--text);
    font: inherit;
    font-size: 0.88em;
    text-align: center;
  }
  .muted {
    color: var(--muted);
  }
  .grow {
    flex: 1;
  }
  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .group {
    display: flex;
    align-items: center;
    gap: 6px;
  }

  @media (forced-colors: active) {
    [aria-selected='true'],
    [aria-current='true'],
    .switch label:has(:checked) {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
