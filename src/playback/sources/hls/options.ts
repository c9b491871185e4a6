// What the viewer is offered of a stream's levels and sound tracks.
import type { Level, MediaPlaylist } from 'hls.js';
import { copyOfSize, type Copy } from '../../../format/copies.js';
import { primaryTag } from '../../../format/language-tags.js';
import type { AudioTrack } from '../source.js';

const DESCRIBES_VIDEO = 'public.accessibility.describes-video';

function copyOfBitrate(bitrate: number): Copy {
  const kilobits = Math.round(bitrate / 1000);
  return { id: `${kilobits}k`, label: `${kilobits} kbit/s` };
}

/** A copy for each level. Levels of no stated size, or of the same one, go by their bit rates. */
export function copiesOf(levels: Level[]): Copy[] {
  // A picture is listed again for each group of sound tracks, with another bit rate.
  const bitrateOf = ({ uri }: Level): number =>
    Math.max(...levels.filter((level) => level.uri === uri).map(({ bitrate }) => bitrate));
  const sizeOf = ({ width, height }: Level): Copy => copyOfSize(height, width || height);

  return levels.map((level) => {
    if (!level.height) return copyOfBitrate(level.bitrate);
    const size = sizeOf(level);
    const bitrates = levels.filter((other) => sizeOf(other).label === size.label).map(bitrateOf);
    if (new Set(bitrates).size === 1) return size;
    const bitrate = bitrateOf(level);
    const rate = copyOfBitrate(bitrate);
    // The size alone is the id of the best of them, so that it means the same in every stream.
    const id = bitrate === Math.max(...bitrates) ? size.id : `${size.id}-${rate.id}`;
    return { ...size, id, label: `${size.label} (${rate.label})` };
  });
}

/**
 * An option for each track. A track is listed again in the group of each level, and has the same id there. Its id is its
 * name, with a number for each further track of that name.
 */
export function audioTracksOf(tracks: MediaPlaylist[]): AudioTrack[] {
  const keys = tracks.map(({ groupId, name, lang }, index) => {
    const twins = tracks
      .slice(0, index)
      .filter((other) => other.groupId === groupId && other.name === name && other.lang === lang);
    return JSON.stringify([name, lang, twins.length]);
  });
  return tracks.map(({ name, lang, characteristics }, index) => {
    const namesakes = [...new Set(keys.filter((_, at) => tracks[at]!.name === name))];
    const number = namesakes.indexOf(keys[index]!) + 1;
    return {
      id: number === 1 ? name : `${name} #${number}`,
      label: name,
      ...(lang && { language: lang }),
      ...(characteristics?.includes(DESCRIBES_VIDEO) && { described: true }),
    };
  });
}

/** The track in the viewer's language, else the stream's default. An audio description or a commentary must be asked for. */
export function trackFor(language: string | undefined, tracks: MediaPlaylist[]): MediaPlaylist | undefined {
  const unasked = tracks.filter(({ characteristics, attrs, default: isDefault }) => {
    // A missing AUTOSELECT means NO as well, but many streams just leave it out.
    const mayStart = isDefault || attrs.AUTOSELECT !== 'NO';
    return mayStart && !characteristics?.includes(DESCRIBES_VIDEO);
  });
  const own = primaryTag(language);
  const inLanguage = unasked.filter(({ lang }) => own && primaryTag(lang) === own);
  const suited = [inLanguage, unasked].find(({ length }) => length) ?? tracks;
  return suited.find((track) => track.default) ?? suited[0];
}
