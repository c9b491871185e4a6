import { css } from 'lit';

/* On an upright phone or tablet the stage stays in view, and the panel takes what it leaves of the window. */
export const stickyStageStyles = css`
  @media (orientation: portrait) and (min-height: 540px) {
    @container (max-width: 899.9px) {
      /* In a grid it could not leave its own row. */
      :host(:not([fill])) .sticks {
        display: block;
        /* The height of the stage and of a touch screen's bar. */
        --stuck: calc(var(--stage-height, 100cqw / (var(--stage-shape))) + 92px);
      }
      :host(:not([fill])) .sticks .main {
        position: sticky;
        top: var(--page-header);
        z-index: 2;
      }
      @supports (height: 1svh) {
        .sticks .panel {
          max-height: clamp(14em, 100svh - var(--page-header) - var(--stuck), 30em);
        }
      }
      .sticks :is(.panel, .info) {
        scroll-margin-top: var(--stuck);
      }
      /* The stage and an on-screen keyboard would leave no room for the hits. */
      :host(:not([fill])) .sticks.searching .main {
        position: relative;
        top: 0;
      }
      /* Nor would the row for large captions leave any for the list, in a low window. */
      @media (max-height: 659px) {
        :host(:not([fill])) .sticks.large-captions:not(.for-video, .for-sound) .main {
          position: relative;
          top: 0;
        }
      }
    }
  }
`;
