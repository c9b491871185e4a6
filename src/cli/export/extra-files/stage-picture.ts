import { join } from 'node:path';
import { encodePicture, type Tuning } from '../../media/encode.js';
import type { Workspace } from '../../media/ffmpeg.js';
import { SDR } from '../../media/picture-filters.js';
import type { Chunk } from '../../media/raw.js';
import type { PictureTrack, Stored } from '../../media/recording.js';
import { compose } from './compose.js';
import { drawDeck, type Deck } from './deck.js';
import { deckLayer, videoLayer, type Layer } from './layers.js';
import { centred, deckBox, fitted, slideArea, speakerBox, STAGE } from './layout.js';
import type { ExtrasJob } from './recipe.js';
import type { Slide } from './slides.js';

export interface Pictures {
  camera?: PictureTrack;
  screen?: PictureTrack;
  /** If there are any, they go before the screen capture. */
  slides: Slide[];
}

interface Scene {
  /** Its changes give the frames their times. */
  leader: Layer;
  follower?: Layer;
  frameRate: number;
}

const OUTPUT = 'stage.mp4';
/** Of a picture that stands still. */
const STILL_FRAME_RATE = 5;
/**
 * Most of the picture stands still, so keyframes are most of its bytes, and a longer search finds little. x264 holds
 * frames for each thread and for its look ahead, so those are bounded, whatever the machine.
 */
const TUNING: Tuning = {
  preset: 'veryfast',
  secondsPerKeyframe: 10,
  parameters: ['threads=3', 'rc-lookahead=5', 'keyint=infinite'],
};

function sceneWithDeck(deck: Deck, camera: PictureTrack | undefined, workspace: Workspace): Scene {
  const area = slideArea(!!camera);
  const box = deckBox(
    deck.flatMap(({ drawing }) => drawing ?? []),
    area,
  );
  const slides = deckLayer(deck, area, box);
  if (!camera) return { leader: slides, frameRate: STILL_FRAME_RATE };
  const speaker = videoLayer(camera, speakerBox(camera, box), workspace);
  return { leader: speaker, follower: slides, frameRate: camera.frameRate };
}

/** The picture with more frames leads, so that neither moves less smoothly than it must. */
function sceneWithScreen(screen: PictureTrack, camera: PictureTrack, workspace: Workspace): Scene {
  const area = slideArea(true);
  const box = centred(fitted(screen, area), area);
  const capture = videoLayer(screen, box, workspace);
  const speaker = videoLayer(camera, speakerBox(camera, deckBox([screen], area)), workspace);
  return Math.round(screen.frameRate) > Math.round(camera.frameRate)
    ? { leader: capture, follower: speaker, frameRate: screen.frameRate }
    : { leader: speaker, follower: capture, frameRate: camera.frameRate };
}

async function encodeScene(scene: Scene, duration: number, job: ExtrasJob, workspace: Workspace): Promise<Stored> {
  async function* frames(): AsyncGenerator<Chunk> {
    for await (const frame of compose(scene.leader, scene.follower, duration)) {
      job.onProgress('Encoding the video with slides', frame.time / duration);
      yield frame;
    }
  }
  await encodePicture(frames(), { ...STAGE, frameRate: scene.frameRate, colours: SDR }, OUTPUT, workspace, TUNING);
  return { path: join(workspace.cwd, OUTPUT), index: 0 };
}

/** Gives one track that shows what the player would. A lone video is that as it is, and a lecture may have none. */
export async function stagePicture(
  { camera, screen, slides }: Pictures,
  duration: number,
  job: ExtrasJob,
  workspace: Workspace,
): Promise<Stored | undefined> {
  const deck = await drawDeck(slides, slideArea(!!camera), job, workspace);
  if (deck.some(({ drawing }) => drawing)) {
    return encodeScene(sceneWithDeck(deck, camera, workspace), duration, job, workspace);
  }
  if (camera && screen) return encodeScene(sceneWithScreen(screen, camera, workspace), duration, job, workspace);
  return camera ?? screen;
}
