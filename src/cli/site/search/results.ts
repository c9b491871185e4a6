import type { Wording } from '../../../format/wording.js';
import { markup, type Markup } from '../markup.js';

/** What src/site/search fills, in place of the element `#browse`. `page` is the address of the page without a query. */
export const searchResults = (page: string, wording: Wording): Markup =>
  markup`<div id="outcome" hidden><h2>${wording.say('searchResults')}</h2><a href="${page}">${wording.say('allLectures')}</a></div>
<p id="status" role="status"></p>
<ol id="hits"></ol>
<button id="more" type="button" hidden>${wording.say('more')}</button>`;
