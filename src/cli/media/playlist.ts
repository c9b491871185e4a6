import { safeUrl } from '../../format/addresses.js';

/** A file, or a range of its bytes. */
export interface Piece {
  /** As the playlist writes it. */
  name: string;
  /** Absent when the address is of a kind that is not allowed. */
  url?: string;
  range?: { start: number; length: number };
}

export interface Level extends Piece {
  pixels: number;
  bitRate: number;
  soundGroup?: string;
}

/** A sound track that has a playlist of its own. */
export interface Rendition extends Piece {
  group?: string;
  language?: string;
  /** What a player's menu calls it. */
  label?: string;
  isDefault: boolean;
  isDescribed: boolean;
}

/** The characteristic of a sound track in which a voice describes the picture. */
export const DESCRIBES_VIDEO = 'public.accessibility.describes-video';

/** An HLS playlist. A master playlist has levels, and any other has segments. */
export interface Playlist {
  levels: Level[];
  sounds: Rendition[];
  /** The caption tracks that it lists, whether in playlists of their own or within the frames. */
  captions: { language?: string }[];
  /** The headers of fragmented MP4 segments. */
  headers: Piece[];
  segments: Piece[];
  /** In seconds. */
  length: number;
  hasEnded: boolean;
  isEncrypted: boolean;
}

export const isPlaylist = (head: Buffer): boolean => /^\s*#EXTM3U/.test(head.toString('utf8', 0, 100));

function attributesOf(list: string): Partial<Record<string, string>> {
  const pairs = [...list.matchAll(/([A-Z0-9-]+)=(?:"([^"]*)"|([^,]*))/g)];
  return Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name!, quoted ?? bare]));
}

/** Reads `LENGTH[@START]`. Without a start, a range follows the one before it. */
function readRange(text?: string, previous?: Piece['range']): Piece['range'] {
  const [, length, start] = /^(\d+)(?:@(\d+))?/.exec(text ?? '') ?? [];
  if (!length) return;
  const afterPrevious = previous ? previous.start + previous.length : 0;
  return { start: start ? Number(start) : afterPrevious, length: Number(length) };
}

export function parsePlaylist(text: string, url: string): Playlist {
  const playlist: Playlist = {
    levels: [],
    sounds: [],
    captions: [],
    headers: [],
    segments: [],
    length: 0,
    hasEnded: false,
    isEncrypted: false,
  };
  const piece = (name: string, range?: Piece['range']): Piece => ({ name, url: safeUrl(name, url), range });

  // These two describe the address on a later line.
  let level: Partial<Record<string, string>> | undefined;
  let range: Piece['range'];
  for (const line of text.split(/[\r\n]+/).map((line) => line.trim())) {
    const [, tag, value = ''] = /^#([^:]*):?(.*)/.exec(line) ?? [];
    if (tag === 'EXTINF') playlist.length += parseFloat(value) || 0;
    else if (tag === 'EXT-X-ENDLIST') playlist.hasEnded = true;
    else if (tag === 'EXT-X-KEY') playlist.isEncrypted ||= attributesOf(value).METHOD !== 'NONE';
    else if (tag === 'EXT-X-STREAM-INF') level = attributesOf(value);
    else if (tag === 'EXT-X-BYTERANGE') range = readRange(value, playlist.segments.at(-1)?.range);
    else if (tag === 'EXT-X-MAP') {
      const { URI = '', BYTERANGE } = attributesOf(value);
      playlist.headers.push(piece(URI, readRange(BYTERANGE)));
    } else if (tag === 'EXT-X-MEDIA') {
      const { TYPE, URI, DEFAULT, NAME, LANGUAGE, CHARACTERISTICS = '', 'GROUP-ID': group } = attributesOf(value);
      const flags = { isDefault: DEFAULT === 'YES', isDescribed: CHARACTERISTICS.includes(DESCRIBES_VIDEO) };
      if (TYPE === 'SUBTITLES' || TYPE === 'CLOSED-CAPTIONS') playlist.captions.push({ language: LANGUAGE });
      if (TYPE === 'AUDIO' && URI)
        playlist.sounds.push({ ...piece(URI), group, language: LANGUAGE, label: NAME, ...flags });
    } else if (line && tag === undefined) {
      if (level) {
        const [width = 0, height = 0] = level.RESOLUTION?.split('x').map(Number) ?? [];
        const bitRate = Number(level.BANDWIDTH ?? 0);
        playlist.levels.push({ ...piece(line), pixels: width * height, bitRate, soundGroup: level.AUDIO });
      } else playlist.segments.push(piece(line, range));
      level = range = undefined;
    }
  }
  return playlist;
}
