import { css } from 'lit';

export const captionsStyles = css`
  .caption-box {
    grid-area: video;
    align-self: end;
    z-index: 2;
    display: grid;
    align-content: end;
    max-height: 100%;
    padding: 0 4% 3%;
    overflow: hidden;
    translate: 0 calc(-1 * var(--covered));
    font-size: var(--metacast-caption-size, clamp(0.95em, 2.4cqw, 2.4em));
    line-height: 1.3;
    text-align: center;
    pointer-events: none;
  }
  .split .caption-box,
  .caption-box.own-row {
    padding-bottom: 1.5cqw;
    font-size: var(--metacast-caption-size, clamp(0.95em, 1.8cqw, 2em));
  }
  /* Two lines are kept free, so that the slide does not change its size with each cue. */
  .stage .caption-box.own-row {
    grid-area: -2 / 1 / -1 / -1;
    align-content: center;
    min-height: calc(3em * var(--size) + 4px);
    max-height: 40cqw;
    padding-block: 2px;
  }
  .caption-box > div {
    position: relative;
    display: grid;
    justify-content: center;
  }
  .caption-box span {
    padding: 0.2em 0.6em;
    border-radius: 0.3em;
    background: #000c;
    white-space: pre-line;
    text-wrap: balance;
  }
  .captions span {
    font-size: calc(1em * var(--size));
  }
  .captions.on-solid span {
    background: #000;
  }
  .captions.on-none span {
    background: none;
    text-shadow:
      0 0 2px #000,
      0 0 2px #000,
      0 0 4px #000,
      0 1px 4px #000;
  }
  .caption-trouble {
    font-size: 0.85em;
    font-style: italic;
  }
`;
