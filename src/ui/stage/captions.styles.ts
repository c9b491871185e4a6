import { css } from 'lit';

export const captionsStyles = css`
  /* The captions' size is set on a container, so that a query can ask how many of their letters the stage has room for. */
  .pictures {
    container: lettered / inline-size;
    --usual: clamp(0.95em, 1.8cqw, 2em);
  }
  .stage:is(.video, .inset-video) .pictures {
    --usual: clamp(0.95em, 2.4cqw, 2.4em);
  }
  .for-sound .stage .pictures {
    --usual: clamp(0.95em, 1.8cqw, 1.2em);
  }
  .captioned .pictures {
    font-size: var(--metacast-caption-size, var(--usual));
  }
  .pictures > :not(.caption-box) {
    font-size: medium;
  }
  .caption-box {
    /* The viewer's size stops where a cue would no longer fit three lines of a narrow stage. */
    --scaled: min(1em * var(--size), max(1em, 5.4cqw));
    grid-area: video;
    align-self: end;
    z-index: 2;
    display: grid;
    place-content: end center;
    place-items: center;
    max-height: 100%;
    padding: 0 4% 3%;
    overflow: hidden;
    translate: 0 calc(-1 * var(--covered));
    line-height: 1.3;
    text-align: center;
    pointer-events: none;
  }
  /* In a row of their own, their lines are kept free, so that the slide does not change its size with each cue. */
  .captioned .caption-box {
    --row-height: calc(var(--lines, 2) * 1.3 * var(--scaled) + 12px);
  }
  /* In the room below the speaker. What is too tall for that grows upwards. */
  .split .caption-box {
    align-content: center;
    min-height: calc(100% - var(--speaker-height));
    padding: 4px 8px;
  }
  /* A cue's first line is always in the same place. */
  :where(.captioned) .split .caption-box {
    align-content: start;
    padding-top: 12px;
  }
  .stage .caption-box.own-row {
    grid-area: -2 / 1 / -1 / -1;
    grid-auto-flow: column;
    align-content: center;
    min-height: var(--row-height);
    max-height: 60cqh;
    padding-block: 2px;
  }
  /* The page or the browser has made them too large for the speaker's column. */
  @container lettered (width < 38em) {
    .captioned .split .caption-box {
      grid-area: -2 / 1 / -1 / -1;
      grid-auto-flow: column;
      min-height: var(--row-height);
      padding-top: 4px;
    }
  }
  .for-sound .caption-box {
    padding-bottom: 4px;
  }
  /* Above the small picture, on a stage that is wide enough for both beside the slide. */
  @container stage (min-aspect-ratio: 23 / 10) and (min-width: 700px) {
    .frame:not(.large-captions) .inset .caption-box {
      grid-area: video;
      place-self: start end;
      grid-auto-flow: row;
      width: calc(100cqw - 100cqh * var(--slide-shape));
      height: calc(96cqh - min(22cqw, 55cqh) / var(--camera-shape));
      max-height: none;
    }
  }
  .captions {
    position: relative;
    display: grid;
  }
  .captions span {
    padding: 0.2em 0.6em;
    border-radius: 0.3em;
    background: #000c;
    font-size: var(--scaled);
    white-space: pre-line;
    text-wrap: balance;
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
  .caption-trouble.said {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    padding-inline: 8px 0;
    border-radius: calc(var(--radius) * 0.6);
    background: var(--bar);
    color: var(--ink);
    font-size: 13px;
    text-align: start;
    pointer-events: auto;
  }
  .caption-trouble [role] {
    flex: 1 6em;
  }
  .caption-trouble .link {
    color: inherit;
  }
`;
