// The pictures of the video with slides. Which one shows when is decided here, and not by filters, whose rounding and
// use of memory differ between the versions of ffmpeg.
import { readFile } from 'node:fs/promises';
import { Decoder } from '../../media/decode.js';
import type { Workspace } from '../../media/ffmpeg.js';
import type { Chunk } from '../../media/raw.js';
import type { PictureTrack } from '../../media/recording.js';
import type { Box, Canvas, Colour } from './canvas.js';
import type { Deck } from './deck.js';
import { centred } from './layout.js';

/** A change on the stage, at a time on the edited clock. */
export interface Change {
  time: number;
  paint(canvas: Canvas): void | Promise<void>;
}

/** The changes of one picture, in order. The first is at 0. */
export type Layer = AsyncGenerator<Change> | Generator<Change>;

/** The player's stage, and its card in the place of a slide. */
export const STAGE_GROUND: Colour = [33, 131, 127];
const CARD: Colour = [46, 134, 125];

/** The matrices that browsers tell from that of standard definition. */
const MATRICES: Partial<Record<string, string>> = { bt709: 'bt709', bt2020nc: 'bt2020' };

/** A picture that states none is taken for what is usual at its size. */
function matrixOf({ colours: { matrix }, height }: PictureTrack): string {
  if (!matrix) return height >= 720 ? 'bt709' : 'bt601';
  return MATRICES[matrix] ?? 'bt601';
}

export async function* videoLayer(picture: PictureTrack, box: Box, workspace: Workspace): AsyncGenerator<Change> {
  const colours = `in_color_matrix=${matrixOf(picture)}:out_color_matrix=bt709:out_range=tv`;
  const filters = [`scale=${box.width}:${box.height}:${colours}`, 'format=yuv420p'];
  const changeOf = ({ time, bytes }: Chunk): Change => ({ time, paint: (canvas) => canvas.place(box, bytes) });
  let isFirst = true;
  for await (const frame of Decoder.ofPicture(picture, workspace, { filters, threads: 2 }).from(0)) {
    yield changeOf(isFirst ? { ...frame, time: 0 } : frame);
    isFirst = false;
  }
}

/** Before the first slide, and in the place of one that is lacking, an empty card fills `cardBox`. */
export function* deckLayer(deck: Deck, area: Box, cardBox: Box): Generator<Change> {
  const opening: Deck = deck[0]?.start === 0 ? [] : [{ start: 0 }];
  for (const { start, drawing } of [...opening, ...deck]) {
    const paint = async (canvas: Canvas): Promise<void> => {
      canvas.fill(area, STAGE_GROUND);
      if (drawing) canvas.place(centred(drawing, area), await readFile(drawing.path));
      else canvas.fill(cardBox, CARD);
    };
    yield { time: start, paint };
  }
}
