export const RESULTS_STYLES = `
#outcome, #status, #hits { max-width: 52rem; }
#outcome { display: flex; flex-wrap: wrap; gap: 0 2rem; align-items: baseline; justify-content: space-between; padding-top: 1.75rem; }
#outcome h2 { margin: 0; }
#status:not(:empty) { padding-block: .25rem 1rem; color: var(--muted); }
.hit { padding-block: 1.1rem; border-top: 1px solid var(--border); }
.hit h3 { font-size: 1.125rem; }
.hit a { text-decoration: none; }
.hit h3 a:hover { text-decoration: underline; }
.hit ol { margin: .4rem -.6rem 0; }
.hit ol a { display: grid; grid-template-columns: 3.9rem minmax(0, 1fr); gap: .5rem; padding: .4rem .6rem; border-radius: .45rem; color: inherit; }
.hit ol a:hover { background: var(--surface); }
.moment { color: var(--accent); font-weight: 600; font-variant-numeric: tabular-nums; }
.kind { margin-inline-end: .45rem; padding: .05rem .4rem; border: 1px solid var(--border); border-radius: .3rem; color: var(--muted); font-size: .75rem; }
.hit button { min-height: 2rem; margin-inline-start: 4.4rem; padding: 0; border: 0; background: none; color: var(--accent); font-size: .875rem; }
mark { border-radius: .2rem; background: var(--mark); color: inherit; font-weight: 600; }
`;
