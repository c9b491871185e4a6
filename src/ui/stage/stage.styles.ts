import { css } from 'lit';

/* The stage has a shape of its own and the pictures fit into it, so nothing moves when they arrive. */
export const stageStyles = css`
  .stage {
    grid-area: 1 / 1;
    position: relative;
    display: grid;
    grid-template: 100% / 100%;
    width: 100%;
    min-height: 100%;
    aspect-ratio: 16 / 9;
    max-height: max(85vh, 300px);
    contain: strict;
    user-select: none;
    -webkit-user-select: none;
  }
  .stage.auto,
  .stage.side-by-side {
    grid-template-columns: var(--split) 0 1fr;
    aspect-ratio: 2.4;
  }
  .picture,
  .stage > .slide {
    position: relative;
    overflow: hidden;
    background: var(--metacast-stage, #000);
  }
  .picture *:is(div, video, canvas, img),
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
  .stage.inset > .picture,
  .stage.inset-video > .slide {
    position: absolute;
    z-index: 1;
    inset-inline-end: 2%;
    bottom: 3.5%;
    width: 24%;
    aspect-ratio: 16 / 9;
    border-radius: calc(var(--radius) / 2);
    box-shadow:
      0 0 0 1px #fff5,
      0 4px 16px #0008;
    cursor: pointer;
  }
  /* A video that is not displayed may stop presenting the frames that time the slides. */
  .stage.slide > .picture {
    position: absolute;
    z-index: -1;
    width: 2px;
    height: 2px;
    opacity: 0;
  }
  .card {
    display: grid;
    place-content: center;
    gap: 0.4em;
    padding: 6%;
    overflow: hidden;
    background: #1d2330;
    font-size: clamp(0.8em, 1.8cqw, 1.3em);
    text-align: center;
  }
  .card b {
    font-size: 1.5em;
    line-height: 1.2;
  }
  [aria-busy='true'] .sheet {
    opacity: 0.4;
    transition: opacity 0.2s 0.5s;
  }
  .stage .icon {
    position: absolute;
    top: 6px;
    inset-inline-end: 6px;
    background: #000a;
    opacity: 0;
  }
  .stage:hover .icon,
  .stage .icon:focus,
  .stage.zoomed .icon {
    opacity: 1;
  }
  @media (pointer: coarse) {
    .stage .icon {
      padding: 6px;
      background-clip: content-box;
      border-radius: 50%;
      opacity: 0.85;
    }
  }
  .inset-video:not(.zoomed) .icon {
    display: none;
  }
  .divider {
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
  @container (max-width: 560px) {
    .stage.auto {
      grid-template: 62% 38% / 100%;
      aspect-ratio: 1.1;
    }
    .auto .divider {
      display: none;
    }
  }
  .full .stage {
    max-height: none;
    aspect-ratio: auto;
  }

  .stage.zoomed > .slide {
    position: absolute;
    z-index: 2;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .zoomed .sheet {
    overflow: auto;
    cursor: zoom-out;
  }
  .zoomed .sheet img {
    width: max(160%, 900px);
    height: auto;
  }
  .zoomed .divider {
    visibility: hidden;
  }

  .badge,
  .captions:not(svg),
  .notice {
    position: absolute;
    z-index: 2;
    inset: 0;
    display: grid;
    place-content: center;
    pointer-events: none;
    text-align: center;
  }
  .badge {
    width: 64px;
    height: 64px;
    margin: auto;
    border-radius: 50%;
    background: #000b;
    box-shadow: 0 0 0 1px #fff4;
  }
  .badge svg {
    width: 32px;
  }
  /* The delay keeps it out of sight for a wait that is too short to notice. */
  .spinner {
    border: 4px solid #fff4;
    border-top-color: #fff;
    opacity: 0;
    animation: spin 1s 0.4s linear infinite;
  }
  @keyframes spin {
    0%,
    to {
      opacity: 1;
    }
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion) {
    .spinner {
      rotate: 0deg !important;
    }
  }
  div.captions {
    inset: auto 4% 4%;
    font-size: var(--metacast-caption-size, clamp(0.95em, 2.1cqw, 2.4em));
    line-height: 1.3;
  }
  .notice {
    inset: 1em 4% auto;
  }
  div.captions span,
  .notice span {
    padding: 0.2em 0.6em;
    border-radius: 0.3em;
    background: #000d;
    white-space: pre-line;
  }
  /* An animation that changes nothing: its end takes the notice away. */
  .notice span {
    animation: notice 4s;
  }
  @keyframes notice {
    to {
      opacity: 1;
    }
  }
`;
