import { attribute, markup } from '../site/markup.js';
import { pageText } from '../site/shell.js';
import type { Content } from './content.js';

const STYLES = `
html, body, main { height: 100%; }
main { display: flex; flex-direction: column; }
h1 { position: absolute; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
iframe { flex: 1; width: 100%; min-height: 0; border: 0; }
p:not(:empty) { padding: .3rem .75rem; font-size: .875rem; }
.bar { display: flex; flex-wrap: wrap; justify-content: space-between; background: var(--surface); color: var(--muted); }
.bar button { min-height: 0; padding: .3rem .75rem; border: 0; color: var(--accent); font-size: .875rem; outline-offset: -2px; }
#fault { background: var(--mark); }
`;

/** The page that the LMS opens. Its script, from `src/embed/scorm`, gives the frame its address. */
export const launchPage = ({ title, language, page, diskPage }: Content, script: string): string =>
  pageText({
    title,
    language,
    styles: STYLES,
    head: markup`<script src="${script}" defer></script>`,
    body: markup`<main>
<h1>${title}</h1>
<iframe name="metacast-tracked" title="${title}" data-page="${page}"${attribute('data-disk-page', diskPage)} allow="autoplay *; fullscreen *; picture-in-picture *; clipboard-write *" allowfullscreen></iframe>
<p id="fault" role="alert" lang="en"></p>
<div class="bar" lang="en"><p id="progress"></p><button type="button" hidden>Go to the first unwatched part</button></div>
<noscript><p lang="en">This lecture needs JavaScript.</p></noscript>
</main>`,
  });
