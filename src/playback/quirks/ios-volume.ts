// From Apple's documentation: iOS ignores a video's `volume`.
import { isWebKit } from './engines.js';

export const canBeSilenced = (): boolean => !isWebKit();
