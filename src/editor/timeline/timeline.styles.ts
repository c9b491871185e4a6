import { css } from 'lit';

/* Times run left to right in every language. Everything on the surface is placed in pixels by the viewport. */
export const timelineStyles = css`
  .timeline {
    display: grid;
    grid-template: 'names surface' '. overview' / auto 1fr;
    gap: 6px 10px;
    padding: 0 12px 10px;
    direction: ltr;
    font-size: 0.86em;
    user-select: none;
    -webkit-user-select: none;
    --ruler: 24px;
    --sound: clamp(56px, 10vh, 110px);
    --lanes: var(--ruler) 28px 44px var(--sound);
  }
  .lane-names,
  .surface {
    display: grid;
    grid-template: var(--lanes) / 100%;
    row-gap: 3px;
  }
  .lane-names {
    align-items: center;
    color: var(--muted);
  }
  .surface {
    position: relative;
    overflow: clip;
    contain: layout paint;
    border-radius: 6px;
    background: var(--sunken);
    cursor: text;
    touch-action: pan-y;
  }
  .lane {
    position: relative;
    contain: strict;
  }
  .lane > *,
  .overlay,
  .overview > * {
    position: absolute;
    inset-block: 0;
    left: 0;
  }
  .ruler {
    border-bottom: 1px solid var(--line);
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    cursor: ew-resize;
  }
  .tick {
    padding: 3px 0 0 4px;
    background: linear-gradient(var(--field) 0 0) 0 100% / 1px 60% no-repeat;
  }
  .ruler .frame-line {
    top: auto;
    height: 4px;
    border-left: 1px solid var(--field);
  }
  .sound canvas {
    width: 100%;
    height: 100%;
  }
  .sound p {
    inset: 50% auto auto;
    z-index: 1;
    max-width: 90%;
    margin-left: 16px;
    padding: 1px 8px;
    border-radius: 9px;
    background: var(--card);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--muted);
    pointer-events: none;
    translate: 0 -50%;
  }

  .block {
    display: flex;
    align-items: center;
    overflow: hidden;
    border-right: 1px solid var(--sunken);
    border-left: 2px solid var(--chapter-edge);
    background: var(--chapter);
    cursor: grab;
  }
  .block span {
    padding-inline: 5px 2px;
  }
  .block .number {
    flex: 1;
    padding: 0;
    color: var(--muted);
    text-align: center;
  }
  .slides .block {
    border-left: 1px solid var(--field);
    border-right: 0;
    background: var(--hover);
  }
  .block img {
    flex: none;
    min-width: 1px;
    height: 100%;
    pointer-events: none;
  }
  .block:hover,
  .block.selected {
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .overlay {
    top: var(--ruler);
    pointer-events: none;
  }
  .overlay.removed {
    background: repeating-linear-gradient(-45deg, color-mix(in srgb, var(--cut) 22%, transparent) 0 1.5px, #0000 0 7px)
      color-mix(in srgb, var(--cut-tint) 64%, transparent);
    --edge: var(--cut);
  }
  .overlay.removed.selected {
    box-shadow: inset 0 0 0 2px var(--cut);
  }
  .overlay.marked {
    top: 0;
    background: color-mix(in srgb, var(--accent) 18%, transparent);
    --edge: var(--accent);
  }
  .overlay.silence {
    top: auto;
    height: 6px;
    border-radius: 3px;
    background: #d9961a;
  }
  .overlay b {
    position: absolute;
    bottom: 4px;
    left: 50%;
    padding: 0 6px;
    border-radius: 4px;
    background: var(--edge);
    color: var(--on-accent);
    font-weight: 500;
    white-space: nowrap;
    translate: -50%;
  }
  /* An edge is taken in the sound's lane, so that it does not cover the chapter or slide that begins at it. */
  .edge {
    position: absolute;
    inset-block: 0;
    width: 2px;
    background: var(--edge);
  }
  .edge.from {
    left: -1px;
  }
  .edge.to {
    right: -1px;
  }
  .edge::before,
  .edge::after {
    content: '';
    position: absolute;
  }
  .edge::before {
    inset: auto -6px 0;
    height: var(--sound);
    cursor: col-resize;
    pointer-events: auto;
  }
  .edge::after {
    inset: auto -3px calc(var(--sound) / 2 - 11px);
    height: 22px;
    border-radius: 4px;
    background: var(--edge);
  }
  .narrow .edge:not(:hover)::after {
    display: none;
  }
  .playhead {
    top: 0;
    width: 2px;
    margin-left: -1px;
    background: var(--text);
    will-change: translate;
  }
  .playhead::before {
    content: '';
    position: absolute;
    inset: 0 -5px auto;
    height: 10px;
    background: inherit;
    clip-path: polygon(0 0, 100% 0, 100% 45%, 50% 100%, 0 45%);
  }

  .overview {
    grid-area: overview;
    position: relative;
    height: 14px;
    border-radius: 4px;
    background: var(--sunken);
    cursor: grab;
    touch-action: pan-y;
  }
  .overview .removed {
    inset-block: 4px;
    min-width: 1px;
    background: var(--cut);
    opacity: 0.55;
  }
  .overview .window {
    min-width: 8px;
    border: 1px solid var(--field);
    border-radius: 4px;
    background: var(--hover);
  }

  @container (max-width: 620px) {
    .timeline {
      column-gap: 0;
    }
    .lane-names {
      display: none;
    }
    .surface {
      grid-area: surface;
    }
  }
  @media (forced-colors: active) {
    .surface,
    .overview {
      forced-color-adjust: none;
      color: var(--text);
    }
  }
`;
