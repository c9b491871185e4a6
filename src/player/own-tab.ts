/** The name of a frame whose page records what is watched in it, as a SCORM package does. Another tab would go unrecorded. */
const TRACKED_FRAME = 'metacast-tracked';

/** Whether the browser has refused a tab, as it does in most sandboxes. It cannot be asked beforehand. */
let isRefused = false;

/**
 * Whether a tab of its own is the player's only way to more room than its frame has. That is so on an iPhone, which
 * has no full screen for an element, and in a frame that is not allowed it.
 */
export function needsOwnTab(host: HTMLElement): boolean {
  const hasFullscreen = document.fullscreenEnabled && !!host.requestFullscreen;
  // A page from `srcdoc` or a blob has no address that another tab could count on.
  const hasAddress = /^(https?|file):/.test(location.protocol);
  return window !== top && !hasFullscreen && hasAddress && window.name !== TRACKED_FRAME && !isRefused;
}

/** Says whether the tab has opened. With `noopener` there would be no telling, and the page is this very one. */
export function openTab(address: string): boolean {
  isRefused = !window.open(address);
  return !isRefused;
}
