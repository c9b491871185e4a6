import { markup, type Markup } from './markup.js';

export const EMBED_PAGE = 'embed.html';

/** Puts in the address at which the page really is, which no one knew if it was written without a base URL. */
const SCRIPT = markup`<script>
{
  const code = document.querySelector('#embed-code');
  const button = document.querySelector('#embed-copy');
  code.value = code.value.replace('src="${EMBED_PAGE}"', () => 'src="' + new URL('${EMBED_PAGE}', location.href) + '"');
  if (location.protocol === 'file:') code.labels[0].textContent = 'Upload the folder first, and copy the code from there.';
  code.addEventListener('focus', () => code.select());
  button.hidden = !navigator.clipboard;
  button.addEventListener('click', async () => {
    const copied = await navigator.clipboard.writeText(code.value).then(() => true, () => false);
    button.nextElementSibling.value = copied ? 'Copied' : 'Copy it with the keyboard';
    if (!copied) code.focus();
  });
}
</script>`;

/** Offers the `<iframe>` that shows the lecture. `url` is that of its folder, or empty. */
export function embedOffer(title: string, url = ''): Markup {
  const code = markup`<iframe src="${url}${EMBED_PAGE}" title="${title}" width="960" height="540" style="max-width: 100%; border: 0" allow="autoplay; fullscreen; picture-in-picture; clipboard-write" allowfullscreen loading="lazy"></iframe>`;
  return markup`<details lang="en">
<summary>Embed this lecture</summary>
<label for="embed-code">Paste this HTML into a course or a page.</label>
<textarea id="embed-code" rows="9" readonly>${code.source}</textarea>
<button id="embed-copy" type="button" hidden>Copy</button><output></output>
${SCRIPT}
</details>`;
}
