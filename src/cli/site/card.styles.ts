/** `.cards` is a grid of pictures above their titles, and `.rows` a list of pictures beside them. */
export const CARD_STYLES = `
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)); gap: 1.75rem 1.25rem; }
.card { position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: .65rem; align-content: start; border-radius: .6rem; }
.picture { position: relative; order: -1; align-self: start; aspect-ratio: 16 / 9; overflow: hidden; border-radius: .6rem; background: var(--surface); }
.picture::before { content: ""; position: absolute; inset: 36% 42% 36% 45%; background: var(--border); clip-path: polygon(0 0, 100% 50%, 0 100%); }
.picture::after { content: ""; position: absolute; inset: 0; border: 1px solid #8884; border-radius: inherit; }
.picture img { position: absolute; width: 100%; height: 100%; object-fit: contain; background: inherit; }
.length { position: absolute; inset-inline-end: .4rem; bottom: .6rem; padding: 0 .4rem; border-radius: .3rem; background: #111318; color: #fff; font-size: .8125rem; font-variant-numeric: tabular-nums; }
.seen { position: absolute; inset: auto 0 0; height: 5px; background: #8886; }
.seen::before { content: ""; display: block; width: var(--share); height: 100%; background: var(--accent); forced-color-adjust: none; }
.card h3 { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 3; overflow: hidden; margin-bottom: .2rem; font-size: 1rem; line-height: 1.35; }
.card a { color: inherit; text-decoration: none; outline: 0; }
.card a::after { content: ""; position: absolute; inset: 0; z-index: 1; border-radius: .6rem; }
.card a:hover { color: var(--accent); text-decoration: underline; }
.card a:focus-visible::after { outline: 2px solid var(--accent); outline-offset: 4px; }
.card .facts, .progress { font-size: .875rem; line-height: 1.45; }
.card .facts { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.card .facts > span { display: inline; }
.progress { color: var(--accent); font-weight: 600; }
.progress.done::before { content: "\\2713\\a0" / ""; }
.rows { display: grid; gap: 1rem; }
.rows .card { grid-template-columns: min(38%, var(--picture-width, 12rem)) minmax(0, 1fr); gap: .9rem; }
@media (max-width: 33rem) {
  .cards { grid-template-columns: minmax(0, 1fr); gap: 1rem; }
  .cards .card { grid-template-columns: 38% minmax(0, 1fr); gap: .8rem; }
  .card h3 { font-size: .9375rem; }
  .card .facts, .progress { font-size: .8125rem; }
  .length { inset-inline-end: .25rem; bottom: .45rem; font-size: .75rem; }
}
`;
