export const RESULTS_STYLES = `
#outcome, #status, #hits { max-width: 62rem; }
#outcome { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: baseline; justify-content: space-between; padding-top: 1.75rem; }
#outcome h2 { margin: 0; }
#status:not(:empty) { padding-block: .25rem 1rem; color: var(--muted); }
#more { margin-top: .5rem; }
#more[aria-disabled] { color: var(--muted); cursor: progress; }
.hit { display: grid; grid-template: "picture about" auto "picture moments" 1fr / 13rem minmax(0, 1fr); column-gap: 1.5rem; padding-block: 1.25rem; border-top: 1px solid var(--border); }
.hit-picture { grid-area: picture; align-self: start; }
.hit-about { grid-area: about; }
.hit-moments { grid-area: moments; }
.hit h3 { width: fit-content; margin-bottom: .2rem; font-size: 1.125rem; }
.hit .facts { font-size: .875rem; line-height: 1.45; }
.hit a { text-decoration: none; }
.hit h3 a:hover, .hit button:hover { text-decoration: underline; }
.hit ol:not(:empty) { margin-block: .4rem 0; margin-inline: -.6rem; }
.hit ol a { display: grid; grid-template-columns: 4.5rem minmax(0, 1fr); gap: .5rem; padding: .35rem .6rem; border-radius: .45rem; color: inherit; }
.hit ol a:hover { background: var(--surface); }
.hit .moment { color: var(--accent); font-weight: 600; font-variant-numeric: tabular-nums; white-space: nowrap; }
.hit .kind { display: inline-block; margin-inline-end: .25rem; padding-inline: .4rem; border: 1px solid var(--border); border-radius: .3rem; color: var(--muted); font-size: .75rem; }
.hit button { min-height: 2rem; margin-inline-start: 5rem; padding: 0; border: 0; background: none; color: var(--accent); font-size: .875rem; text-align: start; }
.hit mark { border-radius: .2rem; background: var(--mark); color: var(--text); font-weight: 600; }
@media (max-width: 44rem) {
  .hit { grid-template: "picture about" "moments moments" / min(36%, 10rem) minmax(0, 1fr); column-gap: .8rem; padding-block: 1rem; }
  .hit h3 { font-size: 1rem; }
  .hit .facts { font-size: .8125rem; }
  .hit ol { font-size: .9375rem; }
  .hit ol a { grid-template-columns: 4.1rem minmax(0, 1fr); }
  .hit button { margin-inline-start: 4.6rem; }
}
`;
