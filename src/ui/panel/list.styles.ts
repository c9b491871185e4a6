import { css } from 'lit';

export const listStyles = css`
  metacast-list {
    position: relative;
    display: block;
    min-height: 0;
    padding: 8px 6px;
    /* A row that is half scrolled out fades, and is not sliced. */
    mask: linear-gradient(#0000, #000 8px calc(100% - 8px), #0000);
    overflow: auto;
    scrollbar-width: thin;
    container-type: inline-size;
    font-size: 0.94em;
    /* A row that gets the focus stays clear of the button that leads back. */
    scroll-padding-block: 56px;
  }
  .block {
    display: grid;
    grid-template-columns: repeat(var(--columns, 1), 1fr);
  }
  .block:empty {
    height: var(--height, 60em);
  }
  .block > * {
    display: grid;
    grid-template-columns: 100%;
  }
  .row,
  .row-toggle {
    grid-area: 1 / 1;
  }
  .row {
    display: grid;
    align-content: start;
    width: 100%;
    height: 100%;
    min-height: 44px;
    padding: 8px;
    overflow-wrap: break-word;
  }
  /* A tint of the accent. It is a layer of its own, since the oldest browsers cannot mix colours. */
  .row[aria-current] {
    position: relative;
  }
  .row[aria-current]::before {
    content: '';
    position: absolute;
    inset: 0;
    border-radius: inherit;
    background: var(--accent);
    opacity: 0.14;
    pointer-events: none;
  }
  .row .thumbnail {
    grid-area: thumbnail;
    align-self: start;
    aspect-ratio: 16 / 10;
    contain: strict;
  }
  .thumbnail:empty,
  .row img {
    border-radius: calc(var(--radius) / 3);
    outline: 1px solid var(--border);
    outline-offset: -1px;
    background: #8883;
  }
  .row img {
    position: absolute;
    inset: 0;
    max-width: 100%;
    max-height: 100%;
    margin: auto;
  }
  .row .words {
    grid-area: words;
    display: grid;
    align-content: start;
    gap: 2px;
    text-align: start;
  }
  .row time {
    grid-area: time;
    color: var(--muted);
    font-size: 0.88em;
    font-variant-numeric: tabular-nums;
    line-height: 1.6;
  }
  .row small {
    font-size: 0.92em;
    color: var(--muted);
  }
  .row.item .name {
    font-weight: 500;
    line-height: 1.3;
  }
  .row mark {
    border-radius: 2px;
    background: #fc06;
    color: var(--text);
  }

  /* It stands in the corner that the words and the time leave free. */
  .row-toggle {
    place-self: end;
    width: 44px;
    height: 32px;
    margin: 2px;
    color: var(--muted);
    text-align: center;
  }
  .block .row-toggle svg {
    width: 18px;
    vertical-align: middle;
  }
  .row-toggle[aria-expanded='true'] svg {
    rotate: 180deg;
  }
  @media (hover: hover) {
    .row:hover,
    .row-toggle:hover {
      background: #8882;
    }
  }

  .chapters .row {
    --lines: 2;
    grid-template: 'thumbnail words' auto 'thumbnail time' 1fr / auto 1fr;
  }
  .chapters small {
    --lines: 1;
  }
  .chapters .thumbnail {
    width: 72px;
    margin-inline-end: 12px;
  }

  .slides .block {
    --columns: 2;
    font-size: 0.93em;
  }
  .slides .row {
    --lines: 1;
    grid-template: 'thumbnail' 'words' 'time' / 100%;
  }
  .slides .thumbnail {
    margin-bottom: 6px;
  }

  :is(.transcript, .results) .row {
    grid-template: 'time words' auto 'thumbnail words' 1fr / 3.7em 1fr;
    column-gap: 8px;
  }
  .transcript .row {
    min-height: 36px;
    padding-block: 7px;
  }

  /* With the time beside the words, more rows fit. Between two columns it would seem to belong to either. */
  @container (23em <= width < 44em) {
    .chapters .row {
      grid-template: 'thumbnail words time' / auto 1fr minmax(46px, auto);
    }
    .chapters time {
      text-align: end;
    }
  }
  @container (min-width: 30em) {
    .slides .block {
      --columns: 3;
    }
  }
  @container (min-width: 44em) {
    .chapters .block {
      --columns: 2;
    }
    .slides .block {
      --columns: 4;
    }
  }
`;
