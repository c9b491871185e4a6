export const LECTURE_STYLES = `
nav a { display: inline-block; padding-block: .75rem; font-weight: 600; text-decoration: none; }
nav a:hover { text-decoration: underline; }
nav a::before { content: "\\2190\\a0" / ""; }
main.column { padding-bottom: 4rem; }
main:first-child { padding-top: 1.5rem; }
metacast-player { display: block; }
metacast-player:not(:defined) { aspect-ratio: 16 / 9; max-height: 70vh; width: 100%; border-radius: 12px; background: #000; }
@media (scripting: none) { metacast-player { display: none; } }
/* The page says all this itself, also to those who run no script. */
metacast-player::part(info) { display: none; }
video { display: block; width: 100%; max-height: 80vh; border-radius: 12px; background: #000; }
.about { display: grid; gap: 1.5rem 4rem; margin-top: 1.5rem; align-items: start; }
@media (min-width: 60rem) { .about { grid-template-columns: minmax(0, 48rem) 22rem; justify-content: space-between; } }
header { margin-bottom: 1rem; }
h1 { font-size: clamp(1.2rem, .9rem + 1.2vw, 1.75rem); letter-spacing: -.01em; }
.facts { margin-top: .25rem; font-size: .9375rem; }
.description { margin-bottom: 1.1rem; white-space: pre-line; line-height: 1.6; }
.keywords { display: flex; flex-wrap: wrap; gap: .4rem; }
.keywords li { padding: .15rem .7rem; border-radius: 1rem; background: var(--surface); color: var(--muted); font-size: .875rem; }
.extras > * { padding-block: .75rem; border-top: 1px solid var(--border); }
h2, summary { font-size: 1rem; font-weight: 650; }
.extras li, .extras p { padding-top: .35rem; }
summary { cursor: pointer; }
label { display: block; margin-block: .5rem; color: var(--muted); font-size: .875rem; }
.choice { display: flex; align-items: center; gap: .5rem; margin-block: 0 .75rem; color: inherit; font-size: 1rem; font-variant-numeric: tabular-nums; }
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
