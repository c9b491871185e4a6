import { css } from 'lit';

export const controlsStyles = css`
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 0 6px 4px;
    background: var(--bar);
    color: var(--ink);
    user-select: none;
    -webkit-user-select: none;
  }
  .failed .controls > :not(.exit),
  .player:not(.full) .failed .controls {
    display: none;
  }
  .controls > :is(button, select):hover,
  .popup > :is(button, label):hover {
    background: #8883;
  }
  .controls [aria-pressed='true'] svg {
    border-bottom: 2px solid var(--accent);
    margin-bottom: -2px;
  }
  .controls select {
    appearance: none;
    min-width: 44px;
    min-height: 44px;
    margin-left: auto;
    font-size: 0.93em;
    font-weight: 600;
    text-align: center;
    text-align-last: center;
  }
  option {
    background: var(--bar);
  }
  [type='range'] {
    width: 76px;
    height: 44px;
    accent-color: var(--ink);
    cursor: pointer;
  }
  @media (pointer: coarse) {
    [type='range'] {
      display: none;
    }
  }
  @container (max-width: 480px) {
    .controls {
      padding-inline: 0;
    }
    [type='range'],
    .spare {
      display: none;
    }
  }
  @container (min-width: 481px) {
    .popup button.stand-in {
      display: none;
    }
  }

  metacast-seek {
    flex: 100%;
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
    stroke-width: 3px;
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
    font-size: 0.87em;
    font-variant-numeric: tabular-nums;
  }
  .time span {
    margin-left: 0.3em;
    opacity: 0.75;
  }
  .preview,
  .popup {
    position: absolute;
    z-index: 4;
    border-radius: calc(var(--radius) * 0.8);
    background: var(--bar);
    color: var(--ink);
    box-shadow:
      0 0 0 1px #8886,
      0 6px 20px #0007;
  }
  .preview {
    bottom: 100%;
    left: clamp(0px, var(--at) - 84px, 100% - 168px);
    width: 168px;
    padding: 4px;
    font-size: 0.82em;
    text-align: center;
    pointer-events: none;
  }
  .preview img {
    display: block;
    width: 100%;
    height: 90px;
    margin-bottom: 4px;
    object-fit: contain;
  }
  .preview div {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
