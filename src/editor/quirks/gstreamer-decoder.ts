import { isGStreamer } from '../../playback/quirks/engines.js';

/** In WebKitGTK 2.50, the page died while an AAC track was decoded through WebCodecs, and lived without `AudioDecoder`. */
export const diesOfDecodingSound = isGStreamer;
