import { css } from 'lit';

/* The track moves down to make room, whether or not there is a name, so that none arrives with a jump. */
export const nameAboveSeekBar = css`
  .main .controls {
    --name-above: block;
    --name-in-row: none;
    --drop: 7px;
  }
`;

export const seekBarStyles = css`
  /* The buttons leave room for the chapter's name in a wide bar. */
  .controls {
    --name-above: none;
    --name-in-row: block;
    --drop: 0px;
  }
  @container (max-width: 759.9px) {
    ${nameAboveSeekBar}
  }
  .chapter-name {
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .buttons > .chapter-name {
    display: var(--name-in-row);
    flex: 1;
    /* A long name must not widen a player that takes its width from its content. */
    contain: inline-size;
    padding: 0 14px;
    font-size: 0.93em;
    line-height: 44px;
  }
  metacast-seek > .chapter-name {
    display: var(--name-above);
    position: absolute;
    inset: auto 12px min(50%, 100% - 19px);
    font-size: 12px;
    line-height: 18px;
  }

  metacast-seek {
    position: relative;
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
    outline-offset: 2px !important;
    cursor: pointer;
    touch-action: pan-y;
    -webkit-tap-highlight-color: transparent;
  }
  @media (pointer: coarse) {
    .seek {
      height: 44px;
    }
  }
  .track,
  .knob,
  .time {
    translate: 0 var(--drop);
  }
  .track {
    position: relative;
    display: grid;
    container-type: inline-size;
    /* The room that an average chapter needs for the marks to be drawn. With less, they would make a dotted line. */
    --room: 48px;
    forced-color-adjust: none;
  }
  .pointing .track,
  .seek:focus-visible .track {
    --room: 12px;
    --span: block;
  }
  .chapter-span {
    display: var(--span, none);
    position: absolute;
    inset: -3px 0;
    background: linear-gradient(90deg, var(--accent) var(--played), #888 0);
  }
  .seek svg {
    width: 100%;
    height: 5px;
    border-radius: 3px;
    background: #8886;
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
    stroke-width: clamp(0px, (100cqw / var(--chapters) - var(--room)) * 1000, 2px);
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
  /* On a narrow bar the time shares the name's line, and the track has the whole width. */
  @container (max-width: 480px) {
    metacast-seek > .chapter-name {
      right: 120px;
    }
    .time {
      position: absolute;
      inset: auto 12px min(50%, 100% - 19px) auto;
      translate: none;
      font-size: 12px;
      line-height: 18px;
      pointer-events: none;
    }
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
