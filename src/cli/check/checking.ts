import type { MetaCast } from '../../format/model.js';
import type { Warnings } from '../../format/warnings.js';

export interface CheckOptions {
  offline: boolean;
  mediaBase?: string;
  slideBase?: string;
  templates: Map<string, string>;
}

/** The check of one document. */
export interface Checking extends CheckOptions {
  cast: MetaCast;
  base: string;
  warnings: Warnings;
}
