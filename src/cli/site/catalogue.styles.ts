export const CATALOGUE_STYLES = `
header { border-bottom: 1px solid var(--border); background: var(--surface); }
header .column { display: flex; flex-wrap: wrap; gap: 1rem 3rem; align-items: center; justify-content: space-between; padding-block: clamp(1.25rem, 4vw, 2.75rem); }
h1 { font-size: clamp(1.75rem, 1.2rem + 2vw, 2.5rem); letter-spacing: -.02em; }
header .facts { margin-top: .25rem; }
form { display: flex; flex: 0 1 34rem; gap: .5rem; }
input { flex: 1; width: 0; min-height: 2.75rem; padding: 0 .9rem; border: 1px solid var(--muted); border-radius: .6rem; background: var(--page); text-overflow: ellipsis; }
input::placeholder { color: var(--muted); }
form button { border-color: transparent; background: var(--accent); color: var(--page); }
main.column { padding-bottom: 4rem; }
.skip { position: absolute; padding: .5rem 1rem; background: var(--page); }
.skip:not(:focus) { clip-path: inset(50%); }

#browse { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0 2.5rem; }
nav { display: flex; flex-direction: column; gap: .75rem; padding-top: 1.25rem; }
nav a { color: var(--text); text-decoration: none; }
.groupings { display: flex; padding: 3px; border-radius: .6rem; background: var(--surface); font-size: .875rem; }
.groupings li { flex: auto; }
.groupings a { display: block; padding: .55rem .5rem; border: 1px solid transparent; border-radius: .45rem; color: var(--muted); font-weight: 600; text-align: center; white-space: nowrap; }
.groupings a:hover { color: var(--text); }
.groupings [aria-current] { border-color: var(--border); background: var(--page); color: var(--text); }
.groups { display: flex; gap: .4rem; margin: -4px; padding: 4px 4px 10px; overflow: auto; scrollbar-width: thin; font-size: .9375rem; }
.groups a { display: flex; gap: .5rem; justify-content: space-between; padding: .45rem .85rem; border: 1px solid var(--border); border-radius: 2rem; white-space: nowrap; }
.groups a:hover { background: var(--surface); }
.count { flex: none; color: var(--muted); font-weight: 400; font-variant-numeric: tabular-nums; }
@media (min-width: 56rem) {
  #browse { grid-template-columns: 15rem minmax(0, 1fr); }
  nav { position: sticky; top: 0; align-self: start; max-height: 100vh; padding-top: 1.75rem; }
  .groups { display: block; }
  .groups a { padding: .35rem .7rem; border: 0; border-radius: .45rem; white-space: normal; }
}

section { padding-top: 2rem; }
h2 { margin-bottom: 1rem; font-size: 1.375rem; }
h2 .count { margin-inline-start: .35rem; font-size: .9375rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 1.75rem 1.25rem; }
.card { position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: .65rem; align-content: start; border-radius: .6rem; }
.picture { position: relative; order: -1; align-self: start; aspect-ratio: 16 / 9; overflow: hidden; border-radius: .6rem; background: var(--surface); outline: 1px solid #8884; outline-offset: -1px; }
.picture::before { content: ""; position: absolute; inset: 36% 42% 36% 45%; background: var(--border); clip-path: polygon(0 0, 100% 50%, 0 100%); }
.picture img { position: absolute; width: 100%; height: 100%; object-fit: contain; background: inherit; }
.length { position: absolute; right: .4rem; bottom: .4rem; padding: 0 .4rem; border-radius: .3rem; background: #111318; color: #fff; font-size: .8125rem; font-variant-numeric: tabular-nums; }
.card h3 { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; font-size: 1rem; line-height: 1.35; }
.card a { color: inherit; text-decoration: none; outline: 0; }
.card a::after { content: ""; position: absolute; inset: 0; z-index: 1; border-radius: .6rem; }
.card a:hover { color: var(--accent); text-decoration: underline; }
.card a:focus-visible::after { outline: 2px solid var(--accent); outline-offset: 4px; }
.card h3, .hit h3 { margin-bottom: .2rem; }
.card .facts, .hit .facts { font-size: .875rem; line-height: 1.45; }
.card .facts { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.card .facts > span { display: inline; }
@media (max-width: 33rem) {
  .cards { grid-template-columns: minmax(0, 1fr); gap: 1rem; }
  .card { grid-template-columns: 38% minmax(0, 1fr); gap: .8rem; }
  .card h3 { font-size: .9375rem; }
  .card .facts { font-size: .8125rem; }
  .length { right: .25rem; bottom: .25rem; font-size: .75rem; }
  header .facts, #hits ol { font-size: .9375rem; }
}

`;
