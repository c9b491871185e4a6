import { css } from 'lit';
import { nameAboveSeekBar } from './seek-bar.styles.js';

/* Where there is width to spare and no height, the seek bar goes between the buttons. */
export const oneRowBar = css`
  ${nameAboveSeekBar}
  .controls {
    display: flex;
    align-items: center;
    padding-bottom: 0;
  }
  .buttons {
    display: contents;
  }
  .controls metacast-seek {
    flex: 1;
  }
  .controls .time {
    translate: none;
  }
  .lead {
    order: -1;
  }
  .chapter-step {
    display: none;
  }
  .bar-over .stage {
    --covered: 44px;
  }
`;

export const controlsStyles = css`
  .controls {
    grid-area: 2 / 1;
    padding: 0 6px 4px;
    background: var(--bar);
    color: var(--ink);
    user-select: none;
    -webkit-user-select: none;
  }
  /* One row at any width: what does not fit is left out below, and the rest moves closer. */
  .buttons {
    display: flex;
    align-items: center;
  }
  /* The bar keeps its room, so that the page stands still. */
  .failed .controls > *,
  .player:not(.full) .failed .controls {
    visibility: hidden;
  }
  .full .failed .exit {
    visibility: visible;
  }
  @media (hover: hover) {
    .buttons > button:hover {
      background: #8883;
    }
  }
  .controls [aria-pressed='true'] svg {
    border-bottom: 2px solid var(--accent);
    margin-bottom: -2px;
  }
  .rate {
    flex: none;
    min-width: 44px;
    min-height: 44px;
    margin-left: auto;
    font-size: 0.93em;
    font-weight: 600;
    text-align: center;
  }
  /* The browser's own slider is thicker and brighter than the seek bar. */
  [type='range'] {
    appearance: none;
    width: 64px;
    height: 44px;
    background: linear-gradient(90deg, var(--ink) var(--volume), #8888 0) center / 100% 3px no-repeat;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    [type='range'] {
      appearance: auto;
    }
  }
  ::-webkit-slider-thumb {
    appearance: none;
    width: 11px;
    height: 11px;
    border-radius: 50%;
    background: var(--ink);
  }
  ::-moz-range-thumb {
    border: 5px solid var(--ink);
    width: 0;
    height: 0;
  }
  .buttons svg:is(.play, .pause) {
    width: 28px;
  }
  @media (pointer: coarse) {
    [type='range'] {
      display: none;
    }
  }
  @container (max-width: 580px) {
    [type='range'] {
      display: none;
    }
  }
  @container (max-width: 480px) {
    .controls {
      padding-inline: 0;
    }
    .chapter-step,
    .panel-switch {
      display: none;
    }
  }
  @container (max-width: 356px) {
    .captions-switch {
      display: none;
    }
  }

  :is(.bar-over, .bar-hidden) .controls {
    grid-area: 1 / 1;
    align-self: end;
    z-index: 3;
    transition: opacity 0.2s;
  }
  .main.bar-over {
    --covered: 84px;
  }
  /* It stays in the page for the keys and for screen readers, and for as long as the pointer is on the seek bar. */
  .bar-hidden:not(.pointing) .controls {
    opacity: 0;
    pointer-events: none;
  }
  .bar-hidden :is(.stage, .sheet, .picture) {
    cursor: none;
  }

  /* A phone on its side. */
  @media (pointer: coarse) and (max-height: 480px) {
    @container (min-width: 640px) {
      ${oneRowBar}
      .stage {
        max-height: max(100svh - 52px - var(--_space-above, 0px), 260px);
      }
    }
  }
`;
