import { css } from 'lit';

/* Sizes are in em of the browser's own text size: a page may have set its root size to anything. */
export const playerStyles = css`
  :host {
    display: block;
    width: 100%;
    --_background: #f6f7f9;
    --_text: #191c22;
    --_muted: #565d6b;
    --_border: #d9dde3;
    --_accent: #1f66d6;
    color-scheme: light;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  :host([theme='dark']) {
    --_background: #1b1e25;
    --_text: #eef0f4;
    --_muted: #a9b0bd;
    --_border: #343945;
    --_accent: #74aaff;
    color-scheme: dark;
  }
  @media (prefers-color-scheme: dark) {
    :host(:not([theme='light'])) {
      --_background: #1b1e25;
      --_text: #eef0f4;
      --_muted: #a9b0bd;
      --_border: #343945;
      --_accent: #74aaff;
      color-scheme: dark;
    }
  }
  .player {
    all: initial;
    display: block;
    container-type: inline-size;
    contain-intrinsic-inline-size: 640px;
    isolation: isolate;
    line-height: 1.4;
    font-family: inherit;
    color-scheme: inherit;
    visibility: inherit;
    outline: 0;
    --accent: var(--metacast-accent, var(--_accent));
    --background: var(--metacast-background, var(--_background));
    --text: var(--metacast-text, var(--_text));
    --muted: var(--metacast-muted, var(--_muted));
    --border: var(--metacast-border, var(--_border));
    --radius: var(--metacast-radius, 12px);
    --bar: var(--metacast-controls-background, #12141a);
    --ink: var(--metacast-controls-text, #fff);
  }
  * {
    box-sizing: border-box;
    min-width: 0;
  }
  button,
  select,
  input {
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: calc(var(--radius) * 0.6);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    touch-action: manipulation;
  }
  button,
  select {
    cursor: pointer;
  }
  :focus-visible:not(.player) {
    outline: 2px solid;
    outline-offset: -2px;
  }
  small {
    font-size: 0.87em;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 44px;
    height: 44px;
  }
  .icon svg,
  .invitation svg,
  .row-toggle svg {
    width: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon svg:is(.back, .forward) {
    width: 24px;
    stroke-width: 1.6;
  }
  svg:is(.play, .pause, .previous, .next) path {
    fill: currentColor;
  }

  @media (forced-colors: active) {
    .frame,
    .popup,
    [aria-pressed='true'],
    [aria-current] {
      border: 2px solid Highlight;
    }
  }
`;
