// Finds the addresses in a webmaster's CSS and HTML, and puts others in their place.
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';

/** `isLink` is set for an address that a viewer follows, and not for one that the page loads. */
export type Readdress = (address: string, isLink: boolean) => Promise<string>;

/** A comment, or else an address in either kind of quotes or in none. A match of these ends with its address. */
const IN_CSS = /\/\*[^]*?\*\/|(?:url\(|@import)\s*(?:"([^"]*)|'([^']*))|url\(\s*([^\s)]*)/gi;
const IN_SRCSET = /(?:^|,)\s*([^\s,]\S*[^\s,])/g;

const LOADING = ['src', 'poster'];
const LINKING = ['href', 'action'];

async function replaceIn(text: string, pattern: RegExp, readdress: Readdress): Promise<string> {
  let [result, done] = ['', 0];
  for (const match of text.matchAll(pattern)) {
    const address = match.slice(1).find(Boolean);
    if (!address) continue;
    const end = match.index + match[0].length;
    result += text.slice(done, end - address.length) + (await readdress(address, false));
    done = end;
  }
  return result + text.slice(done);
}

export const readdressCss = (css: string, readdress: Readdress): Promise<string> => replaceIn(css, IN_CSS, readdress);

async function readdressElement({ tagName, attrs, childNodes }: Tree.Element, readdress: Readdress): Promise<void> {
  for (const attribute of attrs) {
    const { name, value } = attribute;
    if (name === 'style') attribute.value = await readdressCss(value, readdress);
    else if (name === 'srcset') attribute.value = await replaceIn(value, IN_SRCSET, readdress);
    else if (LOADING.includes(name)) attribute.value = await readdress(value, false);
    else if (LINKING.includes(name)) attribute.value = await readdress(value, tagName !== 'link');
  }
  for (const child of childNodes) {
    if ('tagName' in child) await readdressElement(child, readdress);
    else if (tagName === 'style' && 'value' in child) child.value = await readdressCss(child.value, readdress);
  }
}

/** The text of scripts stays as it is. An element that was left open is closed, so it cannot swallow the page. */
export async function readdressHtml(html: string, readdress: Readdress): Promise<string> {
  const { parseFragment, serialize } = await import('parse5');
  const options = { scriptingEnabled: false };
  const fragment = parseFragment(html, options);
  for (const child of fragment.childNodes) if ('tagName' in child) await readdressElement(child, readdress);
  return serialize(fragment, options);
}
