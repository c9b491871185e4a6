export const CATALOGUE_STYLES = `
main.column { padding-bottom: 4rem; }
#browse h2 { font-size: 1.5rem; letter-spacing: -.01em; }
#browse > section { padding-top: 1.75rem; }
#browse section h2 { margin-bottom: 1rem; }
.count { flex: none; color: var(--muted); font-weight: 400; font-variant-numeric: tabular-nums; letter-spacing: 0; }
h2 .count { margin-inline-start: .35rem; font-size: .9375rem; white-space: nowrap; }

#continue .rows { grid-template-columns: repeat(auto-fill, minmax(min(100%, 22rem), 1fr)); --picture-width: 9rem; }
#continue .card { padding: .6rem; border: 1px solid var(--border); border-radius: .9rem; }
#continue h3 { -webkit-line-clamp: 2; }
/* The edges of more pictures behind the first tell a course from a lecture. */
#courses .card { padding-top: .5rem; }
#courses .picture { box-shadow: 0 -.6rem 0 -.35rem var(--border), 0 -1.3rem 0 -.8rem var(--surface); }
#courses h3 { font-size: 1.0625rem; }

#all { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 2.5rem; }
#all > header { grid-column: 1 / -1; padding-top: 1.75rem; }
section:not([hidden]) + #all { margin-top: 2.5rem; border-top: 1px solid var(--border); }
.skip { position: absolute; padding: .5rem 1rem; background: var(--page); }
.skip:not(:focus) { clip-path: inset(50%); }
#all nav { display: flex; flex-direction: column; gap: .75rem; padding-top: 1.25rem; }
#all nav a { text-decoration: none; }
.groupings { display: flex; padding: 3px; border-radius: .6rem; background: var(--surface); font-size: .875rem; }
.groupings li { flex: auto; }
.groupings a { display: block; padding: .55rem .5rem; border: 1px solid transparent; border-radius: .45rem; color: var(--muted); font-weight: 600; text-align: center; white-space: nowrap; }
.groupings a:hover { color: var(--text); }
.groupings [aria-current] { border-color: var(--border); background: var(--page); color: var(--text); }
.groups { display: flex; gap: .4rem; margin: -4px; padding: 4px 4px 10px; overflow: auto; scrollbar-width: thin; font-size: .9375rem; }
.groups a { display: flex; gap: .5rem; justify-content: space-between; padding: .45rem .85rem; border: 1px solid var(--border); border-radius: 2rem; color: var(--text); white-space: nowrap; }
.groups a:hover { background: var(--surface); }
@media (min-width: 56rem) {
  #all { grid-template-columns: 15rem minmax(0, 1fr); }
  #all nav { position: sticky; top: 0; align-self: start; max-height: 100vh; }
  .groups { display: block; }
  .groups a { padding: .35rem .7rem; border: 0; border-radius: .45rem; white-space: normal; }
}
#lectures section { padding-block: 1.5rem .75rem; }
#lectures section > span { display: block; scroll-margin-top: 1.5rem; }
#lectures section h2 { font-size: 1.25rem; }
`;

export const COURSE_STYLES = `
main.column { display: grid; gap: 1.75rem 4rem; align-content: start; align-items: start; padding-block: clamp(1.25rem, 4vw, 2.5rem) 4rem; }
@media (min-width: 60rem) {
  main.column { grid-template-columns: 21rem minmax(0, 1fr); }
  main > header { position: sticky; top: 1.5rem; }
}
main h1 { margin-bottom: .5rem; font-size: clamp(1.5rem, 1.1rem + 1.4vw, 2rem); letter-spacing: -.02em; }
main h2 { margin-bottom: 1rem; font-size: 1.125rem; }
#start { margin-top: 1.25rem; }
main > header .progress { margin-top: .6rem; }
.podcast { margin-top: 1.25rem; padding-top: 1rem; border-top: 1px solid var(--border); color: var(--muted); font-size: .875rem; }
.podcast a { display: block; width: fit-content; font-size: 1rem; font-weight: 600; }
.podcast code { display: block; margin-top: .35rem; font-size: .8125rem; user-select: all; -webkit-user-select: all; }
.rows { gap: 1.25rem; }
.card .description { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; overflow: hidden; margin-block: .2rem; font-size: .875rem; }
@media (max-width: 33rem) {
  .card .description { display: none; }
  .card .facts { white-space: normal; }
  .card .facts > span { display: inline-block; }
}
`;
