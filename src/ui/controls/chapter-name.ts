import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.js';

/** The bar has it twice, among the buttons and above the seek bar, and the styles show the one that has room. */
export function chapterName({ session, view, lists }: Context): TemplateResult {
  const { lang, dir } = lists.writing;
  const title = view.chapterTitles[session.chapterIndex];
  return html`<span class="chapter-name" lang=${lang ?? nothing} dir=${dir}>${title}</span>`;
}
