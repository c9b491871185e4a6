/* eslint-disable no-control-regex -- these patterns are about control characters */

/** All but the tab and the line ends. Slide programs use the vertical tab as a line break. */
const CONTROL_CHARACTERS = /[\0-\x08\v\f\x0e-\x1f]/g;
const NON_CHARACTERS = /[\p{Surrogate}\ufffe\uffff]/gu;

/** Replaces what XML cannot hold, even as a reference. Reader and writer both do, so that they agree on any text. */
export const onlyXmlCharacters = (text: string): string =>
  text.replace(CONTROL_CHARACTERS, ' ').replace(NON_CHARACTERS, '\ufffd');
