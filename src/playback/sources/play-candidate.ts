import type { Candidate } from '../../format/candidates.js';
import { planProgramme } from '../../format/timeline/programme.js';
import { Timeline, type EditedTime, type SourceTime } from '../../format/timeline/timeline.js';
import type { DocumentKeeper } from '../document-keeper.js';
import type { Recovery } from '../network/retry.js';
import { credentialsOf, type Page } from '../page.js';
import type { Platform } from '../platform.js';
import type { LoadFields } from '../state.js';
import { runSource, type OpenSource, type SourceObserver } from './run-source.js';
import type { Failure, SourceRequest, StreamChoices } from './source.js';

export interface Playing {
  state: Readonly<LoadFields>;
  page: Page;
  platform: Platform;
  recovery: Recovery;
  documents: DocumentKeeper;
  /** Called before each attaching, for the video to attach to. */
  prepare(): HTMLVideoElement;
  position(): EditedTime;
  choices?: StreamChoices;
  signal: AbortSignal;
}

const UNCUT = new Timeline([{ from: 0 as SourceTime, to: Infinity as SourceTime }]);

/** An address under which the browser reads the file anew. Only its fragment differs, which no server sees. */
const freshAddress = (url: string): string => `${url}${url.includes('#') ? '&' : '#'}anew=${Date.now()}`;

/** A browser opens six connections to an HTTP/1.1 server. Two pictures leave one of them free, whichever of them hangs. */
function shareOfConnections({ screenCapture }: Candidate, candidates: Candidate[]): number {
  if (candidates.every((other) => other.screenCapture === screenCapture)) return Infinity;
  return screenCapture ? 2 : 3;
}

/** Plays one candidate by whichever kind of source can, and resolves when the last of them has failed. */
export async function playCandidate(
  candidate: Candidate,
  playing: Playing,
  observer: SourceObserver,
): Promise<Failure> {
  const { state, page, platform, recovery, documents, choices, signal } = playing;
  const picture = candidate.screenCapture ? 'screen' : 'camera';

  const attach = async (streaming: SourceRequest['streaming'], url = candidate.url): Promise<Failure> => {
    signal.throwIfAborted();
    const cast = state.cast!;
    // Until its length is known, an edited video is one endless segment, and any other is cut as the document says.
    const { videoTimeline } = planProgramme(cast, { edited: candidate.edited, type: 'video' });
    const request = {
      url,
      video: playing.prepare(),
      timeline: state.cutsMayChange ? UNCUT : videoTimeline,
      start: videoTimeline.toSource(playing.position()),
      credentials: credentialsOf(page),
      streaming,
      lastItem: cast.items.at(-1)?.time ?? 0,
      checkpoints: {
        stated: candidate.checkpoints,
        saved: page.savedCheckpoints(picture),
        save: (text: string) => page.saveCheckpoints(picture, text),
      },
      choices,
      mostRequests: shareOfConnections(candidate, state.candidates),
      renewAddress: (scope: AbortSignal) => documents.renewVideo(candidate, scope),
      platform,
      recovery,
      signal,
    };
    const onLength = (open: OpenSource): void => {
      // hls.js begins where it was told to unless it sees a seek, and going to a file's very beginning takes none.
      const isOutdated =
        candidate.kind === 'stream' && request.start > 0 && !videoTimeline.toSource(playing.position());
      if (isOutdated && !request.video.currentTime) open.fail({ reason: 'its start has moved', remedy: 'reattach' });
      else observer.onLength(open);
    };
    const failure = await runSource(candidate, request, { ...observer, onLength });
    signal.throwIfAborted();
    return failure;
  };

  const streaming = page.keyword('streaming') === 'native' ? 'native' : 'auto';
  let failure = await attach(streaming);
  while (failure.remedy === 'reattach') failure = await attach(streaming);
  if (failure.remedy !== 'hand-over') return failure;
  return attach('native', platform.engine.keepsStaleFiles ? freshAddress(candidate.url) : candidate.url);
}
