// Still images, such as slides, as ffmpeg reads and draws them.
import { fileTypeFromFile } from 'file-type';

export interface Size {
  width: number;
  height: number;
}

/** By the content's usual extension. Left to itself, ffmpeg goes by the name, and reads a `%` in that as a pattern. */
const DEMUXERS: Partial<Record<string, string>> = {
  png: 'png_pipe',
  apng: 'png_pipe',
  jpg: 'jpeg_pipe',
  gif: 'gif',
  webp: 'webp_pipe',
  avif: 'mov',
  bmp: 'bmp_pipe',
  ico: 'ico',
  tif: 'tiff_pipe',
  jxl: 'jpegxl_pipe',
};

/** The player's stage, as red, green and blue. It shows through a transparent slide. */
export const STAGE_COLOUR = [0x12, 0x14, 0x1a] as const;

/** The extension of an image's format. One that the gate has admitted and that has no signature is an SVG. */
export async function formatOfStill(path: string): Promise<string> {
  const type = await fileTypeFromFile(path);
  return type?.mime.startsWith('image/') ? type.ext : 'svg';
}

/** The arguments that read an image's first frame, and no other file. An SVG is drawn `width` pixels wide. */
export async function stillInput(path: string, width: number): Promise<string[]> {
  const format = await formatOfStill(path);
  const demuxer = format === 'svg' ? 'svg_pipe' : DEMUXERS[format];
  if (!demuxer) throw new Error(`it is in the format ${format}`);
  const drawing = format === 'svg' ? ['-width', `${width}`, '-keep_ar', '1'] : [];
  const opening = ['-protocol_whitelist', 'file', '-f', demuxer, '-threads', '1', ...drawing];
  return [...opening, '-i', `file:${path}`, '-frames:v', '1'];
}

/** The filters that make an image as large as fits into `box`, with even sides, and opaque. They give RGB. */
export function fitStill({ width, height }: Size): string {
  const factor = `min(${width}/iw,${height}/ih)`;
  const side = (length: string): string => `'max(2,round(${length}*${factor}/2)*2)'`;
  const [red, green, blue] = STAGE_COLOUR;
  return [
    `scale=w=${side('iw')}:h=${side('ih')}:flags=lanczos+full_chroma_int+accurate_rnd,format=rgba,split[image][shape]`,
    `[shape]lutrgb=r=${red}:g=${green}:b=${blue}:a=255[ground]`,
    '[ground][image]overlay=format=rgb,format=rgb24,setsar=1',
  ].join(';');
}

/** The stage's colour as ffmpeg writes one. */
export const STAGE_COLOUR_NAME = `0x${Buffer.from(STAGE_COLOUR).toString('hex')}`;
