import { revisionOf } from '../hash.js';
import { pathUrl } from '../site/addresses.js';
import { markup } from '../site/markup.js';

/** The schema's limit. */
const MAX_TITLE = 200;

/**
 * One SCO, which opens `launch`. When a package is replaced, Moodle finds the students' records by the item's
 * identifier, so that must stay the same in every release.
 */
export function manifestText(fullTitle: string, launch: string, paths: string[]): string {
  const title = [...fullTitle].slice(0, MAX_TITLE).join('');
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="metacast-${revisionOf(fullTitle)}" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="lecture" identifierref="player" isvisible="true">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="player" type="webcontent" adlcp:scormtype="sco" href="${pathUrl(launch)}">
${paths.map((path) => markup`      <file href="${pathUrl(path)}"/>\n`)}    </resource>
  </resources>
</manifest>
`.source;
}
