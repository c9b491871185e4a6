import { css } from 'lit';

/* A stage that is tall for its width, as on an upright phone, has the speaker and the captions below the slide. */
export const tallStageStyles = css`
  @container stage ((max-aspect-ratio: 61 / 50) or ((max-width: 560px) and (max-aspect-ratio: 9 / 5))) {
    /* The speaker takes the height that the slide leaves, and half of the width at most. */
    .auto .pictures {
      --height: calc(100cqh - var(--caption-row, 0px));
      --left-over: calc(var(--height) - 100cqw / var(--slide-shape));
      --slide-width: 100cqw;
      --speaker-height: clamp(0.21 * var(--height), var(--left-over), 50cqw / var(--camera-shape));
      --speaker-width: calc(var(--speaker-height) * var(--camera-shape));
      grid-template: 'slide' minmax(0, auto) 'video' var(--speaker-height) '.' auto / 100%;
    }
    .auto .divider,
    .auto .room {
      display: none;
    }
    .inset :is(.slide, .slide-tools) {
      margin-bottom: calc(23cqw / var(--camera-shape) + 2cqh);
    }
    .zoomed .pictures {
      grid-template: 'slide' minmax(0, 1fr) 'video' 44px '.' auto / 100%;
    }
    .zoomed .slide-tools {
      flex-direction: row;
    }

    .stage.split .pictures .caption-box {
      grid-area: -2 / 1 / -1 / -1;
      grid-auto-flow: column;
      align-content: center;
      min-height: var(--row-height);
      max-height: none;
      padding: 0 4px;
      line-height: 1.2;
    }
    .split .captions span {
      padding: 0.1em 0.4em;
    }
    .large-captions .caption-box,
    .auto .caption-box {
      --lines: 3;
    }
    .captioned .invitation {
      padding: 0 11px;
    }
    .captioned .invitation span,
    .said + .invitation {
      display: none;
    }

    /* There is room at the speaker's side, for captions that are not too large. */
    @container stage (aspect-ratio > 2 / 3) {
      @container lettered (width > 20em) {
        .frame:not(.large-captions) .auto :is(.picture, .spinner-box) {
          width: var(--speaker-width);
        }
        .frame:not(.large-captions) .auto :is(.room, .caption-box) {
          grid-area: video;
          display: grid;
          min-height: 100%;
          margin-top: 0;
          margin-inline-start: var(--speaker-width);
        }
      }
    }
    /* There is height for a speaker who is as wide as the slide. */
    @container stage (aspect-ratio <= 2 / 3) {
      .auto .pictures {
        --speaker-height: calc(100cqw / var(--camera-shape));
      }
    }
  }
`;
