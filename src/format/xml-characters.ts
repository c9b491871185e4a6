/* eslint-disable no-control-regex -- these patterns are about control characters */

/** All but the tab and the line ends. Slide programs use the vertical tab as a line break. */
const CONTROL_CHARACTERS = /[\0-\x08\v\f\x0e-\x1f]/g;
/** A whole pair is matched only to pass over it. With the `u` flag, WebKit does not find a lone first half. */
const PAIRS_AND_NON_CHARACTERS = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff\ufffe\uffff]/g;

/** Replaces what XML cannot hold, even as a reference. Reader and writer both do, so that they agree on any text. */
export const onlyXmlCharacters = (text: string): string =>
  text
    .replace(CONTROL_CHARACTERS, ' ')
    .replace(PAIRS_AND_NON_CHARACTERS, (found) => (found.length === 2 ? found : '\ufffd'));
