import { isPlaylist } from '../media/playlist.js';
import { readPart } from '../resource.js';
import { inspectFile } from './inspect-file.js';
import { inspectStream } from './inspect-stream.js';
import { isMp4 } from '../media/mp4-layout.js';
import { isWebPage, shown } from './places.js';
import { judgeCodecs } from './track-codecs.js';
import { isTransportStream } from './transport-stream.js';
import { NeedsTranscoding, type VideoFacts } from './video-facts.js';

const HEAD = 65_536;
const SIGNATURE = 400;

/** What a file with a harmless name may turn out to be. */
const UNPLAYABLE: [signature: RegExp, reason: string][] = [
  [/^0&\xb2u/, 'browsers do not play Windows Media'],
  [/^RIFF....AVI/s, 'browsers do not play AVI'],
  [/^FLV/, 'browsers do not play Flash video'],
  [/^.E\xdf\xa3.{0,60}matroska/s, 'not every browser plays Matroska (MKV)'],
];
const WEBM = '\x1aE\xdf\xa3';
/** The last is the start of a frame of MP3 or AAC. */
const PLAYABLE_WITHOUT_A_LENGTH = /^(OggS|ID3|fLaC|RIFF....WAVE|\xff[\xe0-\xff])/s;
/** Ogg's first pages each name the codec of a track. */
const THEORA = /^OggS.*\x80theora/s;

/**
 * Looks at a video's headers, which takes a few small reads and no ffmpeg. The content decides what it is.
 *
 * @throws when the video is missing or will not play.
 */
export async function inspectVideo(url: string): Promise<VideoFacts> {
  const head = await readPart(url, HEAD, 0);
  if (!head.bytes.length) throw new Error('the file is empty');
  if (isWebPage(head.bytes)) throw new Error('it is a web page');
  const signature = head.bytes.toString('latin1', 0, SIGNATURE);
  const unplayable = UNPLAYABLE.find(([pattern]) => pattern.test(signature));
  if (unplayable) throw new NeedsTranscoding(unplayable[1]);
  if (isTransportStream(head.bytes)) throw new NeedsTranscoding('browsers play MPEG-TS only as part of an HLS stream');

  const name = shown(url);
  if (isPlaylist(head.bytes)) return inspectStream(head.url, name);
  if (isMp4(head.bytes) || signature.startsWith(WEBM)) return inspectFile(head, name);
  if (THEORA.test(signature)) {
    const { picture, warnings } = judgeCodecs({ picture: { name: 'theora' } }, 'file', name);
    return { seekable: head.seekable, picture, warnings };
  }
  const unknown = { code: 'unknown-video', message: `The content of ${name} is no known video format.` };
  return { seekable: head.seekable, warnings: PLAYABLE_WITHOUT_A_LENGTH.test(signature) ? [] : [unknown] };
}
