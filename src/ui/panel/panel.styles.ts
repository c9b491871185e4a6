import { css } from 'lit';

export const panelStyles = css`
  .panel {
    grid-area: panel;
    display: flex;
    flex-direction: column;
    max-height: min(26em, 60vh);
    box-shadow: 0 0 0 1px var(--border);
  }
  .full .panel {
    max-height: 40vh;
  }
  /* Beside the stage the panel takes the stage's height. A slide needs more of the width than a lone video does. */
  @container (min-width: 900px) {
    .open:not(.webinar) {
      grid-template: 'main panel' 1fr 'info panel' / 1fr min(21em, 40%);
    }
    .open:not(.webinar) .panel {
      max-height: none;
      contain: size;
    }
  }
  @container (min-width: 1100px) {
    .frame.open {
      grid-template: 'main panel' 1fr 'info panel' / 1fr min(21em, 40%);
    }
    .frame.open .panel {
      max-height: none;
      contain: size;
    }
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    padding: 10px 10px 4px;
  }
  [type='search'] {
    flex: 1 14em;
    min-height: 40px;
    padding: 0 12px;
    border: 1px solid var(--border);
    background: #8881;
    /* An iPhone zooms the page for anything smaller. */
    font-size: 1.07em;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  .tabs {
    flex: 1 14em;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    color: var(--muted);
    font-size: 0.93em;
  }
  .tabs button {
    flex: auto;
    min-height: 44px;
    padding: 0 6px;
    border-radius: 0;
    box-shadow: 0 -1px var(--border) inset;
    font-weight: 600;
    text-align: center;
  }
  .tabs [aria-pressed='true'] {
    box-shadow: 0 -3px var(--accent) inset;
    color: var(--text);
  }
  .tabs span:not(:empty) {
    padding: 6px;
  }

  metacast-list {
    position: relative;
    display: block;
    padding: 4px 6px 6px;
    overflow: auto;
    scrollbar-width: thin;
    container-type: inline-size;
  }
  .block {
    display: grid;
    grid-template-columns: repeat(var(--columns, 1), 1fr);
  }
  .block:empty {
    height: var(--height, 50em);
  }
  .row {
    display: flex;
    align-items: start;
    gap: 6px 12px;
    width: 100%;
    height: 100%;
    min-height: 44px;
    padding: 8px;
  }
  .row:hover {
    background: #8882;
  }
  .row[aria-current] {
    background: #8882;
    box-shadow: 0 0 0 2px var(--accent) inset;
  }
  .thumbnail {
    flex: none;
    width: 88px;
    aspect-ratio: 16 / 9;
    overflow: hidden;
    border-radius: calc(var(--radius) / 3);
    background: #8883;
    box-shadow: 0 0 0 1px var(--border);
    contain: strict;
  }
  .thumbnail img {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .words {
    flex: 1;
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: baseline;
    gap: 1px 10px;
    width: 100%;
  }
  time {
    grid-area: 1 / 2;
    color: var(--muted);
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
  }
  .chapters .name {
    font-weight: 600;
  }
  .row small {
    grid-column: 1 / 3;
    color: var(--muted);
  }
  .results small {
    max-height: 4.2em;
    overflow: hidden;
  }
  mark {
    background: none;
    color: var(--text);
    font-weight: 700;
  }
  .slides .block {
    --columns: 2;
    font-size: 0.87em;
  }
  .slides .row {
    flex-direction: column;
  }
  .slides .thumbnail {
    width: 100%;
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
