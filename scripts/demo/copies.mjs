// What the two-picture example adds to the demo talk: a smaller copy of the camera's video, and a screen capture.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ffmpeg } from '../lib/ffmpeg.mjs';

const SCREEN_FPS = 10;
const H264 = ['-c:v', 'libx264', '-preset', 'slow', '-pix_fmt', 'yuv420p', '-bf', 0, '-movflags', '+faststart'];

/** `folder` has talk.mp4 and the slides already. */
export async function makeCopies({ scenes, duration }, folder, scratch) {
  await ffmpeg([
    ['-i', join(folder, 'talk.mp4'), '-vf', 'fps=12.5,scale=-2:180', ...H264, '-crf', 35, '-g', 50],
    ['-c:a', 'aac', '-ar', 16000, '-b:a', '12k', join(folder, 'talk-180p.mp4')],
  ]);

  const showings = scenes.map(({ slide, start }, index) => {
    const seconds = (scenes[index + 1]?.start ?? duration) - start;
    return `file '${join(folder, `images/${slide}.png`)}'\nduration ${seconds}\n`;
  });
  // The last file of such a list has no length.
  await writeFile(join(scratch, 'screen.txt'), [...showings, showings.at(-1)].join(''));
  const pointer = `overlay=x='W*(0.6+0.25*sin(t/2.3))':y='H*(0.55+0.2*sin(t/1.4))'`;
  const dot = "color=red:s=12x12,format=rgba,geq=r=230:g=40:b=40:a='255*lt(hypot(X-5.5,Y-5.5),5.5)'";
  await ffmpeg([
    ['-f', 'concat', '-safe', 0, '-i', join(scratch, 'screen.txt'), '-f', 'lavfi', '-i', dot, '-t', duration],
    ['-filter_complex', `[0]fps=${SCREEN_FPS},scale=800:-2[slides];[slides][1]${pointer}`],
    [...H264, '-crf', 31, '-force_key_frames', scenes.map(({ start }) => start).join(), join(folder, 'screen.mp4')],
  ]);
}
