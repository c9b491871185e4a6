const SCREEN = `
.notes { max-width: 76rem; margin: 0 auto; padding: 1.5rem clamp(1rem, 3vw, 2rem) 4rem; }
.notes.speech-only { max-width: 52rem; }
.notes > header { display: grid; gap: .5rem; justify-items: start; }
.notes h1 { font-size: clamp(1.5rem, 1.1rem + 1.6vw, 2.1rem); }
.notes .kind { color: var(--muted); font-weight: 600; }
.notes .actions { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1.25rem; margin-top: .5rem; }
.notes .actions a { padding-block: .25rem; }
.notes [aria-disabled] { cursor: progress; opacity: .6; }
.notes .summary { max-width: 48rem; color: var(--muted); white-space: pre-line; }
.notes > .summary { margin-top: 1.25rem; }
.notes .time { font-size: .875rem; font-weight: 400; font-variant-numeric: tabular-nums; white-space: nowrap; }

.notes nav { margin-top: 2rem; }
.notes nav h2 { margin-bottom: .5rem; font-size: 1.1rem; }
.notes nav ol { columns: 22rem; column-gap: 3rem; }
.notes nav li { break-inside: avoid; }
.notes nav a { display: flex; align-items: baseline; gap: .75rem; padding-block: .2rem; text-decoration: none; }
.notes nav a:hover > :last-child { text-decoration: underline; }
.notes nav .time { flex: none; min-width: 3.9em; color: var(--muted); text-align: end; }

.notes section { display: flow-root; margin-top: 1.75rem; }
.notes .chapter { display: flex; align-items: baseline; justify-content: space-between; gap: 1rem; margin: 1rem 0 .75rem; padding-top: 1.25rem; border-top: 1px solid var(--border); }
.notes .chapter h2 { font-size: 1.35rem; scroll-margin-top: 1rem; }
.notes .chapter + .summary { margin: -.25rem 0 1rem; }
.notes .slide { position: relative; margin-bottom: .75rem; }
.notes .slide :is(h2, h3) { margin-bottom: .4rem; font-size: .95rem; }
.notes .slide a { text-decoration: none; }
.notes .slide a:hover { text-decoration: underline; }
.notes .slide a + span, .notes .slide .time { margin-inline: .35em; }
.notes .slide .summary { position: relative; margin-top: .4rem; font-size: .9em; }
.notes .slide img, .notes .missing { display: block; width: 100%; border: 1px solid var(--border); border-radius: .4rem; }
.notes .slide img { aspect-ratio: auto 16 / 9; max-height: 80vh; object-fit: contain; color: var(--muted); }
.notes .missing { padding: 1rem; background: var(--surface); color: var(--muted); white-space: pre-line; }
.notes .speech { margin-bottom: .75em; line-height: 1.6; }
.notes.speech-only .speech { display: flex; align-items: baseline; column-gap: 1rem; }
.notes.speech-only .speech .time { flex: none; min-width: 3.9em; }
.notes.speech-only .speech p { flex: 1; }
.notes.slides-only .sections { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); column-gap: 1.5rem; align-items: end; }
.notes.slides-only .chapter h2 { font-size: 1.1rem; }

@media screen {
  .notes .opening { display: contents; }
  .notes .slide a::after { content: ""; position: absolute; inset: 0; }
}
@media screen and (max-width: 32rem) {
  .notes.speech-only .speech { display: block; }
}
@media screen and (min-width: 52rem) {
  .notes.side-by-side .slide { float: inline-start; position: sticky; top: 1rem; width: 46%; }
  .notes.side-by-side .speech { margin-inline-start: calc(46% + 2rem); }
  .notes.side-by-side .slide + .speech { padding-top: 1.3rem; }
}
`;

/** A slide, its headings and its first words stay on one page. The rest of a long passage runs on at full width. */
const PRINT = `
@page { margin: 16mm 16mm 18mm; @bottom-center { content: counter(page); font: 9pt system-ui, sans-serif; } }
@media print {
  :root:root { color-scheme: light; --page: #fff; --surface: #fff; --text: #000; --muted: #333; --border: #999; --accent: #000; font-size: 10pt; }
  .notes, .notes.speech-only { max-width: none; padding: 0; }
  .notes .actions { display: none; }
  .notes a { text-decoration: none; }
  .notes h1 { font-size: 1.9rem; }
  .notes .summary { max-width: none; }
  .notes nav { margin-top: 1.25rem; }
  .notes nav h2 { break-after: avoid; }
  .notes nav ol { columns: 2; column-gap: 2rem; }
  .notes nav a { padding-block: .05rem; }
  .notes section { margin-top: .6rem; }
  .notes .opening { display: flow-root; break-inside: avoid; }
  .notes .chapter { margin: .4rem 0 .5rem; padding-top: .6rem; }
  .notes .slide { margin-bottom: .4rem; }
  .notes .slide img { max-height: 85mm; border-radius: 0; }
  .notes .speech { margin-bottom: .5em; line-height: 1.4; }
  .notes.side-by-side .slide { float: inline-start; width: 46%; margin-inline-end: 5mm; }
  .notes.side-by-side .slide + .speech { padding-top: 1.35rem; }
  .notes.slides-only .sections { grid-template-columns: 1fr 1fr; }
}
`;

export const NOTES_STYLES = SCREEN + PRINT;
