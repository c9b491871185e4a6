import { css } from 'lit';

/* What a page puts in the slots looks at home without styles of its own, and any that it has go before these. */
export const slotStyles = css`
  slot[name='controls'] {
    flex: none;
    display: flex;
    align-items: center;
    max-width: 30%;
    overflow-x: auto;
    scrollbar-width: none;
  }
  slot[name='controls']::slotted(*) {
    flex: none;
    box-sizing: border-box;
    max-height: 44px;
  }
  slot[name='controls']::slotted(:is(button, a)) {
    display: grid;
    place-items: center;
    min-width: 44px;
    height: 44px;
    padding: 0 8px;
    border: 0;
    border-radius: calc(var(--radius) * 0.6);
    outline-offset: -2px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  @media (hover: hover) {
    slot[name='controls']::slotted(:is(button, a):hover) {
      background: #8883;
    }
  }

  /* Side by side, this corner is above the speaker, and off the slide. A click beside a logo goes to the pictures. */
  slot[name='overlay'] {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: flex;
    align-items: flex-start;
    justify-content: flex-end;
    gap: 8px;
    padding: 8px;
    pointer-events: none;
  }
  slot[name='overlay']::slotted(*) {
    pointer-events: auto;
  }
`;
