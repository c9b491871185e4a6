import { css } from 'lit';

/* Where the stage with its bar, the panel and the facts lie. */
export const frameStyles = css`
  .frame {
    display: grid;
    grid-template: 'main' 'panel' 'info' / 100%;
    /* Unlike hidden, this lets the stage stick to the window. */
    overflow: clip;
    border-radius: var(--radius);
    box-shadow: 0 0 0 1px var(--border);
    background: var(--background);
    color: var(--text);
    font-size: 0.9375em;
    overflow-wrap: anywhere;
    --panel-width: 21em;
  }
  /*
   * The stage's shape is settled before any picture has come, and no layout changes it, so the page stands still.
   * In 21:9 a slide of 4:3 or of 16:9 has the whole height, and the speaker the rest of the width.
   */
  .for-video,
  .for-slide {
    --stage-shape: 16 / 9;
  }
  .for-pair {
    --stage-shape: 21 / 9;
  }
  .for-sound {
    --stage-height: 200px;
  }
  /* A narrow stage has the speaker below the slide, unless the screen is too low for that. */
  @media (orientation: portrait), (min-height: 481px) {
    @container (max-width: 560px) {
      .for-pair,
      .for-slide {
        --stage-shape: 6 / 5;
      }
      /* Three large lines would leave the slide too small to read, so the stage grows by their row. */
      .large-captions:is(.for-pair, .for-slide) {
        --stage-shape: 300 / 322;
        --caption-row: 24cqw;
      }
    }
  }
  .main {
    grid-area: main;
    position: relative;
    display: grid;
    grid-template: 1fr auto / 100%;
    /* The stage and the bar follow the width that the panel leaves them. */
    container-type: inline-size;
    background: var(--metacast-stage, #12141a);
    color: #fff;
    color-scheme: dark;
    --accent: var(--metacast-accent, #74aaff);
    /* How much of the stage's foot the bar covers. */
    --covered: 0px;
  }

  /*
   * Beside the stage, the panel adds nothing to the height. A slide needs more of the width than a lone video does,
   * and the stage for sound alone is too low to have a list beside it.
   */
  @container (min-width: 900px) {
    .open:not(.webinar, .for-sound) {
      grid-template: 'main panel' 'info info' / 1fr var(--panel-width);
    }
    .open:not(.webinar, .for-sound) .panel {
      height: auto;
      max-height: none;
      contain: size;
    }
  }
  @container (min-width: 1100px) {
    .open:not(.for-sound) {
      grid-template: 'main panel' 'info info' / 1fr var(--panel-width);
    }
    .open:not(.for-sound) .panel {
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
