export const LECTURE_STYLES = `
main.column { display: flex; flex-direction: column; gap: 1rem; padding-block: 1rem 4rem; }
h1 { font-size: clamp(1.2rem, .9rem + 1.2vw, 1.75rem); letter-spacing: -.01em; }
.heading .facts { margin-top: .25rem; font-size: .9375rem; }

.screen { container-type: inline-size; }
metacast-player { display: block; }
/* A window on its side has no height to spare, so the title is below the player, and the stage leaves room for the header. */
@media (orientation: landscape) {
  .screen { order: -1; }
  .site-header ~ main { --_space-above: 4.75rem; }
}
/* A phone on its side has room for the player alone, so the site's header goes to the foot. */
@media (orientation: landscape) and (pointer: coarse) and (max-height: 480px) {
  .site-header, .site-footer { order: 1; }
  .site-header ~ main { --_space-above: 0px; }
  .screen { margin: -1rem calc(50% - 50vw) 0; }
}
/* Until the document is read, this holds the room of the stage, its bar and its panel, as src/ui/frame.styles.ts has them. */
.unread { --shape: 21 / 9; --bar: 80px; --beside: 0px; --below: min(28rem, 100svh - var(--stage) - var(--bar)); --stage: min((100cqw - var(--beside)) / (var(--shape)), 100svh - 100px - var(--_space-above, 0px)); min-height: calc(var(--stage) + var(--bar) + var(--below)); border-radius: 12px; background: linear-gradient(#12141a calc(100% - var(--below)), var(--surface) 0); }
.unread[type] { --shape: 16 / 9; }
.unread[type=video] { --below: 0px; }
@media (pointer: coarse) { .unread { --bar: 92px; } }
@container (max-width: 560px) { .unread:not([type]) { --shape: 6 / 5; } }
@container (min-width: 900px) { .unread[type=chaptered] { --beside: 315px; --below: 0px; } }
@container (min-width: 1100px) { .unread:not([type]) { --beside: 315px; --below: 0px; } }
@media (scripting: none) { metacast-player { display: none; } }
/* The page says all this itself, also to those who run no script. */
metacast-player::part(info) { display: none; }
video { display: block; width: 100%; max-height: 80vh; border-radius: 12px; background: #000; }

#up-next { position: absolute; inset: auto .5rem .5rem; display: flex; justify-content: flex-end; pointer-events: none; }
#up-next a { display: grid; grid-template-columns: min(30%, 7rem) minmax(0, 1fr); gap: .75rem; align-items: center; width: min(100%, 23rem); padding: .6rem; border: 1px solid #fff4; border-radius: .75rem; background: #1b1e25; box-shadow: 0 4px 24px #0009; color: #fff; text-decoration: none; pointer-events: auto; }
#up-next a:is(:hover, :focus-visible) { outline: 2px solid #fff; outline-offset: -2px; }
#up-next small { color: #9cc3ff; font-weight: 600; }
@container (max-width: 560px) { #up-next { inset: auto 0 0; min-height: 34%; } #up-next a { width: 100%; border: 0; border-radius: 0; } }
#up-next .picture { align-self: center; }
#up-next .length { display: none; }
:is(#up-next, .steps) small { display: block; font-size: .8125rem; }
:is(#up-next, .steps) strong { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; font-weight: 600; line-height: 1.3; }

.steps { display: grid; grid-template-columns: repeat(2, minmax(0, 23rem)); gap: .75rem; justify-content: space-between; }
.steps a { padding: .55rem .9rem .65rem; border: 1px solid var(--border); border-radius: .6rem; color: inherit; text-decoration: none; }
.steps a:hover { border-color: var(--accent); }
.steps small { color: var(--accent); font-weight: 600; }
.steps [rel=prev] small::before { content: "\\2039\\a0" / ""; }
.steps [rel=next] { grid-column: 2; text-align: end; }
:is(.steps [rel=next], #up-next) small::after { content: "\\a0\\203a" / ""; }

.about { display: grid; gap: 1.25rem 4rem; margin-top: .5rem; align-items: start; }
.summary:empty { display: none; }
@media (min-width: 60rem) {
  .about { grid-template-columns: minmax(0, 48rem) 23rem; justify-content: space-between; }
  .in-course { grid-template-rows: auto 1fr; }
  .in-course .extras { grid-column: 1; }
  .in-course #course { grid-area: 1 / 2 / 3; }
}
.description { white-space: pre-line; line-height: 1.6; }
.description + .keywords { margin-top: 1.1rem; }
.keywords { display: flex; flex-wrap: wrap; gap: .4rem; }
.keywords li { padding: .15rem .7rem; border-radius: 1rem; background: var(--surface); color: var(--muted); font-size: .875rem; }
main h2, summary { font-size: 1rem; font-weight: 650; }

#course h2 { margin-bottom: .75rem; }
#course .rows { gap: .25rem; margin-inline: -.4rem; --picture-width: 7rem; }
#course .card { gap: .75rem; padding: .4rem; }
.starting #course img { display: none; }
#course .card h3 { -webkit-line-clamp: 2; margin: 0; font-size: .9375rem; }
#course :is(.facts, .progress) { font-size: .8125rem; }
#course .length { inset-inline-end: .25rem; bottom: .45rem; font-size: .6875rem; }
#course [aria-current]::after { z-index: -1; background: var(--surface); box-shadow: inset 0 0 0 1px var(--accent); }

.extras > * { padding-block: .75rem; border-top: 1px solid var(--border); }
.extras li, .extras p { padding-top: .35rem; }
.extras small { margin-inline-start: .35rem; color: var(--muted); white-space: nowrap; }
summary { cursor: pointer; }
details label { display: block; margin-block: .5rem; color: var(--muted); font-size: .875rem; }
details .choice { display: flex; align-items: center; gap: .5rem; margin-block: 0 .75rem; color: inherit; font-size: 1rem; font-variant-numeric: tabular-nums; }
.choice input { width: 1.25rem; height: 1.25rem; margin: 0; accent-color: var(--accent); }
textarea { display: block; width: 100%; margin-bottom: .75rem; padding: .6rem; border: 1px solid var(--border); border-radius: .6rem; background: var(--surface); font: .8125rem/1.5 ui-monospace, monospace; resize: vertical; }
output { margin-inline-start: .5rem; color: var(--muted); }
`;

export const EMBED_STYLES = `
html, body, main, metacast-player, video { display: block; width: 100%; height: 100%; }
body { background: #000; }
@media (scripting: none) { metacast-player { display: none; } }
h1 { position: absolute; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
`;
