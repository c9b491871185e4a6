import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { readCaptions, withSpeakerNames } from '../../../format/captions/index.js';
import type { Video } from '../../../format/model.js';
import { stampOf } from '../../hash.js';
import type { Workspace } from '../../media/ffmpeg.js';
import { mp4Language } from '../../media/language.js';
import { mux } from '../../media/mux.js';
import { probe } from '../../media/probe.js';
import type { Recording, Stored } from '../../media/recording.js';
import type { TextTrack } from '../../media/text-track.js';
import type { ExtraRecord } from '../extras.js';
import type { WrittenLecture } from '../write-lecture.js';
import { largeExtraNames } from './names.js';
import { labelsOf, type Materials, type Recipe } from './recipe.js';
import { contentOf, slidesOf } from './slides.js';
import { stagePicture } from './stage-picture.js';

const OUTPUT = 'with-slides.mp4';

const captionsOf = ({ tracks, cast }: WrittenLecture): TextTrack[] =>
  tracks
    .map(({ vtt, label, language = cast.language }) => ({
      cues: withSpeakerNames(readCaptions(Buffer.from(vtt)).cues),
      language: mp4Language(language),
      name: label,
    }))
    .filter(({ cues }) => cues.length);

/** Whether the player begins with the slides on its stage, and not with a screen capture. */
const prefersSlides = ({ cast, media: { videos } }: WrittenLecture): boolean =>
  !videos[0]!.screenCapture && !(cast.dual && videos.some(({ screenCapture }) => screenCapture));

/** One MP4 that shows what the player does, with the exported sound, the chapters and the captions. */
export async function videoRecipe(materials: Materials): Promise<Recipe> {
  const { lecture, job, folder, videoFolder, withWorkspace } = materials;
  const { duration } = lecture.programme;
  const [main, ...others] = lecture.media.videos as [Video, ...Video[]];
  const capture = others.find(({ screenCapture }) => screenCapture);
  const name = largeExtraNames(lecture.name).video;
  const words = { ...labelsOf(lecture), captions: captionsOf(lecture) };
  const slides = prefersSlides(lecture) ? slidesOf(materials) : [];
  const shown: unknown[] = [];
  for (const { start, file } of slides) shown.push([start, await contentOf(file)]);
  const pictureStamp = stampOf(shown);

  async function pictureOf(
    camera: Recording,
    workspace: Workspace,
    earlier?: ExtraRecord,
  ): Promise<Stored | undefined> {
    if (earlier?.file && earlier.pictureStamp === pictureStamp) {
      return { path: join(videoFolder, earlier.file.path), index: 0 };
    }
    const screen = capture && (await probe(join(videoFolder, capture.filename!), workspace));
    return stagePicture({ camera: camera.picture, screen: screen?.picture, slides }, duration, job, workspace);
  }

  async function write(workspace: Workspace, earlier?: ExtraRecord): Promise<string | undefined> {
    const recording = await probe(join(videoFolder, main.filename!), workspace);
    const picture = await pictureOf(recording, workspace, earlier);
    if (!picture) {
      job.warn({ code: 'also-left-out', message: `${name} is not made, since the lecture has no picture to show.` });
      return;
    }
    await mux({ ...words, picture, sounds: recording.sounds, duration }, OUTPUT, workspace);
    await rename(join(workspace.cwd, OUTPUT), join(folder, name));
    return name;
  }

  const make: Recipe['make'] = (earlier) => withWorkspace((workspace) => write(workspace, earlier));
  return { stamp: stampOf(pictureStamp, words), pictureStamp, make };
}
