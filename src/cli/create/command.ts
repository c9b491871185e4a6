import type { Warning } from '../../format/model.js';
import { isWebUrl, readArguments, UsageError } from '../arguments.js';
import { statusAfter, watchInterrupts } from '../interrupts.js';
import { progressMeter } from '../media/progress.js';
import { printable, problemLine } from '../messages.js';
import { createLecture } from './create-lecture.js';
import { reportOf } from './report.js';

const HELP = `Usage: metacast-player create VIDEO [OPTIONS]

Finds the slides and the silences in a recording, and writes NAME.xml and NAME-slides/ beside it.
It overwrites nothing, and leaves the recording as it is. Needs ffmpeg, and Poppler's tools for a PDF.

  --slides FILE     the slides, for sharp images, their text and the chapters: a PDF, or
                    with LibreOffice installed a PowerPoint or Impress file
  --screen VIDEO    the screen recording, when VIDEO is the camera's; both begin at the same moment
  --captions FILE   WebVTT, SRT, SBV or Whisper's timed lines; give it once for each language
  --chapters FILE   lines such as "12:30 Title", in place of the chapters that are found
  --title TEXT      by default the slides' title, or else the video's name
  --speaker TEXT    by default the slides' author
  --corners POINTS  the corners of a filmed screen, for when it is not found: x,y in pixels from
                    the top left, such as "310,45 980,110 990,520 300,580"
  -h, --help        show this help

Exits with 0 when the document is written, 1 when it is not, 2 on wrong use.`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(
    args,
    {
      slides: { type: 'string' },
      screen: { type: 'string' },
      captions: { type: 'string', multiple: true },
      chapters: { type: 'string' },
      title: { type: 'string' },
      speaker: { type: 'string' },
      corners: { type: 'string' },
    },
    HELP,
  );
  const [video] = positionals;
  const { slides, screen, captions = [], chapters, title, speaker, corners } = values;
  if (!video || positionals.length > 1) throw new UsageError('Give one video.', HELP);
  if ([video, slides, screen, chapters, ...captions].some((place) => place && isWebUrl(place))) {
    throw new UsageError('A lecture is made only from files on disk: download them first.', HELP);
  }

  const signal = watchInterrupts();
  const meter = progressMeter();
  const warn = (warning: Warning): void => {
    meter.end();
    console.error(problemLine(video, 'warning', warning));
  };

  try {
    const created = await createLecture({
      video,
      slides,
      screen,
      captions,
      chapters,
      title,
      speaker,
      corners,
      signal,
      warn,
      onProgress: meter.show,
    }).finally(meter.end);
    for (const line of reportOf(created)) console.log(printable(line));
    return 0;
  } catch (error) {
    if (!signal.aborted) throw error;
    console.error('Interrupted; nothing was written.');
    return statusAfter(signal);
  }
}
