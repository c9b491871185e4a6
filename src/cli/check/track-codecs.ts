// Finds the codecs of a file or of a stream's segment, and judges them.
import { EncodedPacketSink, Logging, LogLevel, type Input, type InputAudioTrack, type InputTrack } from 'mediabunny';
import { describeCodec, pictureSupport, soundSupport, type Carrier, type Codec } from '../../format/codecs.js';
import type { Warning } from '../../format/model.js';
import { NeedsTranscoding, type VideoFacts } from './video-facts.js';

// What it would print goes into our warnings.
Logging.level = LogLevel.Silent;

export interface Codecs {
  picture?: Codec;
  sound?: Codec;
}

/** By the first byte of the codec's parameters, as in `avc1.64001f`. */
const H264_PROFILES: Record<string, string> = {
  '42': 'Baseline',
  '4d': 'Main',
  '64': 'High',
  '6e': 'High 10',
  '7a': 'High 4:2:2',
  f4: 'High 4:4:4 Predictive',
};
/** By the two bits in a frame's header that give its layer. */
const MPEG_AUDIO_LAYERS = ['mp3', 'mp3', 'mp2', 'mp1'];

const nameOf = async (track: InputTrack): Promise<string> =>
  (await track.getCodec()) ?? String(await track.getInternalCodecId());

async function pictureCodecOf(track: InputTrack): Promise<Codec> {
  const name = await nameOf(track);
  if (name !== 'avc') return { name };
  const parameters = (await track.getCodecParameterString().catch(() => null)) ?? '';
  return { name: 'h264', profile: H264_PROFILES[parameters.slice(5, 7).toLowerCase()] };
}

/** Containers give all layers of MPEG audio one name, and only the third is MP3. */
async function soundCodecOf(track: InputTrack): Promise<Codec> {
  const name = await nameOf(track);
  const frame = name === 'mp3' && (await new EncodedPacketSink(track).getFirstPacket().catch(() => null));
  return { name: frame ? MPEG_AUDIO_LAYERS[(frame.data[1]! >> 1) & 3]! : name };
}

/** The one that a browser plays comes first. */
export async function soundTracksOf(input: Input): Promise<InputAudioTrack[]> {
  return input.getAudioTracks({ sortBy: async (track) => ((await track.getDisposition()).default ? 0 : 1) });
}

export async function readCodecs(input: Input): Promise<Codecs> {
  const picture = await input.getPrimaryVideoTrack();
  const [sound] = await soundTracksOf(input);
  return { picture: picture ? await pictureCodecOf(picture) : undefined, sound: sound && (await soundCodecOf(sound)) };
}

const rareCodec = (track: string, codec: Codec, verb: string): Warning => ({
  code: 'rare-codec',
  message: `The ${track} is ${describeCodec(codec)}, which not every browser ${verb}. An export converts it.`,
});

/**
 * `name` is for messages.
 *
 * @throws when no browser plays them.
 */
export function judgeCodecs(
  { picture, sound }: Codecs,
  carrier: Carrier,
  name: string,
): Pick<VideoFacts, 'picture' | 'hasSound' | 'warnings'> {
  if (!picture && !sound) throw new Error('it has neither picture nor sound');
  const support = picture && pictureSupport(picture);
  if (support === 'none') throw new NeedsTranscoding(`browsers do not play its video codec (${picture!.name})`);
  const warnings: Warning[] = [];
  if (support === 'some') warnings.push(rareCodec(`picture of ${name}`, picture!, 'shows'));
  if (sound && soundSupport(sound, carrier) !== 'all') warnings.push(rareCodec(`sound of ${name}`, sound, 'plays'));
  return { picture: support ?? 'absent', hasSound: sound !== undefined, warnings };
}
