import { css } from 'lit';

export const menuStyles = css`
  .popup {
    position: absolute;
    z-index: 5;
    border-radius: calc(var(--radius) * 0.8);
    background: var(--bar);
    color: var(--ink);
    box-shadow:
      0 0 0 1px #8886,
      0 6px 20px #0007;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    right: 8px;
    bottom: 52px;
    display: grid;
    max-width: calc(100% - 16px);
    max-height: calc(100% - 60px);
    padding: 6px;
    overflow: auto;
  }
  .popup > :is(button, label),
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1.5em;
    min-height: 44px;
    padding: 0 10px;
    border-radius: calc(var(--radius) / 2);
  }
  .popup > :is(button, label):hover {
    background: #8883;
  }
  @container (min-width: 481px) {
    .popup button.stand-in {
      display: none;
    }
  }
  .heading {
    padding-inline-end: 0;
  }
  .popup select {
    align-self: stretch;
    max-width: 60%;
    text-align: end;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr max-content;
    gap: 0.45em 1.5em;
    margin: 0 10px 10px;
    font-size: 0.9em;
  }
  dd {
    margin: 0;
  }
  kbd {
    display: inline-block;
    min-width: 1.8em;
    margin: 0 2px;
    padding: 0 0.4em;
    border-radius: 4px;
    background: #8884;
    font: inherit;
    text-align: center;
  }
`;
