import { css } from 'lit';

export const slideStyles = css`
  /* One finger scrolls the page; two are ours. */
  .sheet {
    touch-action: pan-x pan-y;
  }
  .sheet img {
    pointer-events: none;
  }
  [aria-busy='true'] .sheet {
    opacity: 0.4;
    transition: opacity 0.2s 0.5s;
  }
  .zoomed .sheet {
    cursor: zoom-in;
  }
  .zoomed .magnified {
    cursor: grab;
    touch-action: none;
  }
  .zoomed .magnified:active {
    cursor: grabbing;
  }
  .magnified img {
    transform: translate(var(--x), var(--y)) scale(var(--scale));
  }

  .slide-tools {
    grid-area: video;
    place-self: start;
    z-index: 2;
    display: flex;
    flex-direction: column;
  }
  .slide-tools .icon {
    padding: 4px;
    border-radius: 50%;
    background: #23262ecc content-box;
  }
  .slide-tools .icon:hover {
    background-color: #3a3f4b;
  }
  /* With the slide all over the stage there is no place beside it, so the button takes a corner at its foot. */
  .stage:is(.slide, .inset) .slide-tools {
    align-self: end;
    margin-bottom: var(--covered);
  }
  /* Just above the small picture. */
  .stage.inset .slide-tools {
    place-self: end;
    margin-bottom: 14.5cqw;
  }
  .idle .stage:is(.slide, .inset) .slide-tools .icon:not(:focus-visible, :hover),
  .bar-hidden .split .slide-tools .icon:not(:focus-visible) {
    opacity: 0;
  }
  /* A mouse brings it back by moving. */
  @media (hover: hover) {
    .idle .split .slide-tools .icon:not(:focus-visible, :hover) {
      opacity: 0;
    }
  }
  .inset-video .slide-tools {
    display: none;
  }
`;
