import { fileUrl, safeUrl } from '../format/addresses.js';
import { cueText, editCues, parseCues, type Cue } from '../format/captions/index.js';
import { decodeText } from '../format/read/decode.js';
import type { Timeline } from '../format/timeline/timeline.js';
import type { Bus } from './bus.js';
import type { Lecture } from './lecture.js';
import { memo } from './memo.js';
import type { Picture } from './video-surface.js';
import { listen, nested } from './scope.js';

export interface CaptionTrack {
  label: string;
  language: string;
  /** A file, on the source clock; or a track inside the stream, on the video's clock. */
  from: string | TextTrack;
  /** Whether the page wants it on from the start. */
  default?: boolean;
}

const NONE: Cue[] = [];

/** The caption tracks of the page, the document and the stream, and the cues of the chosen one on the edited clock. */
export class Captions {
  tracks: CaptionTrack[] = [];

  readonly #lecture: Lecture;
  readonly #bus: Bus;
  readonly #files = new Map<string, Cue[]>();
  #listing?: AbortController;

  readonly #edit = memo((cues: Cue[], timeline: Timeline) => editCues(cues, timeline));
  readonly #readStream = memo((track: TextTrack, length: number): Cue[] =>
    Array.from({ length }, (_, index) => {
      const { startTime, endTime, text } = track.cues![index] as VTTCue;
      return { start: startTime, end: endTime, text: cueText(text) };
    }),
  );

  constructor(lecture: Lecture, bus: Bus) {
    this.#lecture = lecture;
    this.#bus = bus;
  }

  /** Lists the tracks, and keeps the list up to date as a stream brings its own. */
  collect(elements: HTMLTrackElement[], { video }: Picture, signal: AbortSignal): void {
    const { cast, base } = this.#lecture;
    const spoken = ({ kind }: { kind: string }): boolean => /^(captions|subtitles)$/.test(kind);
    const files = [
      ...elements.filter(spoken).map((track) => ({
        label: track.label,
        language: track.srclang,
        from: track.src.startsWith('data:') ? track.src : track.src && safeUrl(track.src, document.baseURI),
        default: track.default,
      })),
      ...(cast?.captions ?? []).map(({ path, label = '', language = '' }) => ({
        label,
        language,
        from: fileUrl(path, base),
      })),
    ].filter(
      (track, index, all) => track.from && all.findIndex(({ from }) => from === track.from) === index,
    ) as CaptionTrack[];

    const list = (): void => {
      const own = [...video.textTracks]
        .filter(spoken)
        .map((from) => ({ label: from.label, language: from.language, from }));
      this.tracks = [...files, ...own];
      this.#bus.change();
    };
    this.#listing?.abort();
    ({ signal } = this.#listing = nested(signal));
    this.#files.clear();
    listen(video.textTracks, 'addtrack removetrack', list, signal);
    listen(video.textTracks, 'cuesadded', () => this.#bus.change(), signal);
    list();
  }

  /** The track's cues, as far as they have come. Asking starts the download, and ends that of a stream's other tracks. */
  cues(track?: CaptionTrack): Cue[] {
    const { programme } = this.#lecture;
    for (const { from } of this.tracks) {
      // The browser must not draw them: that would be on one picture only, and cut ones too.
      const mode = from === track?.from ? 'hidden' : 'disabled';
      if (typeof from !== 'string' && from.mode !== mode) from.mode = mode;
    }
    if (!track || !programme) return NONE;
    const { from } = track;
    if (typeof from !== 'string')
      return this.#edit(this.#readStream(from, from.cues?.length ?? 0), programme.videoTimeline);
    if (!this.#files.has(from)) void this.#fetch(from);
    return this.#edit(this.#files.get(from)!, programme.timeline);
  }

  async #fetch(url: string): Promise<void> {
    const signal = this.#listing?.signal;
    this.#files.set(url, NONE);
    try {
      const response = await fetch(url, { signal, credentials: this.#lecture.credentials });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      const cues = parseCues(decodeText(new Uint8Array(await response.arrayBuffer())));
      if (!cues.length) throw new Error('it has no cues');
      this.#files.set(url, cues);
      this.#bus.change();
    } catch (cause) {
      if (!signal?.aborted)
        this.#lecture.warn('captions-failed', `No captions from ${url}: ${(cause as Error).message}.`);
    }
  }
}
