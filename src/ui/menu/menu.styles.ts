import { css } from 'lit';

export const menuStyles = css`
  .popup-layer {
    display: contents;
    --row: 36px;
  }
  @media (pointer: coarse) {
    .popup-layer {
      --row: 44px;
    }
  }
  .popup {
    position: absolute;
    z-index: 5;
    right: 8px;
    bottom: 52px;
    min-width: min(15em, 100% - 16px);
    max-width: min(26em, 100% - 16px);
    max-height: calc(100% - 60px);
    padding: 6px;
    border-radius: var(--radius);
    background: linear-gradient(#8882 0 0) var(--bar);
    color: var(--ink);
    box-shadow:
      0 0 0 1px #8886,
      0 6px 20px #0007;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: #888 transparent;
    scroll-padding: calc(var(--row) + 12px) 0 6px;
  }
  .popup > button,
  .heading {
    display: flex;
    align-items: center;
    gap: 12px;
    width: 100%;
    min-height: var(--row);
    padding: 0 10px;
  }
  @media (hover: hover) {
    .popup > button:hover {
      background-image: linear-gradient(#8883 0 0);
    }
  }
  /* It stands in for the bar's button, which a narrow bar leaves out. */
  @container (min-width: 481px) {
    .popup > [name='contents'] {
      display: none;
    }
  }
  .popup span {
    flex: auto;
  }
  /* A long value gives way before the setting's name does. */
  .popup small {
    flex: 0 99 auto;
    min-width: 3em;
    margin-inline: 12px -8px;
    overflow: hidden;
    opacity: 0.8;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* Inside the edge, the heading would cover it. */
  .popup.popup:focus-visible {
    outline-offset: 0;
  }
  .popup .heading {
    position: sticky;
    top: -6px;
    z-index: 1;
    width: calc(100% + 12px);
    min-height: calc(var(--row) + 6px);
    margin: -6px -6px 6px;
    padding: 0 16px;
    border-radius: var(--radius) var(--radius) 0 0;
    background: linear-gradient(#8882 0 0) var(--bar);
    box-shadow: 0 1px #8884;
    font-weight: 600;
  }
  .heading .icon {
    margin-inline-end: -12px;
  }

  .popup svg {
    flex: none;
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .popup .chevron {
    transform: rotate(-90deg);
  }
  .heading .chevron {
    transform: rotate(90deg);
  }
  .popup:is([dir='rtl'] *, :dir(rtl)) :is(.chevron, .diagram) {
    scale: -1 1;
  }
  .popup .diagram {
    width: 48px;
    border-radius: calc(var(--radius) / 3);
    background: #8883;
    stroke-width: 1.2;
  }
  .popup .tick {
    visibility: hidden;
    stroke-width: 2.5;
  }
  [aria-checked='true'] .tick {
    visibility: inherit;
  }
  @media (forced-colors: none) {
    [aria-checked='true'] svg {
      color: var(--accent);
    }
  }

  /* The sheet. Without popovers, this is fixed to the stage and its bar, which are a container, and not to the window. */
  .popup-layer[popover] {
    position: fixed;
    inset: 0;
    z-index: 5;
    display: block;
    width: auto;
    height: auto;
    border: 0;
    background: none;
    font-size: 1.07em;
  }
  .scrim {
    position: absolute;
    inset: 0;
    width: 100%;
    border-radius: 0;
    background: #0005;
    touch-action: none;
    -webkit-tap-highlight-color: transparent;
    forced-color-adjust: none;
  }
  .popup-layer[popover] .popup {
    inset: auto 0 0;
    max-width: 30em;
    max-height: min(100% - 28px, 29em);
    margin: auto;
    padding-bottom: calc(6px + env(safe-area-inset-bottom));
    border-radius: var(--radius) var(--radius) 0 0;
  }
  /* On a phone that lies on its side, it covers the speaker and not the middle of the slide. */
  @media (min-width: 601px) {
    .popup-layer[popover] .popup {
      max-width: 22em;
      margin-inline-end: 8px;
    }
  }

  dl {
    display: grid;
    grid-template-columns: 1fr max-content;
    gap: 0.45em 1.5em;
    margin: 10px;
    font-size: 0.9em;
  }
  dd {
    margin: 0;
  }
  kbd {
    display: inline-block;
    min-width: 1.8em;
    margin: 0 2px;
    padding: 0 0.4em;
    border-radius: 4px;
    background: #8884;
    font: inherit;
    text-align: center;
  }
`;
