import { css } from 'lit';

export const slideStyles = css`
  /* One finger scrolls the page; two are ours. */
  .sheet {
    touch-action: pan-x pan-y;
  }
  .sheet * {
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
  .magnified > :not(.card) {
    transform: translate(var(--x), var(--y)) scale(var(--scale));
  }

  .zoomed .slide-tools {
    grid-area: video;
    place-self: start;
    display: flex;
    flex-direction: column;
  }
  .slide-tools {
    z-index: 2;
    pointer-events: none;
  }
  .slide-tools .icon {
    padding: 5px;
    border-radius: 50%;
    background: #23262ecc content-box;
    pointer-events: auto;
  }
  .slide-tools .icon:hover {
    background-color: #3a3f4b;
  }
  /* In a corner at the foot of the picture itself, inside any bands around it. */
  .stage:not(.zoomed) .slide-tools {
    grid-area: slide;
    display: grid;
    place-items: end;
    container-type: size;
  }
  .stage:not(.zoomed) .slide-tools .icon {
    margin-inline-end: max(0px, 50cqw - 50cqh * var(--slide-shape));
    margin-bottom: max(var(--covered), 50cqh - 50cqw / var(--slide-shape));
  }
  /* The small picture has the other corner. */
  .stage.inset .slide-tools {
    justify-items: start;
  }
  .stage.inset-video .slide-tools {
    display: none;
  }
  /* It would hide a word of the slide. Any input brings it back. */
  :is(.idle, .with-popup) .stage:not(.zoomed) .slide-tools .icon:not(:focus-visible) {
    opacity: 0;
  }
`;
