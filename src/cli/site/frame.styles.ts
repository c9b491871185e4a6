const MAGNIFIER = `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='%23000' stroke-width='2.2' stroke-linecap='round'%3E%3Ccircle cx='10.5' cy='10.5' r='6.5'/%3E%3Cpath d='m15.5 15.5 5 5'/%3E%3C/svg%3E")`;

export const FRAME_STYLES = `
@media screen {
  body { display: flex; flex-direction: column; min-height: 100vh; }
  main { flex: 1; width: 100%; }
}
.site-header { border-bottom: 1px solid var(--border); background: var(--surface); }
.site-header .column { position: relative; display: flex; gap: .9rem; align-items: center; height: 3.75rem; }
.home { flex: none; max-width: 30%; overflow: hidden; color: var(--muted); white-space: nowrap; text-overflow: ellipsis; text-decoration: none; }
.logo { display: block; flex: none; max-width: min(12rem, 28vw); height: 2.5rem; border-radius: .35rem; object-fit: contain; }
/* Most logos are drawn for white paper. */
@media (prefers-color-scheme: dark) { .logo { padding: .2rem; background: #fff; } }
.site-title { flex: 1; min-width: 0; font-size: 1.1875rem; font-weight: 650; line-height: 1.2; letter-spacing: -.01em; }
.site-title a { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2; width: fit-content; padding-block: .15rem; overflow: hidden; color: inherit; text-decoration: none; }
:is(.home, .site-title a):hover { text-decoration: underline; }
.site-header form { position: relative; display: flex; flex: 0 1 min(26rem, 42%); }
.site-header input { flex: 1; width: 0; height: 2.75rem; padding: 0 .9rem; border: 1px solid var(--muted); border-radius: .6rem; border-start-end-radius: 0; border-end-end-radius: 0; background: var(--page); outline-offset: -1px; text-overflow: ellipsis; appearance: none; }
.site-header input::placeholder { color: var(--muted); }
.site-header button { position: relative; flex: none; width: 2.75rem; padding: 0; border-color: transparent; border-start-start-radius: 0; border-end-start-radius: 0; background: var(--accent); color: var(--page); font-size: 0; }
.site-header button::before { content: ""; position: absolute; inset: 0; background: currentColor; -webkit-mask: ${MAGNIFIER} center / 1.25rem no-repeat; forced-color-adjust: preserve-parent-color; }
/* On a phone the field lies under the button's picture until it is used, and then takes the whole header. */
@media (max-width: 40rem) {
  .site-title { font-size: 1rem; }
  .site-header form { flex: 0 0 2.75rem; }
  .site-header form:focus-within { position: absolute; inset: 0; align-items: center; padding-inline: 1rem; background: var(--surface); }
  .site-header form:not(:focus-within) input { position: absolute; z-index: 1; width: 100%; opacity: 0; cursor: pointer; }
  .site-header form:not(:focus-within) button { background: none; color: inherit; }
}
.site-footer { padding-block: 1.5rem; border-top: 1px solid var(--border); background: var(--surface); color: var(--muted); font-size: .875rem; }
.site-footer :is(p, ul, ol, h2, h3):not(:first-child) { margin-top: .5rem; }
.site-footer img { max-width: 100%; }
@media print { .site-header { display: none; } .site-footer { padding-block: .5rem; background: none; } }
`;
