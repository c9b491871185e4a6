import { computed, effect, untracked } from '@preact/signals-core';
import { reactive, Trigger } from '../common/reactive.js';
import { ignoreAbort, listen } from '../common/scope.js';
import { fileUrl, safeUrl } from '../format/addresses.js';
import {
  cueFromVtt,
  editCues,
  MAX_CAPTION_BYTES,
  readCaptions,
  transcriptOf,
  withSpeakerNames,
  type Cue,
} from '../format/captions/index.js';
import { withRevision } from '../format/revision.js';
import { fetchBytes } from './network/fetch-bytes.js';
import type { Recovery } from './network/retry.js';
import { credentialsOf, type Page } from './page.js';
import type { Platform } from './platform.js';
import { isActive, type State } from './state.js';
import type { VideoSurface } from './video-surface.js';
import type { WarningLog } from './warning-log.js';

export interface CaptionTrack {
  /** The same on each visit, and different for each track. Viewers have these stored. */
  id: string;
  label: string;
  language: string;
  /** Whether the page wants it on from the start. */
  default?: boolean;
  /** A file, on the source clock. */
  url?: string;
  /** Or a track inside the stream, on the video's clock. */
  inStream?: TextTrack;
}

export type CaptionStatus = 'loading' | 'ready' | 'retrying' | 'failed';

interface CaptionFile {
  status: CaptionStatus;
  cues: Cue[];
}

interface Parts {
  state: Readonly<State>;
  page: Page;
  platform: Platform;
  surface: VideoSurface;
  warnings: WarningLog;
  recovery: Recovery;
}

const NO_CUES: Cue[] = [];

const isSpoken = ({ kind }: { kind: string }): boolean => kind === 'captions' || kind === 'subtitles';

/** The caption tracks of the page, the document and the stream, and the cues of one of them on the edited clock. */
export class Captions {
  /** The views say here which track they show. No other is fetched. */
  readonly wanted = reactive({ track: undefined as CaptionTrack | undefined });

  readonly #parts: Parts;
  readonly #streamTracksChanged = new Trigger();
  readonly #streamCuesAdded = new Trigger();
  readonly #fileChanged = new Trigger();
  readonly #files = new Map<string, CaptionFile>();

