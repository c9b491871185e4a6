import Hls, { type Level, type LevelParsed, type MediaPlaylist } from 'hls.js';
import { copyOfHeight, SOUND_ONLY, type Copy } from '../../../format/copies.js';
import type { AudioTrack, StreamChoices } from '../source.js';

const DESCRIBES_VIDEO = 'public.accessibility.describes-video';

/** A level of no stated size goes by its bit rate. */
function copyOfLevel({ height, bitrate }: Level): Copy {
  if (height) return copyOfHeight(height);
  const kilobits = Math.round(bitrate / 1000);
  return { id: `${kilobits}k`, label: `${kilobits} kbit/s` };
}

const isSoundAlone = ({ audioCodec, videoCodec, height }: Level | LevelParsed): boolean =>
  !!audioCodec && !videoCodec && !height;

/** A track's name is unique in its group, and the same in the group of each level. */
const asAudioTrack = ({ name, lang, characteristics }: MediaPlaylist): AudioTrack => ({
  id: name,
  label: name,
  ...(lang && { language: lang }),
  ...(characteristics?.includes(DESCRIBES_VIDEO) && { described: true }),
});

function distinctTracks(all: MediaPlaylist[]): AudioTrack[] {
  const defaultFirst = [...all].sort((a, b) => Number(b.default) - Number(a.default));
  return [...new Map(defaultFirst.map((track) => [track.name, asAudioTrack(track)])).values()];
}

/**
 * Offers the stream's levels and sound tracks, and sets hls.js to those that are chosen. It drops a level of sound alone
 * from among pictures, so for that choice `playInstead` is given the sound's own playlist.
 */
export function startAsChosen(hls: Hls, choices: StreamChoices, playInstead: (url: string) => void): void {
  hls.config.autoStartLoad = false;
  // hls.js's own listeners come first, and have sorted the levels and the tracks by now.
  hls.on(Hls.Events.MANIFEST_LOADED, (_, { levels: listed }) => {
    const { levels, allAudioTracks: tracks } = hls;
    const name = choices.pickAudioTrack(distinctTracks(tracks));
    const track = name === undefined ? tracks[0] : tracks.find((each) => each.name === name);
    const soundUrl = levels.every(isSoundAlone) ? undefined : track?.url || listed.find(isSoundAlone)?.url;

    const copies = levels.length > 1 ? levels.map(copyOfLevel) : [];
    const id = choices.pickLevel([...[...copies].reverse(), ...(soundUrl ? [SOUND_ONLY] : [])]);
    if (id === SOUND_ONLY.id && soundUrl) return playInstead(soundUrl);

    if (name !== undefined) hls.config.audioPreference = { name };
    // Of levels of one size, the last has the most bits.
    const level = copies.map((copy) => copy.id).lastIndexOf(id);
    if (level >= 0) hls.startLevel = hls.loadLevel = level;
    hls.startLoad(hls.config.startPosition);
  });
}
