import { css } from 'lit';

export const infoStyles = css`
  .info {
    grid-area: info;
    display: grid;
    gap: 0.45em;
    padding: 1em 1.2em 1.2em;
  }
  p {
    margin: 0;
  }
  .summary {
    display: grid;
    gap: inherit;
  }
  metacast-summary {
    display: grid;
    row-gap: 0.45em;
  }
  metacast-summary .link {
    justify-self: start;
    /* Its height is for a finger, and should not add to the gaps. */
    margin: -0.9em -8px -0.6em;
  }
  .summary.opened .clamp {
    display: block;
  }
  .title {
    --lines: 2;
    line-height: 1.3;
    font-size: 1.25em;
    font-weight: 650;
  }
  .description {
    --lines: 3;
    max-width: 75ch;
    white-space: pre-line;
  }
  .facts,
  .keywords,
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em 0.6em;
    color: var(--muted);
    font-size: 0.9em;
  }
  .facts span:not(:last-child)::after {
    content: '\\b7';
    margin-inline-start: 0.6em;
  }
  .keywords span {
    padding: 0.1em 0.7em;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  a {
    display: inline-block;
    min-height: 24px;
    color: inherit;
  }
`;
