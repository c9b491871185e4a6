import { CAPTION_BACKGROUNDS, CAPTION_SIZES } from '../caption-style.js';
import type { Context } from '../context.js';
import { SPEEDS } from '../controls/steps.js';
import type { ICONS } from '../icons.js';
import { LAYOUTS, SCREEN_LAYOUTS, type Layout } from '../layouts.js';
import { audioTrackOptions, captionOptions, qualityOptions, trackOptions, type MetaCastOption } from '../options.js';
import type { Strings } from '../strings.js';

/** A row of the menu is named by the key that its text and its icon share. */
export type RowName = keyof Strings & keyof typeof ICONS;

export interface Option {
  id: string | number;
  label: string;
  isChosen: boolean;
  choose: () => void;
}

/** A row of the menu's first page, and the page of options that it opens. */
export interface Setting {
  name: RowName;
  options: Option[];
}

/** A choice with one option is not offered. */
function setting<Id extends string | number>(
  name: RowName,
  choices: [id: Id, label: string][],
  current: Id | undefined,
  choose: (id: Id) => void,
): Setting | undefined {
  const options = choices.map(([id, label]) => ({ id, label, isChosen: id === current, choose: () => choose(id) }));
  return options.length > 1 ? { name, options } : undefined;
}

const pairs = (options: MetaCastOption[]): [string, string][] => options.map(({ id, label }) => [id, label]);

/** A setting that is not on offer leaves a gap, so that the others keep their places, and a row keeps the focus. */
type Group = (Setting | undefined)[];

export const settings = (context: Context): Group[] =>
  [speedSettings, pictureSettings, sourceSettings, captionSettings, descriptionSettings].map((group) => group(context));

function speedSettings({ session: { surface }, view: { text, language } }: Context): Group {
  // A page may have set a speed that is not one of ours.
  const speeds = [...new Set([...SPEEDS, surface.rate])].sort((a, b) => a - b);
  return [
    setting(
      'speed',
      speeds.map((rate) => [rate, rate === 1 ? text.normalSpeed : `${language.number(rate)}×`]),
      surface.rate,
      (rate) => (surface.rate = rate),
    ),
  ];
}

function pictureSettings({ session: { screen }, view }: Context): Group {
  const { text, chosen } = view;
  if (!view.hasSecondPicture) return [];
  return [
    setting(
      'layout',
      Object.entries(screen.isChosen ? SCREEN_LAYOUTS : LAYOUTS).map(([id, name]) => [id as Layout, text[name]]),
      chosen.layout,
      (layout) => (chosen.layout = layout),
    ),
    setting(
      'presentation',
      screen.isOptional ? (['slides', 'screen'] as const).map((name) => [name, text[name]]) : [],
      screen.isChosen ? 'screen' : 'slides',
      (name) => (screen.presentation = name),
    ),
  ];
}

function sourceSettings(context: Context): Group {
  const { qualities, audioTracks } = context.session;
  return [
    setting('quality', pairs(qualityOptions(context)), qualities.current, (id) => (qualities.wanted = id)),
    setting('audioTrack', pairs(audioTrackOptions(context)), audioTracks.current, (id) => (audioTracks.wanted = id)),
  ];
}

function captionSettings(context: Context): Group {
  const { view } = context;
  const { text, chosen, language } = view;
  if (!view.track) return [];
  return [
    setting('captions', [['', text.off], ...pairs(captionOptions(context))], view.captionTrackId ?? '', (id) =>
      view.showCaptions(id),
    ),
    setting(
      'captionSize',
      CAPTION_SIZES.map((size) => [size, language.number(size, { style: 'percent' })]),
      chosen.captionSize ?? 1,
      (size) => (chosen.captionSize = size),
    ),
    setting(
      'captionBackground',
      CAPTION_BACKGROUNDS.map((background) => [background, text[background]]),
      chosen.captionBackground ?? 'translucent',
      (background) => (chosen.captionBackground = background),
    ),
  ];
}

function descriptionSettings({ session: { descriptions }, view: { text, language, describing } }: Context): Group {
  const { chosen, mode, modes, track } = describing;
  if (!track) return [];
  const modeSetting = setting(
    'descriptions',
    modes.map((name) => [name, text[name === 'off' ? 'descriptionsOff' : name]]),
    mode,
    (name) => (chosen.mode = name),
  );
  if (mode === 'off') return [modeSetting];
  return [
    modeSetting,
    setting(
      'descriptionTrack',
      pairs(trackOptions(descriptions.tracks, language, text.descriptions)),
      track.id,
      (id) => (chosen.trackId = id),
    ),
    setting(
      'waitForDescriptions',
      (['no', 'yes'] as const).map((answer) => [answer, text[answer]]),
      chosen.waits ? 'yes' : 'no',
      (answer) => (chosen.waits = answer === 'yes'),
    ),
  ];
}
