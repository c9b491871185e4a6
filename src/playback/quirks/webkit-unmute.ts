// Seen in WebKitGTK 2.50: a muted video turns its sound on as a source loads, or as it first plays. That engine has no
// picture-in-picture window, so it is never the viewer who has unmuted the video itself.
import { isGStreamer } from './engines.js';

export const unmutesByItself = isGStreamer;
