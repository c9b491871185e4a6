import { css } from 'lit';
import { listStyles } from './list.styles.js';

export const panelStyles = css`
  .panel {
    grid-area: panel;
    display: flex;
    flex-direction: column;
    max-height: min(30em, 75vh);
    box-shadow: 0 0 0 1px var(--border);
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    padding: 10px 10px 0;
  }
  [type='search'] {
    flex: 1 14em;
    width: 0;
    min-height: 40px;
    padding: 0 14px;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 2);
    background: #8882;
    /* An iPhone zooms the page for anything smaller. */
    font-size: 1.07em;
  }
  /* Not every browser has this button, so the panel has one of its own. */
  ::-webkit-search-cancel-button {
    display: none;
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
    box-shadow: 0 -2px var(--accent) inset;
    color: var(--text);
  }
  /* Below a narrow stage, the search box and the tabs share a line, which leaves the list one more row. */
  @container (max-width: 639.9px) {
    .tools {
      align-items: center;
      padding-top: 4px;
      box-shadow: 0 -1px var(--border) inset;
    }
    [type='search'] {
      flex-basis: 5.5em;
      min-height: 36px;
      margin-block: 4px;
    }
    .tabs,
    .tools .panel-status.said {
      flex: 1 auto;
    }
  }
  .track-choice {
    flex: 1 100%;
    min-height: 36px;
    padding: 0 8px;
    border: 1px solid var(--border);
    background: var(--background);
    font-size: 1.07em;
  }
  .panel-status {
    display: flex;
    align-items: center;
    color: var(--muted);
    font-size: 0.93em;
  }
  .panel-status.said {
    flex: 1 14em;
    min-height: 44px;
    padding-inline-start: 4px;
  }
  /* With nothing to say it takes no room, but stays for screen readers to watch. */
  .panel-status:not(.said) {
    position: absolute;
  }
  .panel-status [role='status'] {
    flex: 1;
  }
  .panel-status button {
    flex: none;
  }
  .list-box {
    position: relative;
    flex: 0 1 auto;
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .back-to-current {
    position: absolute;
    inset: var(--back-top, 0) 0 auto;
    z-index: 1;
    width: fit-content;
    min-height: 40px;
    margin: 8px auto;
    padding: 0 16px;
    border: 1px solid transparent;
    border-radius: calc(var(--radius) * 2);
    background: var(--text);
    box-shadow: 0 2px 8px #0005;
    color: var(--background);
    font-size: 0.93em;
    font-weight: 600;
  }
  .panel .back-to-current:focus-visible {
    outline-offset: -5px;
  }

  .link {
    min-height: 44px;
    padding: 0 8px;
    color: var(--text);
    font-size: 0.93em;
    font-weight: 600;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .clamp {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--lines);
  }

  ${listStyles}
`;
