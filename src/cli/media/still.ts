// Still images, such as slides, as ffmpeg reads and draws them.
import { pathToFileURL } from 'node:url';
import { fileTypeFromFile } from 'file-type';
import { decodeText } from '../../format/read/decode.js';
import { readPart } from '../resource.js';
import type { Size } from './size.js';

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
const STAGE_COLOUR = [0x12, 0x14, 0x1a] as const;
/** The same as ffmpeg writes a colour. */
export const STAGE_COLOUR_NAME = `0x${Buffer.from(STAGE_COLOUR).toString('hex')}`;

/** Bytes that hold an SVG's root tag. */
const SVG_HEAD = 2 ** 16;

/** The extension of an image's format. One that the gate has admitted and that has no signature is an SVG. */
export async function formatOfStill(path: string): Promise<string> {
  const type = await fileTypeFromFile(path);
  return type?.mime.startsWith('image/') ? type.ext : 'svg';
}

/** Width over height, of an SVG that has only its `viewBox` to give it a shape. */
async function viewBoxShape(path: string): Promise<number | undefined> {
  const { bytes } = await readPart(pathToFileURL(path).href, SVG_HEAD);
  const root = /<(\w+:)?svg\s[^>]*>/.exec(decodeText(bytes))?.[0] ?? '';
  const attribute = (name: string): string => RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1]?.trim() ?? '';
  if (['width', 'height'].every((name) => /^[\d.][^%]*$/.test(attribute(name)))) return;
  const [, , width = 0, height = 0] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  return width > 0 && height > 0 ? width / height : undefined;
}

/** An SVG is drawn at the size at which it is needed. Since version 7, ffmpeg takes no shape from a `viewBox`. */
async function svgSizing(path: string, { width, height }: Size): Promise<string[]> {
  const shape = await viewBoxShape(path);
  if (!shape) return ['-width', `${width}`, '-keep_ar', '1'];
  const drawnWidth = Math.min(width, height * shape);
  return ['-width', `${Math.ceil(drawnWidth)}`, '-height', `${Math.ceil(drawnWidth / shape)}`, '-keep_ar', '0'];
}

/** The filters that make an image as large as fits into `box`, with even sides. */
function fit({ width, height }: Size): string {
  const factor = `min(${width}/iw,${height}/ih)`;
  const side = (length: string): string => `'max(2,round(${length}*${factor}/2)*2)'`;
  return `scale=w=${side('iw')}:h=${side('ih')}:flags=lanczos+full_chroma_int+accurate_rnd,format=rgba,setsar=1`;
}

/** The filters that let the stage show through an image. An SVG's colours come multiplied by their alpha already. */
function onStage(isSvg: boolean): string {
  const [red, green, blue] = STAGE_COLOUR;
  if (isSvg) return `lutrgb=a=negval,colorchannelmixer=ra=${red}/255:ga=${green}/255:ba=${blue}/255`;
  const ground = `lutrgb=r=${red}:g=${green}:b=${blue}:a=255`;
  return `split[image][shape];[shape]${ground}[ground];[ground][image]overlay=format=rgb`;
}

/** The arguments that read an image's first frame and no other file, fit it into `box`, and then apply `filters`. */
export async function drawnStill(path: string, box: Size, filters: string): Promise<string[]> {
  const format = await formatOfStill(path);
  const isSvg = format === 'svg';
  const demuxer = isSvg ? 'svg_pipe' : DEMUXERS[format];
  if (!demuxer) throw new Error(`it is in the format ${format}`);
  return [
    ['-protocol_whitelist', 'file', '-f', demuxer, '-threads', '1'],
    isSvg ? await svgSizing(path, box) : [],
    ['-i', `file:${path}`, '-frames:v', '1', '-vf', [fit(box), onStage(isSvg), 'format=rgb24', filters].join(',')],
  ].flat();
}
