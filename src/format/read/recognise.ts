/** The names that documents have. */
export const DOCUMENT_NAME = /\.(xml|metacast|json|js)$/i;
/** Those of them that a site also has for much else. */
export const SCRIPT_NAME = /\.js(on)?$/i;
/** The ending of the copy that the editor saves beside a document of another version. */
export const SAVED_COPY = '-2.0.xml';

const ROOT_ELEMENT = /<(\w+:)?metacast(?![\w-])/i;
const JSON_LIST = /"(videos|resources|chapters|indexes)"\s*:\s*\[/i;
/** A server's backup may have none of those lists. */
const JSON_BACKUP = [/"version"\s*:\s*"[34]\.0"/i, /"title"\s*:/i];

/** Tells a document, even a broken one, from the other XML, JSON and scripts in a folder. */
export function isMeantAsDocument(name: string, text: string): boolean {
  const isScript = SCRIPT_NAME.test(name) && !/^\s*</.test(text);
  if (!isScript) return ROOT_ELEMENT.test(text);
  return JSON_LIST.test(text) || JSON_BACKUP.every((member) => member.test(text));
}
