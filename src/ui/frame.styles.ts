import { css } from 'lit';

/* Where the stage with its bar, the panel and the facts lie. */
export const frameStyles = css`
  .frame {
    display: grid;
    grid-template: 'main' 'panel' 'info' / 100%;
    overflow: hidden;
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--border);
    background: var(--background);
    color: var(--text);
    font-size: 0.9375em;
    overflow-wrap: anywhere;
    --panel-width: 21em;
  }
  .main {
    grid-area: main;
    position: relative;
    display: grid;
    grid-template: 1fr auto / 100%;
    /* The stage and the bar follow the width that the panel leaves them. */
    container-type: inline-size;
    background: var(--metacast-stage, #000);
    color: #fff;
    color-scheme: dark;
    --accent: var(--metacast-accent, #74aaff);
    /* How much of the stage's foot the bar covers. */
    --covered: 0px;
  }

  /* Beside the stage, the panel adds nothing to the height. A slide needs more of the width than a lone video does. */
  @container (min-width: 900px) {
    .open:not(.webinar) {
      grid-template: 'main panel' 'info info' / 1fr var(--panel-width);
    }
    .open:not(.webinar) .panel {
      height: auto;
      max-height: none;
      contain: size;
    }
  }
  @container (min-width: 1100px) {
    .frame.open {
      grid-template: 'main panel' 'info info' / 1fr var(--panel-width);
    }
    .frame.open .panel {
      height: auto;
      max-height: none;
      contain: size;
    }
  }

  .player.full {
    position: fixed;
    inset: 0;
    z-index: 2147483647;
  }
  .player.full .frame {
    height: 100%;
    grid-template: 'main' minmax(0, 1fr) 'panel' auto / 100%;
    border-radius: 0;
  }
  .full .info {
    display: none;
  }
  .full .main {
    grid-template-rows: minmax(0, 1fr) auto;
  }
  @media (orientation: portrait) {
    .player.full .open .panel {
      height: 40vh;
    }
  }
  @media (orientation: landscape) {
    .player.full .open {
      grid-template: 'main panel' 100% / 1fr min(var(--panel-width), 36%);
    }
    .player.full .open .panel {
      height: auto;
      max-height: none;
      contain: size;
    }
  }
`;
