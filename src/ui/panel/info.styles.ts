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
  .title {
    font-size: 1.25em;
    font-weight: 650;
  }
  .description {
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
  .facts bdi:not(:last-child)::after {
    content: '\\b7';
    margin-inline-start: 0.6em;
  }
  .keywords bdi {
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
