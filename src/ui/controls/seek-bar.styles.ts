import { css } from 'lit';

export const seekBarStyles = css`
  metacast-seek {
    display: flex;
    align-items: center;
    gap: 14px;
    padding: 0 12px;
  }
  .seek {
    flex: 1;
    position: relative;
    display: grid;
    align-items: center;
    height: 32px;
    border-radius: 4px;
    outline-offset: 0 !important;
    cursor: pointer;
    touch-action: pan-y;
    -webkit-tap-highlight-color: transparent;
  }
  @media (pointer: coarse) {
    .seek {
      height: 44px;
    }
  }
  .seek svg {
    width: 100%;
    height: 5px;
    border-radius: 3px;
    background: #8886;
    forced-color-adjust: none;
  }
  .buffered {
    stroke: var(--ink);
    opacity: 0.3;
  }
  .played {
    stroke: var(--accent);
  }
  .marks {
    stroke: var(--bar);
    stroke-width: clamp(1px, 0.25cqw, 3px);
    vector-effect: non-scaling-stroke;
  }
  .knob {
    position: absolute;
    margin-left: -7px;
    border: 7px solid;
    border-radius: 50%;
  }
  .time {
    flex: none;
    display: flex;
    gap: 0.3em;
    font-size: 0.87em;
    font-variant-numeric: tabular-nums;
  }
  .elapsed {
    text-align: right;
  }
  /* Unseen and of no height, this holds the width. The padding is for a font whose digits differ. */
  .elapsed::after {
    content: attr(data-widest);
    display: block;
    height: 0;
    padding-left: 0.2em;
    overflow: hidden;
    visibility: hidden;
  }
  .length {
    opacity: 0.75;
  }

  .preview {
    --width: min(200px, 48cqw);
    position: absolute;
    z-index: 4;
    /* It keeps clear of a finger that slides up. */
    bottom: calc(100% + min(var(--lift), 100px));
    left: clamp(0px, var(--at) - var(--width) / 2, 100% - var(--width));
    width: var(--width);
    padding: 5px;
    border-radius: calc(var(--radius) * 0.8);
    background: var(--bar);
    box-shadow:
      0 0 0 1px #8886,
      0 6px 20px #0007;
    font-size: 0.82em;
    text-align: center;
    pointer-events: none;
  }
  .preview-slide {
    display: block;
    height: min(120px, 24cqw);
    margin-bottom: 4px;
  }
  .preview img {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .preview div {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    overflow: hidden;
  }
  .preview small {
    display: block;
    opacity: 0.75;
  }
`;
