import { printable } from '../../messages.js';
import { knownLanguage } from '../language.js';
import { DESCRIBES_VIDEO } from '../playlist.js';
import type { SoundLabel } from '../recording.js';
import type { Size } from '../size.js';

/** The playlist of one track. */
export interface TrackPlaylist {
  /** From the master playlist. */
  address: string;
  /** In bits a second: of its heaviest segment, and of all. */
  peakRate: number;
  averageRate: number;
}

export type PicturePlaylist = TrackPlaylist & Size & { codec: string };
export type SoundPlaylist = TrackPlaylist & SoundLabel & { channels: number };

const AAC = 'mp4a.40.2';
const GROUP = '"sound"';

/** A playlist has no way to escape a character. */
const quoted = (text: string): string =>
  `"${printable(text)
    .replace(/[\u2028\u2029]/g, ' ')
    .replaceAll('"', "'")}"`;

function tag(name: string, attributes: Record<string, string | number | false | undefined>): string {
  const given = Object.entries(attributes).filter(([, value]) => value);
  return `#${name}:${given.map((pair) => pair.join('=')).join(',')}`;
}

/** Each track needs a name of its own. One without is called by its language, in that language. */
function namesOf(sounds: SoundLabel[]): string[] {
  const names: string[] = [];
  for (const [index, sound] of sounds.entries()) {
    const language = knownLanguage(sound.language);
    const inItself = language && new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(language);
    let name = sound.name ?? inItself ?? `Sound ${index + 1}`;
    while (names.includes(quoted(name))) name = `${name} ${index + 1}`;
    names.push(quoted(name));
  }
  return names;
}

function soundTags(sounds: SoundPlaylist[]): string[] {
  const names = namesOf(sounds);
  return sounds.map((sound, index) => {
    const language = knownLanguage(sound.language);
    return tag('EXT-X-MEDIA', {
      TYPE: 'AUDIO',
      'GROUP-ID': GROUP,
      NAME: names[index],
      LANGUAGE: language && quoted(language),
      DEFAULT: index === 0 ? 'YES' : 'NO',
      AUTOSELECT: 'YES',
      CHARACTERISTICS: sound.isDescribed && quoted(DESCRIBES_VIDEO),
      CHANNELS: quoted(`${sound.channels}`),
      URI: quoted(sound.address),
    });
  });
}

/** The lines of a level, which without a picture is the sound alone. */
function level(picture: PicturePlaylist | undefined, sounds: SoundPlaylist[]): string[] {
  const total = (rate: 'peakRate' | 'averageRate'): number =>
    Math.ceil((picture?.[rate] ?? 0) + Math.max(0, ...sounds.map((sound) => sound[rate])));
  const codecs = [...(picture ? [picture.codec] : []), ...(sounds.length ? [AAC] : [])];
  const attributes = {
    BANDWIDTH: total('peakRate'),
    'AVERAGE-BANDWIDTH': total('averageRate'),
    CODECS: quoted(codecs.join(',')),
    RESOLUTION: picture && `${picture.width}x${picture.height}`,
    AUDIO: sounds.length > 0 && GROUP,
  };
  return [tag('EXT-X-STREAM-INF', attributes), (picture ?? sounds[0]!).address];
}

/** Players start with the level that is listed first, so that is the smallest picture, and the sound alone comes last. */
export function masterPlaylist(pictures: PicturePlaylist[], sounds: SoundPlaylist[]): string {
  const levels = [...pictures, ...(sounds.length ? [undefined] : [])].flatMap((picture) => level(picture, sounds));
  return ['#EXTM3U', '#EXT-X-VERSION:3', '#EXT-X-INDEPENDENT-SEGMENTS', ...soundTags(sounds), ...levels, ''].join('\n');
}
