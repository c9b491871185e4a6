export const isChromium = /Chrome\//.test(navigator.userAgent);
export const isFirefox = /Firefox\//.test(navigator.userAgent);
export const isWebKit = !isChromium && /AppleWebKit\//.test(navigator.userAgent);

/** Defines tests that only some engines can run. The others count them as skipped, under `reason`. */
export const onlyIf = (condition, reason, define) => (condition ? define() : describe.skip(reason, define));

/** For tests that need the DevTools commands of commands.mjs. */
export const withDevTools = (define) => onlyIf(isChromium, 'needs Chromium', define);
