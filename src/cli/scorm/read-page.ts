import { decodeEntities } from '../../format/read/entities.js';

/** What a page that `export` or `publish` wrote says of itself. */
export interface PageFacts {
  title?: string;
  language?: string;
  /** The player's attributes. */
  src?: string;
  poster?: string;
  hasPlayer: boolean;
  /** Whether the player fills the page. */
  isEmbed: boolean;
  speaksPlayerJs: boolean;
}

/** The pages are our own, so their form is known and needs no HTML parser. */
export function readPage(html: string): PageFacts {
  function find(pattern: RegExp): string | undefined {
    const text = pattern.exec(html)?.[1];
    return text && decodeEntities(text);
  }
  const attribute = (tag: string, name: string): string | undefined => find(RegExp(`<${tag}[^<>]* ${name}="([^"]*)"`));
  return {
    title: find(/<title>([^<]*)<\/title>/),
    language: attribute('html', 'lang'),
    src: attribute('metacast-player', 'src'),
    poster: attribute('metacast-player', 'poster'),
    hasPlayer: /<metacast-player[ >]/.test(html),
    isEmbed: /<metacast-player[^<>]* fill[ >]/.test(html),
    speaksPlayerJs: /<script [^<>]*metacast-player-(embed|page)\.js/.test(html),
  };
}
