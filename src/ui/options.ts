// The things to choose among, named in the player's language. The menu and the element give the same lists.
import { distinctLabels } from '../format/captions/index.js';
import { AUTO, SOUND_ONLY } from '../format/copies.js';
import type { Context } from './context.js';
import type { Language } from './language.js';

/** A quality, a sound track or a caption track that can be chosen. */
export interface MetaCastOption {
  id: string;
  /** As the menu names it, in the player's language. */
  label: string;
  /** Of a quality's picture, in pixels. */
  height?: number;
  /** Of a track, as a language tag. */
  language?: string;
}

/** `unnamed` is for a lone track that says nothing about itself. */
export function trackOptions(tracks: MetaCastOption[], own: Language, unnamed: string): MetaCastOption[] {
  const labels = distinctLabels(tracks, (tag) => own.nameOf(tag));
  return tracks.map(({ id, language }, index) => ({
    id,
    label: labels[index] || unnamed,
    ...(language && { language }),
  }));
}

export function qualityOptions({ session, view: { text } }: Context): MetaCastOption[] {
  return session.qualities.options.map(({ id, label, height }) => ({
    id,
    label: id === AUTO.id ? text.auto : id === SOUND_ONLY.id ? text.soundOnly : label,
    ...(height && { height }),
  }));
}

export function audioTrackOptions({ session, view: { language, text } }: Context): MetaCastOption[] {
  const named = session.audioTracks.options.map((track) =>
    track.described ? { ...track, label: language.fill('described', track.label) } : track,
  );
  return trackOptions(named, language, text.audioTrack);
}

export const captionOptions = ({ session, view: { language, text } }: Context): MetaCastOption[] =>
  trackOptions(session.captions.tracks, language, text.captions);
