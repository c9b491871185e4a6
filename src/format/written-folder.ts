/**
 * Whether a folder with entries of these names is an export or a published site. Each has the player, with a page for
 * frames or with the site's own files. No hidden name counts, since a browser does not give those of a dropped folder.
 */
export const isWrittenFolder = (names: readonly string[]): boolean =>
  names.includes('metacast-player.js') && (names.includes('embed.html') || names.includes('metacast-site'));
