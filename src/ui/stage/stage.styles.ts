import { css } from 'lit';

/* The stage has a shape of its own and the pictures fit into it, so nothing moves when they arrive. */
export const stageStyles = css`
  /* Every layout has an area for the slide and one for the video, and a last row that captions may take. */
  .stage {
    grid-area: 1 / 1;
    position: relative;
    display: grid;
    grid-template:
      [slide-start video-start] minmax(0, 1fr) [slide-end video-end] auto
      / [slide-start video-start] 100% [slide-end video-end];
    width: 100%;
    aspect-ratio: 16 / 9;
    /* The bar fits on the screen too. */
    max-height: max(100svh - 100px, 260px);
    contain: strict;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
    touch-action: manipulation;
  }
  .stage.split {
    grid-template: 'slide divider video' minmax(0, 1fr) '. . .' auto / var(--split) 0 1fr;
  }
  .stage.zoomed {
    grid-template: 'slide video' minmax(0, 1fr) '. .' auto / 1fr 44px;
    /* Taller, or a 4:3 slide would be hardly larger than it was. */
    aspect-ratio: 3 / 2;
  }
  /* Until the document is read, the stage is as tall as a webinar's will be, unless the page has said otherwise. */
  @container (min-width: 1100px) {
    :host(:not([type='video'])) .unread {
      height: calc((100cqw - var(--panel-width)) * 9 / 16);
    }
  }
  /* A narrow stage has the slide above the video, unless the screen is too low for that. */
  @media (orientation: portrait), (min-height: 481px) {
    @container (max-width: 560px) {
      .stage.stacks,
      :host(:not([type='video'], [type='chaptered'])) .unread {
        aspect-ratio: 0.92;
      }
      .stage:is(.slide, .zoomed):not(.stacks) {
        aspect-ratio: 1.2;
      }
      .stage.stacks.split {
        grid-template:
          'slide' minmax(0, min(100cqw / var(--slide-shape), 72%)) 'video' minmax(56px, 1fr)
          '.' auto / 100%;
      }
      .stage.stacks.zoomed {
        grid-template: 'slide' minmax(0, 1fr) 'video' 44px '.' auto / 100%;
      }
      .stage.stacks .divider {
        display: none;
      }
      .stage.stacks .slide-tools {
        flex-direction: row;
      }
    }
  }
  .player.full .stage {
    height: auto;
    max-height: none;
    aspect-ratio: auto;
  }

  .picture,
  .stage > .slide {
    grid-area: video;
    position: relative;
    overflow: hidden;
    background: var(--metacast-stage, #000);
  }
  .stage > .slide {
    grid-area: slide;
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
  .stage.inset > :is(.picture, .badge-box),
  .stage.inset-video > .slide {
    position: absolute;
    z-index: 1;
    inset: auto 1% 2%;
    inset-inline-start: auto;
    width: 23%;
    aspect-ratio: 16 / 9;
  }
  .stage.inset > .picture,
  .stage.inset-video > .slide {
    border-radius: calc(var(--radius) / 2);
    box-shadow:
      0 0 0 1px #fff5,
      0 4px 16px #0008;
    cursor: pointer;
  }
  .stage.inset-video > .slide {
    /* The captions have the foot. */
    inset-block: 2% auto;
    aspect-ratio: max(var(--slide-shape), 1);
  }
  /* A slide that is narrower than the stage stands aside for the small picture. */
  .stage.inset .sheet img {
    object-position: left;
  }
  .stage.inset:dir(rtl) .sheet img {
    object-position: right;
  }
  /* A video that is not displayed may stop presenting the frames that time the slides. */
  .stage:is(.slide, .zoomed) > .picture {
    position: absolute;
    z-index: -1;
    width: 2px;
    height: 2px;
    opacity: 0;
  }
  .card {
    display: grid;
    place-content: safe center;
    gap: 0.4em;
    padding: 6%;
    overflow: hidden;
    background: #1d2330;
    font-size: clamp(0.8em, 1.8cqw, 1.3em);
    text-align: center;
  }
  .card b {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 4;
    overflow: hidden;
    font-size: 1.5em;
    line-height: 1.25;
  }
  .stage:is(.split, .inset) .picture .card {
    font-size: clamp(0.75em, 1.4cqw, 1em);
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
    opacity: 0.5;
  }
  .divider:hover::after {
    opacity: 1;
  }
  .bar-hidden .divider::after {
    opacity: 0;
  }
`;
