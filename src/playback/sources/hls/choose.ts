import Hls, { type Level, type LevelParsed, type MediaPlaylist } from 'hls.js';
import { SOUND_ONLY } from '../../../format/copies.js';
import type { AudioTrack, StreamChoices } from '../source.js';
import { audioTracksOf, copiesOf, trackFor } from './options.js';

const isSoundAlone = ({ audioCodec, videoCodec, height }: Level | LevelParsed): boolean =>
  !!audioCodec && !videoCodec && !height;

/** Gives each track once, the default first. hls.js chooses a track by its name, so each is renamed to its id. */
function nameTracks(tracks: MediaPlaylist[]): AudioTrack[] {
  const options = audioTracksOf(tracks);
  for (const [index, track] of tracks.entries()) track.name = options[index]!.id;
  const defaultFirst = [...options.filter((_, index) => tracks[index]!.default), ...options];
  return defaultFirst.filter(({ id }, index) => defaultFirst.findIndex((other) => other.id === id) === index);
}

/**
 * Offers the stream's levels and sound tracks, and sets hls.js to those that are chosen. It drops a level of sound alone
 * from among pictures, so for that choice `playInstead` is given the sound's own playlist.
 */
export function startAsChosen(hls: Hls, choices: StreamChoices, playInstead: (url: string) => void): void {
  hls.config.autoStartLoad = false;
  // hls.js's own listeners come first, and have sorted the levels and the tracks by now.
  hls.on(Hls.Events.MANIFEST_LOADED, (_, { levels: listed }) => {
    const { levels } = hls;
    // The list outlasts the stream, and hls.js empties its own.
    const tracks = [...hls.allAudioTracks];
    const options = nameTracks(tracks);
    const defaultFor = (language?: string): string | undefined => trackFor(language, tracks)?.name;
    const name = options.length > 1 ? choices.pickAudioTrack(options, defaultFor) : choices.pickAudioTrack();
    const track = name === undefined ? tracks[0] : tracks.find((each) => each.name === name);
    const soundUrl = levels.every(isSoundAlone) ? undefined : track?.url || listed.find(isSoundAlone)?.url;

    const copies = levels.length > 1 ? copiesOf(levels) : [];
    const id = choices.pickLevel([...[...copies].reverse(), ...(soundUrl ? [SOUND_ONLY] : [])]);
    if (id === SOUND_ONLY.id && soundUrl) return playInstead(soundUrl);

    if (name !== undefined) hls.config.audioPreference = { name };
    // Of levels that share an id, the last has the most bits.
    const level = copies.map((copy) => copy.id).lastIndexOf(id);
    if (level >= 0) hls.startLevel = hls.loadLevel = level;
    hls.startLoad(hls.config.startPosition);
  });
}
