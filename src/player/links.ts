import { isOpenToLinks, isSwitchedOff } from './attributes.js';

/**
 * Turns each `<a class="metacast" href="…">` into a player, now and whenever one is added.
 * A CMS lets ordinary authors write such links, so they can set the player's own attributes and nothing else.
 */
export function upgradeLinks(): void {
  const upgrade = (): void => {
    for (const link of document.querySelectorAll<HTMLAnchorElement>('a.metacast[href]')) {
      // In an editor the link must stay a link, or the player would be saved in its place.
      if (link.isContentEditable) continue;
      const player = document.createElement('metacast-player');
      for (const { name, value } of link.attributes) {
        const own = name.replace(/^data-/, '');
        if (own !== name && isOpenToLinks(own) && !isSwitchedOff(own, value)) player.setAttribute(own, value);
      }
      player.setAttribute('src', link.href);
      link.replaceWith(player);
    }
  };
  new MutationObserver((records) => {
    if (records.some(({ addedNodes }) => [...addedNodes].some((node) => node instanceof Element))) upgrade();
  }).observe(document, { childList: true, subtree: true });
  upgrade();
}
