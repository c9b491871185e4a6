import { css } from 'lit';

export const errorPanelStyles = css`
  /* The pictures stay in view behind it, dimmed. */
  .troubled .stage {
    opacity: 0.3;
    filter: blur(3px);
    pointer-events: none;
  }
  .troubled :is(.card, .room) * {
    visibility: hidden;
  }
  .error-panel {
    grid-area: 1 / 1;
    place-self: center;
    z-index: 3;
    display: grid;
    justify-items: center;
    gap: 0.5em;
    margin: 8px;
    padding: 1em 1.2em 0.3em;
    border-radius: var(--radius);
    background: var(--bar);
    box-shadow:
      0 0 0 1px #8886,
      0 6px 20px #0007;
    color: var(--ink);
    text-align: center;
  }
  /* The bar is hidden then. */
  .failed .error-panel {
    grid-row: 1 / -1;
  }
  .error-panel b {
    font-size: 1.1em;
  }
  .error-panel .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0.6em;
  }
  .error-panel .actions > * {
    padding: 0.8em 1.8em;
    border-radius: calc(var(--radius) * 0.6);
    background: var(--ink);
    color: var(--bar);
    font-weight: 600;
    text-decoration: none;
    outline-offset: -5px !important;
  }
  .error-panel summary {
    width: fit-content;
    margin: auto;
    padding: 0.5em;
    opacity: 0.75;
    cursor: pointer;
  }
  .error-panel small {
    display: block;
    max-width: 80ch;
    opacity: 0.75;
    line-height: 1.6;
    text-align: start;
    white-space: pre-line;
  }
  @media (forced-colors: active) {
    .error-panel .actions > * {
      border: 2px solid Highlight;
    }
  }
`;
