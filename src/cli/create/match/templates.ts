import { hasPlainBackground, wholeOf, type Grey } from '../picture/grey.js';
import { detailOf, dot, lengthOf, type Detail, type Level } from './detail.js';
import { Resampler } from '../picture/resample.js';

/** What is kept of a page, to know it in the recording. */
export interface Template {
  /** From 1. */
  page: number;
  /** Its width over its height. */
  shape: number;
  isPhotographic: boolean;
  details: Record<Level, Detail>;
  lengths: Record<Level, number>;
}

export function templateOf(preview: Grey, page: number): Template {
  const resampler = new Resampler(preview);
  const at = (level: Level): Detail => detailOf(resampler, wholeOf(preview), level);
  const [coarse, medium, soft, fine] = [at('coarse'), at('medium'), at('soft'), at('fine')];
  return {
    page,
    shape: preview.width / preview.height,
    isPhotographic: !hasPlainBackground(preview),
    details: { coarse, medium, soft, fine },
    lengths: { coarse: lengthOf(coarse), medium: lengthOf(medium), soft: lengthOf(soft), fine: lengthOf(fine) },
  };
}

export interface Likeness {
  template: Template;
  /** A correlation: 1 for the same picture. */
  score: number;
}

/** The templates, the most alike first. */
export function rank(templates: Template[], detail: Detail, level: Level): Likeness[] {
  const length = lengthOf(detail);
  return templates
    .map((template) => ({ template, score: dot(detail, template.details[level]) / length / template.lengths[level] }))
    .sort((a, b) => b.score - a.score);
}
