import { primaryTag } from '../../format/language-tags.js';
import type { Wording } from '../../format/wording.js';
import { attribute, markup, Markup } from './markup.js';

/** The colours are the player's. A page holds its own styles, so that it needs no other file and paints at once. */
const BASE_STYLES = `
:root { color-scheme: light dark; --page: #fff; --surface: #f2f4f7; --text: #191c22; --muted: #565d6b; --border: #d9dde3; --accent: #1a5cc4; --mark: #ffe9a3; }
@media (prefers-color-scheme: dark) {
  :root { --page: #111318; --surface: #1b1e25; --text: #eef0f4; --muted: #a9b0bd; --border: #343945; --accent: #8ab8ff; --mark: #5c4a12; }
}
*, ::before, ::after { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2, h3, p, ul, ol { margin: 0; padding: 0; }
h1, h2, h3 { line-height: 1.25; font-weight: 650; }
/* A title in another script keeps its own order of words, and stands on the same side as what is around it. */
:is(h1, h3, strong)[dir=auto] { text-align: -webkit-match-parent; text-align: match-parent; }
ul, ol { list-style: none; }
a { color: var(--accent); text-underline-offset: .15em; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
button, input, textarea { font: inherit; color: inherit; }
button { min-height: 2.75rem; padding: 0 1.1rem; border: 1px solid var(--border); border-radius: .6rem; background: var(--surface); font-weight: 600; cursor: pointer; }
.button { display: inline-flex; align-items: center; min-height: 2.75rem; padding: .4rem 1.1rem; border-radius: .6rem; background: var(--accent); color: var(--page); font-weight: 600; text-decoration: none; }
.button:hover { text-decoration: underline; }
button:hover { border-color: var(--muted); }
.column { max-width: 84rem; margin: 0 auto; padding-inline: clamp(1rem, 3vw, 2rem); }
.facts { color: var(--muted); }
.facts > span { display: inline-block; }
.facts > span:not(:last-child)::after { content: "\\a0\\b7" / ""; margin-inline: .15em; }
`;

/**
 * Some servers, such as `serve`, redirect `a/index.html` to `a`, from where no relative address of the page leads
 * anywhere. This gives the address its slash back, before the parser meets the first. A browser that looks ahead
 * may already have asked for some at the wrong address, which costs only those requests.
 */
const FOLDER_ADDRESS = new Markup(String.raw`<script>
if (/^http/.test(location.protocol) && !/(\/|\/index|\.(html?|php|aspx?))$/i.test(location.pathname))
  history.replaceState(history.state, '', location.pathname + '/' + location.search + location.hash);
</script>`);

export interface Page {
  title: string;
  /** Of the title. By default it is that of the wording. */
  language?: string;
  /** The page's own words. */
  wording?: Wording;
  /** Whether it is the `index.html` of a folder. */
  isIndex?: boolean;
  icon?: string;
  styles: string;
  head?: Markup;
  body: Markup;
}

export function pageText({ title, language, wording, isIndex, icon = 'data:,', styles, head, body }: Page): string {
  const isRightToLeft = primaryTag(wording?.language) === 'ar';
  return markup`<!doctype html>
<html lang="${language ?? wording?.language ?? 'en'}"${isRightToLeft && attribute('dir', 'rtl')}>
<head>
<meta charset="utf-8">
${isIndex && FOLDER_ADDRESS}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${icon}">
<style>${new Markup(BASE_STYLES + styles)}</style>
${head}
</head>
<body${attribute('lang', wording?.language)}>
${body}
</body>
</html>
`.source;
}
