// What the launch page of a SCORM package runs. `cli/scorm/launch-page.ts` has its markup.
import { systemClock as clock } from '../../common/clock.js';
import { listen } from '../../common/scope.js';
import { beginningAt, completeAtOf } from './address.js';
import { findApi, type ScormApi } from './find-api.js';
import { Lms } from './lms.js';
import { faultText, progressText } from './notices.js';
import { PlayerFollower } from './player-follower.js';
import { Sitting } from './sitting.js';

const frame = document.querySelector('iframe')!;
const skipped = document.querySelector('button')!;

function show(id: string, text: string): void {
  const element = document.getElementById(id)!;
  // A screen reader would read an alert again.
  if (element.textContent !== text) element.textContent = text;
}

function playRecorded(page: URL, api: ScormApi): void {
  const sitting = new Sitting({ lms: new Lms(api), clock, completeAt: completeAtOf(page), onChange: render });
  // The page may have been redirected to any origin, and our messages hold nothing private.
  const post = (message: string): void => frame.contentWindow?.postMessage(message, '*');
  const follower = new PlayerFollower({ sitting, clock, post, onChange: render });

  function render(): void {
    const { standing } = sitting;
    show('progress', progressText(standing));
    show('fault', faultText(standing, follower.isOverdue));
    skipped.hidden = standing.skippedAt === undefined;
  }

  addEventListener('message', ({ source, data }) => {
    if (source === frame.contentWindow) follower.receive(data);
  });
  listen(skipped, 'click', () => {
    follower.seek(sitting.standing.skippedAt ?? sitting.position);
    frame.focus();
  });
  // A phone may end a hidden tab without another event.
  listen(document, 'visibilitychange', () => sitting.save());
  listen(window, 'pagehide', () => sitting.finish());
  addEventListener('pageshow', ({ persisted }) => {
    // Back from the browser's page cache, the sitting is over and a new one must begin.
    if (persisted) location.reload();
  });
  frame.src = beginningAt(page, sitting.position).href;
  render();
}

const { page, diskPage } = frame.dataset;
const api = findApi(window);
if (api) playRecorded(new URL(page!, document.baseURI), api);
else frame.src = location.protocol === 'file:' && diskPage ? diskPage : page!;
