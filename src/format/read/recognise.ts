/** The names that documents have. */
export const DOCUMENT_NAME = /\.(xml|metacast|json|js)$/i;
/** Those of them that a site also has for much else. */
export const SCRIPT_NAME = /\.js(on)?$/i;

/** Tells a document, even a broken one, from the other XML, JSON and scripts in a folder. */
export function isMeantAsDocument(name: string, text: string): boolean {
  const isScript = SCRIPT_NAME.test(name) && !/^\s*</.test(text);
  return (isScript ? /"(videos|resources|chapters|indexes)"\s*:\s*\[/i : /<(\w+:)?metacast(?![\w-])/i).test(text);
}
