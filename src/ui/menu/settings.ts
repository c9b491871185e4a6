import { html, nothing } from 'lit';
import { asCaptionBackground, CAPTION_BACKGROUNDS, CAPTION_SIZES } from '../caption-style.js';
import { choice } from '../choice.js';
import type { Context } from '../context.js';
import { asDescriptionMode } from '../description-choices.js';
import { asLayout, asPresentation, LAYOUTS, SCREEN_LAYOUTS } from '../layouts.js';
import { audioTrackOptions, captionOptions, qualityOptions, trackOptions, type MetaCastOption } from '../options.js';

/** A choice with one option is not shown. */
function setting(...inputs: Parameters<typeof choice>): unknown {
  const [label, options] = inputs;
  return options.length > 1 ? html`<label>${label}${choice(...inputs)}</label>` : nothing;
}

const pairs = (options: MetaCastOption[]): [string, string][] => options.map(({ id, label }) => [id, label]);

/** The menu's choices. Each keeps its place in the list when others come and go, and so keeps the focus. */
export const settings = (context: Context): unknown[] =>
  [pictureSettings, sourceSettings, captionSettings, descriptionSettings].map((group) => group(context));

function pictureSettings({ session: { screen }, view }: Context): unknown[] {
  const { text, chosen } = view;
  if (!view.hasSecondPicture) return [];
  return [
    setting(
      text.layout,
      Object.entries(screen.isChosen ? SCREEN_LAYOUTS : LAYOUTS).map(([layout, name]) => [layout, text[name]]),
      chosen.layout,
      (layout) => (chosen.layout = asLayout(layout)!),
    ),
    setting(
      text.presentation,
      screen.isOptional ? (['slides', 'screen'] as const).map((name) => [name, text[name]]) : [],
      screen.isChosen ? 'screen' : 'slides',
      (name) => (screen.presentation = asPresentation(name)!),
    ),
  ];
}

function sourceSettings(context: Context): unknown[] {
  const { qualities, audioTracks } = context.session;
  const { text } = context.view;
  return [
    setting(text.quality, pairs(qualityOptions(context)), qualities.current, (id) => (qualities.wanted = id)),
    setting(text.audioTrack, pairs(audioTrackOptions(context)), audioTracks.current ?? '', (id) => {
      audioTracks.wanted = id;
    }),
  ];
}

function captionSettings(context: Context): unknown[] {
  const { view } = context;
  const { text, chosen, language } = view;
  if (!view.track) return [];
  return [
    setting(text.captions, [['', text.off], ...pairs(captionOptions(context))], view.captionTrackId ?? '', (id) =>
      view.showCaptions(id),
    ),
    setting(
      text.captionSize,
      CAPTION_SIZES.map((size) => [size, language.number(size, { style: 'percent' })]),
      chosen.captionSize ?? 1,
      (size) => (chosen.captionSize = Number(size)),
    ),
    setting(
      text.captionBackground,
      CAPTION_BACKGROUNDS.map((background) => [background, text[background]]),
      chosen.captionBackground ?? 'translucent',
      (background) => (chosen.captionBackground = asCaptionBackground(background)),
    ),
  ];
}

function descriptionSettings({ session: { descriptions }, view: { text, language, describing } }: Context): unknown[] {
  const { chosen, mode, modes, track } = describing;
  if (!track) return [];
  const modeSetting = setting(
    text.descriptions,
    modes.map((name) => [name, text[name === 'off' ? 'descriptionsOff' : name]]),
    mode,
    (name) => (chosen.mode = asDescriptionMode(name)),
  );
  if (mode === 'off') return [modeSetting];
  return [
    modeSetting,
    setting(
      text.descriptionTrack,
      pairs(trackOptions(descriptions.tracks, language, text.descriptions)),
      track.id,
      (id) => (chosen.trackId = id),
    ),
    setting(
      text.waitForDescriptions,
      (['no', 'yes'] as const).map((answer) => [answer, text[answer]]),
      chosen.waits ? 'yes' : 'no',
      (answer) => (chosen.waits = answer === 'yes'),
    ),
  ];
}
