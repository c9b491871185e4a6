import { css } from 'lit';

export const panelStyles = css`
  [role='tablist'] {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    padding: 0 6px;
    box-shadow: inset 0 -1px var(--line);
  }
  [role='tab'] {
    flex: 1 0 auto;
    max-width: 7.5em;
    height: 42px;
    padding: 0 4px;
    color: var(--muted);
    font-weight: 500;
  }
  @container (max-width: 420px) {
    [role='tab'] {
      padding: 0 2px;
      font-size: 0.9em;
    }
  }
  [role='tab']:focus-visible {
    border-radius: 6px 6px 0 0;
    outline-offset: -2px;
  }
  [role='tab']:hover {
    color: var(--text);
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  .panel {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline: 0;
  }
  .panel:is(.chapters, .transcript, .slides, .xml) {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .panel.xml > * {
    flex: 1;
    min-height: 0;
  }
  .panel ol {
    padding: 6px;
  }
  .scrolls {
    position: relative;
    flex: 1;
    overflow: auto;
    contain: strict;
  }
  .hint {
    padding: 10px 14px;
    color: var(--muted);
    line-height: 1.7;
  }
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 8px;
    padding: 8px 12px;
  }
  .section {
    border-top: 1px solid var(--line);
  }
  .section > .hint,
  .section > ol {
    padding-top: 0;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 6px;
    padding: 4px 6px;
    border-radius: 8px;
  }
  .row:is(.chapter, .slide, .silence) {
    content-visibility: auto;
    contain-intrinsic-size: auto 40px;
  }
  .row:hover {
    background: var(--hover);
  }
  .row.selected {
    background: var(--tint);
  }
  .row:not(.selected, :hover) input:not(:focus) {
    border-color: transparent;
    background: none;
  }
  .title {
    flex: 1 1 0;
    text-overflow: ellipsis;
  }
  .row.cut {
    column-gap: 3px;
  }
  .row.cut .time {
    text-align: center;
  }
  .row .more {
    flex: 1 0 100%;
    margin-bottom: 2px;
  }
  .row .bare {
    color: var(--muted);
  }
  .row.gone .title {
    color: var(--muted);
    text-decoration: line-through var(--cut);
  }
  .go {
    flex: none;
    min-width: 28px;
    min-height: 28px;
    border-radius: 6px;
    background: var(--chapter);
    font-size: 0.9em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  .go.removed,
  .gone .go {
    background: var(--cut-tint);
    color: var(--cut);
  }
  [aria-current='true'] > .go {
    outline: 2px solid var(--accent);
  }
  .go:focus-visible {
    outline: 2px solid var(--text);
  }
  .go.quiet {
    background: var(--warn-tint);
    color: var(--warn);
  }
  :is(.slide .go, .images label) {
    display: grid;
    grid-template: 100% / 100%;
    flex: none;
    width: 64px;
    height: 44px;
    overflow: hidden;
    border-radius: 5px;
    background: var(--sunken);
    box-shadow: 0 0 0 1px var(--line);
  }
  :is(.slide .go, .images label) > * {
    grid-area: 1 / 1;
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  .slide .title {
    padding-inline-start: 6px;
  }
  .gone .go img {
    opacity: 0.45;
  }

  .images {
    position: relative;
    display: flex;
    flex: none;
    gap: 8px;
    padding: 4px 12px 10px;
    overflow-x: auto;
    border-bottom: 1px solid var(--line);
  }
  .images label {
    content-visibility: auto;
  }
  .images label:has(:checked) {
    box-shadow: 0 0 0 3px var(--accent);
  }
  .images label:has(:focus-visible) {
    outline: 2px solid var(--text);
    outline-offset: 2px;
  }
  .images input {
    opacity: 0;
    cursor: pointer;
  }

  .lines {
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    user-select: none;
    -webkit-user-select: none;
  }
  .block-of-lines {
    contain: content;
  }
  [role='option'] {
    display: flex;
    gap: 10px;
    padding: 5px 12px 5px 9px;
    border-inline-start: 3px solid transparent;
    overflow-wrap: anywhere;
    cursor: default;
  }
  [role='option'] > :first-child {
    flex: 0 0 3.9em;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--tint);
  }
  [role='option'][aria-current='true'] {
    border-color: var(--accent);
  }
  [role='option'] del {
    color: var(--muted);
    text-decoration-color: var(--cut);
  }

  .foot {
    border-top: 1px solid var(--line);
  }
  .correction.open {
    background: var(--tint);
  }
  .correction textarea {
    flex: 1 0 100%;
    resize: none;
  }
  .correction select {
    flex: 1 1 0;
    max-width: 9em;
    margin-inline-start: auto;
    text-overflow: ellipsis;
  }

  .poster {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 10px 12px;
  }
  .poster .group {
    flex-wrap: wrap;
    margin-top: 6px;
  }
  .still {
    display: grid;
    grid-template: 100% / 100%;
    flex: none;
    place-items: center;
    width: 112px;
    height: 63px;
    overflow: hidden;
    border-radius: 6px;
    background: var(--sunken);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--muted);
  }
  .still video {
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .amiss {
    color: var(--cut);
  }
  .precut {
    background: var(--warn-tint);
  }
  .problems .bar {
    padding-top: 0;
  }

  dialog .form {
    padding: 0 0 10px;
  }
  .outcome {
    height: 11.5em;
    margin-top: 6px;
    padding: 6px 10px;
    overflow: auto;
    border-radius: 7px;
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .outcome p {
    display: flex;
    gap: 10px;
    padding-block: 2px;
  }
  .outcome p.left-out > span {
    color: var(--cut);
  }
  .outcome p > :first-child {
    flex: 0 0 3.9em;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    text-align: end;
  }

  .form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px 12px;
    padding: 12px 14px;
  }
  .form.three {
    grid-template-columns: repeat(3, 1fr);
  }
  .form > label {
    display: grid;
    align-content: start;
    gap: 3px;
  }
  .form > label > span {
    color: var(--muted);
    font-size: 0.93em;
  }
  .form .wide {
    grid-column: 1 / -1;
  }
  .flags {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
  }
  input.short {
    width: 6.5em;
  }
  li.bar {
    padding-top: 0;
  }
  .when {
    width: 7.3em;
    padding: 0 9px;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  pre {
    margin: 0 12px;
    padding: 10px;
    border-radius: 7px;
    background: var(--sunken);
    box-shadow: inset 0 0 0 1px var(--line);
    font:
      0.9em / 1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .problems {
    flex: none;
    border-top: 1px solid var(--line);
    background: var(--warn-tint);
  }
  .problems.failed {
    background: var(--cut-tint);
  }
  .problems summary {
    padding: 8px 12px;
    font-weight: 500;
    outline-offset: -2px;
  }
  .problems ul {
    max-height: 20vh;
    padding: 0 12px 8px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .problems li {
    padding-block: 1px;
  }
  .problems li .button {
    min-height: 24px;
    margin-inline-start: -8px;
  }
`;
