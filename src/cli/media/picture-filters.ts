import type { Features } from './ffmpeg.js';
import type { Colours, PictureTrack, RawPicture } from './recording.js';

export const SDR: Colours = { matrix: 'bt709', primaries: 'bt709', transfer: 'bt709' };

/** The share by which a frame's shape may differ from the picture's, through rounding, and still fill it. */
const SAME_SHAPE = 0.02;

const TONE_MAPPING = {
  zscale: [
    'zscale=transfer=linear:npl=100',
    'format=gbrpf32le',
    'zscale=primaries=bt709',
    'tonemap=hable:desat=0',
    'zscale=transfer=bt709:matrix=bt709:range=limited',
  ],
  scale: ['scale=out_transfer=bt709:out_primaries=bt709:out_color_matrix=bt709:out_range=tv:intent=perceptual'],
};

export const isHdr = ({ colours }: RawPicture): boolean =>
  colours.transfer === 'smpte2084' || colours.transfer === 'arib-std-b67';

/** Fits a frame of any size into the picture, between black bars if its shape is another. */
function fit({ width, height, colours, fieldOrder }: PictureTrack): string[] {
  const shape = width / height;
  const scale = [
    `w='if(lt(dar,${shape * (1 - SAME_SHAPE)}),round(${height}*dar/2)*2,${width})'`,
    `h='if(gt(dar,${shape * (1 + SAME_SHAPE)}),round(${width}/dar/2)*2,${height})'`,
    'out_range=tv',
    ...(colours.matrix === 'gbr' ? ['out_color_matrix=bt709'] : []),
    ...(fieldOrder ? ['interl=1'] : []),
  ];
  return [`scale=${scale.join(':')}`, 'format=yuv420p', `pad=${width}:${height}:-1:-1`];
}

/** These look at one frame at a time, since ffmpeg builds its filters anew wherever a recording changes its format. */
export function filtersBeforeCut(picture: PictureTrack, { toneMapper }: Features): string[] {
  return [...(isHdr(picture) && toneMapper ? TONE_MAPPING[toneMapper] : []), ...fit(picture)];
}

function coloursOfRawFrames(picture: RawPicture, { toneMapper }: Features): Colours {
  if (isHdr(picture) && toneMapper) return SDR;
  return picture.colours.matrix === 'gbr' ? { ...SDR, transfer: picture.colours.transfer } : picture.colours;
}

/** Raw frames carry no tags, so these put them back. */
export function filtersAfterCut(picture: RawPicture, features: Features): string[] {
  const { matrix = 'auto', primaries = 'auto', transfer = 'auto' } = coloursOfRawFrames(picture, features);
  return [
    // Deinterlacing borrows from neighbouring frames, so it must not see those that are cut.
    ...(picture.fieldOrder ? [`yadif=parity=${picture.fieldOrder}`] : []),
    `setparams=colorspace=${matrix}:color_primaries=${primaries}:color_trc=${transfer}`,
    'setsar=1',
  ];
}
