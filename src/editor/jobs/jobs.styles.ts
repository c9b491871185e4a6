import { css } from 'lit';

/* The page for a lecture that is being made, and the card of a job. */
export const jobStyles = css`
  .progress {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
  }
  .progress .share {
    min-width: 3em;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .progress p {
    flex: 1 1 13em;
  }
  .progress progress {
    flex: 4 1 10em;
    accent-color: var(--accent);
  }
  :is(.making, .job) .failure {
    color: var(--cut);
    white-space: pre-wrap;
  }

  .making {
    display: grid;
    place-self: center;
    justify-items: center;
    gap: 12px;
    width: min(36em, 100%);
    padding: 32px 28px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .making > svg {
    width: 44px;
    height: 44px;
    color: var(--accent);
    stroke-width: 1.3;
  }
  .making h2 {
    font-size: 1.4em;
    font-weight: 600;
  }
  .making :is(.progress, .failure) {
    justify-self: stretch;
    margin-block: 8px;
    text-align: start;
  }
  .making .failure {
    padding: 10px 12px;
    border-radius: 8px;
    background: var(--cut-tint);
  }
  .making progress {
    flex-basis: 100%;
  }
  .making .progress .button {
    margin: 6px auto 0;
  }
  .ways {
    flex-wrap: wrap;
    justify-content: center;
  }
  .ways .button {
    flex: 0 1 auto;
    white-space: normal;
  }

  .job {
    /* Without a job it takes no row. */
    position: absolute;
  }
  .job.card {
    position: static;
    display: flex;
    flex-basis: 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 16px;
    padding: 6px 6px 6px 12px;
    overflow-wrap: anywhere;
  }
  .job .heading {
    font-weight: 600;
  }
  .job .heading:has(+ .group) {
    flex: 1 1 12em;
  }
  .job .progress {
    flex: 1 1 26em;
  }
  .job a {
    color: var(--accent);
    text-decoration: none;
  }
  .findings {
    display: grid;
    flex-basis: 100%;
    gap: 6px;
    max-height: 22vh;
    margin-bottom: 4px;
    padding-inline-end: 6px;
    overflow: auto;
  }
  .findings ul {
    padding-inline-start: 1.3em;
    list-style: disc;
  }
  .findings h3 {
    font-weight: 600;
  }
  .findings .warnings {
    padding: 6px 10px;
    border-radius: 8px;
    background: var(--warn-tint);
  }
  .findings code,
  dialog pre {
    padding: 2px 6px;
    border-radius: 6px;
    background: var(--page);
    font-size: 0.95em;
    user-select: all;
  }
  dialog pre {
    margin-block: 10px;
    padding: 10px 12px;
    font-size: 1.05em;
    white-space: pre-wrap;
  }
`;
