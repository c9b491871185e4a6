import { css } from 'lit';
import { oneRowBar } from './controls/controls.styles.js';

/* With `fill`, the box gives the height and the stage takes what the bar and the panel leave of it. */
export const fillStyles = css`
  :host([fill]:not([hidden])) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
    min-width: 0;
    min-height: 0;
  }
  :host([fill]) .player {
    height: 100%;
    container: filled-box / size;
    /* For a box that has no height to give. */
    contain-intrinsic-block-size: 480px;
  }
  :host([fill]) .player .frame {
    height: 100%;
    grid-template: 'main' minmax(0, 1fr) 'panel' var(--panel-size, 0) / 100%;
    /* The box has the corners and the border. */
    border-radius: 0;
    box-shadow: none;
  }
  :host([fill]) .open {
    --panel-size: 40cqh;
  }
  :host([fill]) .info {
    display: none;
  }
  :host([fill]) .main {
    grid-template-rows: minmax(0, 1fr) auto;
    container: filled-main / size;
  }
  :host([fill]) .main .stage.stage {
    height: auto;
    max-height: none;
    aspect-ratio: auto;
  }
  :host([fill]) .error-panel {
    max-height: calc(100% - 16px);
    overflow: auto;
  }
  :host([fill]) .player .frame .panel {
    height: auto;
    max-height: none;
    contain: size;
    overflow: hidden auto;
    background: var(--background);
  }
  :host([fill]) .list-box {
    min-height: 5em;
  }

  @container filled-box (min-width: 640px) and (orientation: landscape) {
    :host([fill]) .player .frame {
      grid-template: 'main panel' 100% / minmax(0, 1fr) var(--panel-size, 0);
    }
    :host([fill]) .open {
      --panel-size: min(var(--panel-width), 40cqw);
    }
  }
  /* With no room beside the stage or below it, the panel takes its place, down to the bar's buttons. */
  @container filled-box (max-width: 639.9px) and (max-height: 519.9px) {
    :host([fill]) .open {
      --panel-size: 0;
    }
    :host([fill]) .frame .panel {
      grid-area: main;
      z-index: 4;
      margin-bottom: 48px;
    }
    :host([fill]) .open .panel-switch {
      display: grid;
    }
    :host([fill]) .open :is(.slide-tools, .divider, metacast-seek),
    :host([fill]) .frame:is(.with-popup, .failed) .panel {
      visibility: hidden;
    }
  }

  @container filled-main (min-width: 860px) and (max-height: 360px) {
    ${oneRowBar}
  }
`;