  readonly #tracks = computed(() =>
    this.#parts.state.cast ? withIds([...this.#listFiles(), ...this.#listStream()]) : [],
  );
  readonly #fileCues = computed(() => this.#file?.cues ?? NO_CUES);
  readonly #edited = computed(() => {
    const { programme } = this.#parts.state;
    const { track } = this.wanted;
    if (!programme || !track) return NO_CUES;
    if (!track.inStream) return editCues(this.#fileCues.value, programme.timeline);
    this.#streamCuesAdded.track();
    const cues = [...(track.inStream.cues ?? [])] as VTTCue[];
    const { videoOrigin: origin } = this.#parts.state;
    const read = cues.map(({ startTime, endTime, text }) => cueFromVtt(startTime - origin, endTime - origin, text));
    return editCues(read, programme.videoTimeline);
  });
  readonly #cues = computed(() => withSpeakerNames(this.#edited.value));
  readonly #transcript = computed(() => withSpeakerNames(transcriptOf(this.#edited.value)));

  constructor(parts: Parts) {
    this.#parts = parts;
    const { state, surface } = parts;
    const fileToFetch = computed(() => (isActive(state.load) ? this.wanted.track?.url : undefined));

    let filesAreOf: unknown;
    effect(() => {
      // An editor gives a new document with each change, and its captions would blink.
      if (filesAreOf !== state.cast && !state.cutsMayChange) this.#files.clear();
      filesAreOf = state.cast;
      const url = fileToFetch.value;
      const download = new AbortController();
      if (url && this.#files.get(url)?.status !== 'ready')
        untracked(() => this.#fetch(url, download.signal)).catch(ignoreAbort);
      return () => download.abort();
    });
    effect(() => this.#followStream(surface.video));
    effect(() => this.#enableWantedTrack());
  }

  get tracks(): CaptionTrack[] {
    return this.#tracks.value;
  }

  /** Of the wanted track, if there is one. */
  get status(): CaptionStatus | undefined {
    const { track } = this.wanted;
    if (!track) return undefined;
    return track.inStream ? 'ready' : (this.#file?.status ?? 'loading');
  }

  /** The wanted track's cues as they are shown, as far as they have come. */
  get cues(): Cue[] {
    return this.#cues.value;
  }

  /** The same for reading and searching, without the repeats of rolling captions. */
  get transcript(): Cue[] {
    return this.#transcript.value;
  }

  /** A text track has no event for cues that are added, so the source says it. */
  noteStreamCues(): void {
    this.#streamCuesAdded.fire();
  }

  get #file(): CaptionFile | undefined {
    this.#fileChanged.track();
    const url = this.wanted.track?.url;
    return url === undefined ? undefined : this.#files.get(url);
  }

  #listFiles(): Omit<CaptionTrack, 'id'>[] {
    const { page, state } = this.#parts;
    const ofTheDocument = (state.cast?.captions ?? []).map(({ path, label = '', language = '' }) => ({
      label,
      language,
      url: fileUrl(path, state.base),
    }));
    const all = [...trackFiles(page, isSpoken), ...ofTheDocument];
    return all.filter(({ url }, index) => url && all.findIndex((other) => other.url === url) === index);
  }

  #listStream(): Omit<CaptionTrack, 'id'>[] {
    this.#streamTracksChanged.track();
    return [...this.#parts.surface.video.textTracks]
      .filter(isSpoken)
      .map((inStream) => ({ label: inStream.label, language: inStream.language, inStream }));
  }

  #followStream({ textTracks }: HTMLVideoElement): () => void {
    const following = new AbortController();
    listen(textTracks, 'addtrack removetrack', () => this.#streamTracksChanged.fire(), following.signal);
    return () => following.abort();
  }

  /** A stream downloads the track that is not disabled. The browser must not draw it: that would show cut cues too. */
  #enableWantedTrack(): void {
    for (const { inStream } of this.tracks) {
      const mode = inStream === this.wanted.track?.inStream ? 'hidden' : 'disabled';
      if (inStream && inStream.mode !== mode) inStream.mode = mode;
    }
  }

  async #fetch(url: string, signal: AbortSignal): Promise<void> {
    const { page, platform, warnings, recovery } = this.#parts;
    const language = this.wanted.track?.language;
    const report = (status: CaptionStatus, cues = NO_CUES): void => {
      this.#files.set(url, { status, cues });
      this.#fileChanged.fire();
    };
    const address = withRevision(url, this.#parts.state.cast?.revision);
    const attempt = (): Promise<Cue[]> => fetchCues(address, { language, page, platform, warnings, signal });
    const onFailure = ({ message }: Error, retrying: boolean): void => {
      warnings.add('captions-failed', `No captions from ${url}: ${message}`);
      report(retrying ? 'retrying' : 'failed');
    };
    report('loading');
    report('ready', await recovery.keepTrying(attempt, onFailure, signal));
  }
}

/** The page's `<track>` children of some kind that name a file. */
export const trackFiles = (page: Page, isOfKind: (track: HTMLTrackElement) => boolean): Omit<CaptionTrack, 'id'>[] =>
  page
    .tracks()
    .filter((track) => isOfKind(track) && track.src)
    .map(({ label, srclang, src, default: isDefault }) => ({
      label,
      language: srclang,
      default: isDefault,
      url: src.startsWith('data:') ? src : safeUrl(src, document.baseURI),
    }))
    .filter(({ url }) => url);

interface CueRequest {
  language: string | undefined;
  page: Page;
  platform: Platform;
  warnings: WarningLog;
  signal: AbortSignal;
}

/** A file's cues, on the source clock. It rejects if there are none. */
export async function fetchCues(
  url: string,
  { language, page, platform, warnings, signal }: CueRequest,
): Promise<Cue[]> {
  const { bytes } = await fetchBytes(url, {
    credentials: credentialsOf(page),
    limit: MAX_CAPTION_BYTES,
    platform,
    signal,
  });
  const read = readCaptions(bytes, language);
  if (!read.cues.length) throw new Error(read.warnings.at(-1)?.message);
  for (const { code, message } of read.warnings) warnings.add(code, `${url}: ${message}`);
  return read.cues;
}

/** A track is known by its language and label. Of several that share them, all but the first get a number. */
export function withIds(tracks: Omit<CaptionTrack, 'id'>[]): CaptionTrack[] {
  const counts = new Map<string, number>();
  return tracks.map((track) => {
    const name = `${track.language} ${track.label}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { ...track, id: count === 1 ? name : `${name} #${count}` };
  });
}
