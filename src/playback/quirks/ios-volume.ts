// From Apple's documentation: iOS ignores a video's `volume`. An iPad calls itself a Mac, so all of WebKit counts.
import { isWebKit } from './engines.js';

export const canBeSilenced = (): boolean => !isWebKit();
