import { css } from 'lit';

export const signsStyles = css`
  .invitation {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 44px;
    margin: 4px;
    padding: 0 1em;
    border-radius: calc(var(--radius) * 2);
    background: var(--ink);
    box-shadow: 0 2px 12px #0006;
    color: var(--bar);
    font-size: clamp(15px, 1.9cqw, 22px);
    font-weight: 600;
    pointer-events: auto;
    cursor: pointer;
  }
  .invitation small {
    margin-inline-start: 0.3em;
    font-weight: 400;
  }

  .spinner-box {
    grid-area: video;
    z-index: 2;
    display: flex;
    place-content: center;
    align-items: center;
    gap: 0.4em;
    max-height: 100%;
    pointer-events: none;
    --spinner: clamp(32px, 6cqw, 56px);
  }
  /* Where the video is small or out of view, or has words in its place, so is the spinner. */
  .stage:is(.inset, .slide, .zoomed) .spinner-box,
  .spinner-box.on-card {
    --spinner: 32px;
  }
  .stage:is(.slide, .zoomed) .spinner-box,
  .spinner-box.on-card {
    justify-content: end;
    align-items: end;
    padding: 6px;
  }
  .stage:is(.inset, .slide, .zoomed) .loading {
    display: none;
  }
  /* The delays keep these out of sight for a wait that is too short to notice. */
  .spinner {
    flex: none;
    width: var(--spinner);
    height: var(--spinner);
    border: 4px solid #fff4;
    border-top-color: #fff;
    border-radius: 50%;
    background: #000b;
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
  .loading {
    visibility: hidden;
    font-size: 0.9em;
    animation: stay 0s 0.4s forwards;
  }

  .notice,
  .skip-sign {
    position: absolute;
    z-index: 2;
    pointer-events: none;
    text-align: center;
  }
  .notice {
    inset: 1em 4% auto;
    display: grid;
    place-content: center;
  }
  .loading,
  .notice span,
  .skip-sign {
    padding: 0.2em 0.6em;
    border-radius: 0.3em;
    background: #000d;
  }
  /* An animation that changes nothing: its end takes the sign away. */
  .notice span {
    animation: stay 4s;
  }
  .skip-sign {
    top: 45%;
    padding: 0.6em 1em;
    border-radius: 2em;
    font-weight: 600;
    animation: stay 0.8s;
  }
  .skip-sign.left {
    left: 6%;
  }
  .skip-sign.right {
    right: 6%;
  }
  .announcement {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @keyframes stay {
    to {
      visibility: visible;
    }
  }
`;
