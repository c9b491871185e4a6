import { css } from 'lit';

/* The stage has a shape of its own, and the pictures are laid out by its size, wherever that comes from. */
export const stageStyles = css`
  .stage {
    grid-area: 1 / 1;
    position: relative;
    width: 100%;
    height: var(--stage-height);
    aspect-ratio: var(--stage-shape);
    /* The bar fits on the screen too, and so does the header of a page that we publish. */
    max-height: max(100svh - 100px - var(--_space-above, 0px), 260px);
    container: stage / size;
    contain: strict;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    touch-action: manipulation;
  }
  /* The one change of height, which the viewer asks for: the slide is as tall as the stage already. */
  @container (min-width: 561px) {
    .stage.zoomed {
      aspect-ratio: max(1.5, var(--slide-shape));
    }
  }
  .player.full .stage {
    height: auto;
    max-height: none;
    aspect-ratio: auto;
  }

  /* Every layout has an area for the slide and one for the video, and a last row that captions may take. */
  .pictures {
    position: relative;
    display: grid;
    grid-template:
      [slide-start video-start] minmax(0, 1fr) [slide-end video-end] auto
      / [slide-start video-start] 100% [slide-end video-end];
    align-content: center;
    height: 100%;
  }
  .zoomed .pictures {
    grid-template: 'slide video' minmax(0, 1fr) '. .' auto / 1fr 44px;
  }
  .picture,
  .pictures > .slide {
    grid-area: video;
    position: relative;
    max-height: 100%;
    overflow: hidden;
    background: var(--metacast-stage, #12141a);
  }
  .pictures > .slide {
    grid-area: slide;
  }

  /* Their boxes are empty, and yet a browser would count their move to the slide's side as a layout shift. */
  .unread .pictures {
    visibility: hidden;
  }
  .unread .spinner {
    visibility: visible;
  }

  /* The slide takes the width at which it is as tall as the stage. The speaker has the top of what is left. */
  .split .pictures {
    --slide-width: var(--split, clamp(50cqw, 100cqh * var(--slide-shape), min(76.2cqw, 100cqw - 165px)));
    --speaker-height: calc((100cqw - var(--slide-width)) / var(--camera-shape));
    grid-template: 'slide divider video' minmax(0, auto) '. . .' auto / var(--slide-width) 0 1fr;
  }
  .split .slide {
    align-self: center;
    height: calc(var(--slide-width) / var(--slide-shape));
  }
  .split :is(.picture, .spinner-box) {
    height: var(--speaker-height);
  }

  .picture *:is(div, video, canvas, img),
  .screen *,
  .sheet,
  .sheet > * {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  canvas,
  .poster {
    /* Opaque even if the stage is not. */
    background: linear-gradient(var(--metacast-stage, #000) 0 0) #000;
    forced-color-adjust: none;
  }
  .inset :is(.picture, .spinner-box),
  .inset-video .slide {
    position: absolute;
    z-index: 1;
    inset: auto 1% 2%;
    inset-inline-start: auto;
    width: min(22cqw, 55cqh);
    aspect-ratio: var(--camera-shape);
  }
  .inset .picture,
  .inset-video .slide {
    border-radius: calc(var(--radius) / 2);
    box-shadow:
      0 0 0 1px #fff5,
      0 4px 16px #0008;
    cursor: pointer;
  }
  .inset-video .slide {
    /* The captions have the foot. */
    inset-block: 2% auto;
    aspect-ratio: var(--slide-shape);
  }
  /* A slide that is narrower than the stage stands aside for the small picture. */
  .inset .sheet * {
    object-position: left;
  }
  .inset:dir(rtl) .sheet * {
    object-position: right;
  }
  /* A video that is not displayed may stop presenting the frames that time the slides. */
  .stage:is(.slide, .zoomed) .picture {
    position: absolute;
    z-index: -1;
    width: 2px;
    height: 2px;
    opacity: 0;
  }

  .divider {
    grid-area: divider;
    z-index: 1;
    display: grid;
    place-items: center;
    width: 24px;
    margin-inline: -12px;
    cursor: col-resize;
    touch-action: pan-y;
  }
  .divider::after {
    content: '';
    height: 36px;
    border: 2px solid #fff;
    border-radius: 2px;
    box-shadow: 0 0 0 1px #0008;
    opacity: 0.6;
  }
  .idle .divider:not(:focus-visible)::after {
    opacity: 0;
  }
  .main .divider:hover::after {
    opacity: 1;
  }
`;
