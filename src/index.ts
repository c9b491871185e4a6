import { upgradeLinks } from './player/links.js';
import { MetaCastPlayer } from './player/metacast-player.js';

export { MetaCastPlayer };
export type { MetaCastPlayerProps } from './player/jsx.js';
export type { MetaCastChapter, MetaCastPlayerError, MetaCastPlayerEventMap, MetaCastSlide } from './player/types.js';
export type { MetaCastOption } from './ui/options.js';
export type { MetaCastStrings } from './ui/strings.js';

// A server that renders pages imports this too, and a page may load the script twice.
if (typeof document !== 'undefined' && !customElements.get('metacast-player')) {
  customElements.define('metacast-player', MetaCastPlayer);
  upgradeLinks();
}
