import { css } from 'lit';

/* Words in the place of a picture, and in the room that the speaker leaves. */
export const cardStyles = css`
  .card {
    display: grid;
    place-content: safe center;
    gap: 0.4em;
    padding: 6%;
    overflow: hidden;
    background: #1d2330;
    font-size: clamp(0.75em, 1.8cqw, 1.2em);
    text-align: center;
  }
  .card b {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    overflow: hidden;
    font-size: 1.5em;
    line-height: 1.25;
  }
  .for-sound .card {
    align-content: start;
    padding: 1.4em 1em;
    font-size: 0.95em;
  }
  .for-sound .card b {
    -webkit-line-clamp: 2;
    font-size: 1.25em;
  }
  .stage:is(.split, .inset) .picture .card {
    font-size: clamp(0.7em, 1.4cqw, 0.95em);
  }

  .room {
    grid-area: video;
    display: grid;
    align-content: start;
    gap: 0.2em;
    margin-top: var(--speaker-height);
    overflow: hidden;
    background: linear-gradient(#8881 0 0) var(--bar);
    color: var(--ink);
  }
  .room * {
    --lines: 2;
    padding: 0 14px;
    font-size: clamp(0.75em, 1.5cqw, 1.2em);
  }
  .room b {
    margin-top: min(0.9em, 2.5cqh);
  }
  /* The menu would cover half of them. */
  .with-popup .room * {
    visibility: hidden;
  }
  .room span {
    opacity: 0.75;
  }
`;
