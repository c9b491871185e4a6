// The pictures that stand for a lecture on a site's cards, and in a podcast.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stampOf } from '../../hash.js';
import { bytesFrom } from '../../media/ffmpeg.js';
import { MissingProgramError } from '../../media/program.js';
import type { Size } from '../../media/size.js';
import { drawnStill, STAGE_COLOUR_NAME } from '../../media/still.js';
import type { Materials, Recipe } from './recipe.js';
import { contentOf, slidesOf } from './slides.js';

const THUMBNAIL: Size = { width: 480, height: 360 };
/** The least that Apple Podcasts takes. */
const COVER_SIDE = 1400;
/** Apps round a cover's corners, so the picture keeps away from the edges. */
const WITHIN_COVER: Size = { width: 1240, height: 1240 };

const AS_JPEG = 'scale=out_color_matrix=bt601:out_range=pc,format=yuvj420p';
const jpeg = (quality: number): string[] => ['-c:v', 'mjpeg', '-q:v', `${quality}`, '-f', 'mjpeg'];
const WEBP = ['-c:v', 'libwebp', '-quality', '45', '-compression_level', '6', '-f', 'image2pipe'];

/** One way to get a picture: the name of its file, and the arguments for ffmpeg. */
type Way = [name: string, args: () => Promise<string[]>];

/** Takes the first way that works. */
async function drawOneOf(ways: Way[], { job, folder }: Materials): Promise<string | undefined> {
  const { signal, patience } = job;
  for (const [name, args] of ways) {
    const bytes = await args()
      .then((list) => bytesFrom(list, { signal, patience }))
      .catch((error): undefined => {
        signal.throwIfAborted();
        if (error instanceof MissingProgramError) throw error;
      });
    if (!bytes) continue;
    await writeFile(join(folder, name), bytes);
    return name;
  }
}

/** The first slide that shows and the poster, as far as the lecture has them. A poster that was chosen comes first. */
async function picturesOf(materials: Materials): Promise<{ files: string[]; stamp: string }> {
  const { lecture, folder, videoFolder } = materials;
  const { poster, posterMoment } = lecture.media;
  const frame = poster && join(lecture.hasFile(poster) ? folder : videoFolder, poster);
  if (frame && posterMoment !== undefined) return { files: [frame], stamp: stampOf(posterMoment) };
  const slide = slidesOf(materials).find(({ file }) => file)?.file;
  return { files: [slide, frame].filter((file) => file !== undefined), stamp: stampOf(await contentOf(slide)) };
}

export async function thumbnailRecipe(materials: Materials): Promise<Recipe> {
  const { files, stamp } = await picturesOf(materials);
  const drawn = (file: string, filters: string, encoding: string[]) => async (): Promise<string[]> => [
    ...(await drawnStill(file, THUMBNAIL, filters)),
    ...encoding,
  ];
  // WebP takes half the bytes, but not every ffmpeg writes it.
  const ways = files.slice(0, 1).flatMap((file): Way[] => [
    ['thumbnail.webp', drawn(file, 'format=bgra', WEBP)],
    ['thumbnail.jpg', drawn(file, AS_JPEG, jpeg(8))],
  ]);
  return { stamp, isOptional: true, make: () => drawOneOf(ways, materials) };
}

export async function coverRecipe(materials: Materials): Promise<Recipe> {
  const { files, stamp } = await picturesOf(materials);
  const onGround = `pad=${COVER_SIDE}:${COVER_SIDE}:-1:-1:${STAGE_COLOUR_NAME}`;
  const framed = (file: string) => async (): Promise<string[]> => [
    ...(await drawnStill(file, WITHIN_COVER, `${onGround},${AS_JPEG}`)),
    ...jpeg(4),
  ];
  const ground = `color=${STAGE_COLOUR_NAME}:s=${COVER_SIDE}x${COVER_SIDE}`;
  const plain = (): Promise<string[]> =>
    Promise.resolve(['-f', 'lavfi', '-i', ground, '-frames:v', '1', '-vf', AS_JPEG, ...jpeg(4)]);
  const ways = [...files.map(framed), plain].map((args): Way => ['cover.jpg', args]);
  return { stamp, make: () => drawOneOf(ways, materials) };
}
