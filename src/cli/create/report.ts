import { formatTime } from '../../format/timecode.js';
import { count } from '../messages.js';
import type { Created } from './create-lecture.js';
import type { Proposal } from './edit.js';
import type { Showing } from './showings.js';

const MAX_LISTED = 12;
/** Decibels below the speech from which no voice can hide in a silence. */
const SURE_DEPTH = 25;
/** Deeper than this, there is no signal to measure. */
const MAX_DEPTH = 60;

const CORNERS = '  If the camera sees the screen elsewhere, give "create" its corners with --corners.';

function list(entries: string[]): string {
  const more = entries.length - MAX_LISTED;
  return entries.slice(0, MAX_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

const timesOf = (showings: Showing[]): string => list(showings.map(({ time }) => formatTime(time)));

type Found = Pick<Created, 'showings' | 'camera' | 'deck' | 'places'>;

function cameraLines({ showings, camera }: Found): string[] {
  if (!showings.length) {
    if (camera?.sees === 'screen')
      return [`No slides were found in the recording: nothing changes as slides do within ${camera.corners}.`, CORNERS];
    const line = "No slides were found in the recording: it looks like a camera's, or has no picture.";
    return camera ? [line, CORNERS] : [line];
  }
  if (!camera) return [];
  if (camera.sees === 'room')
    return [
      `The picture shows the room for ${Math.round(100 * camera.share)} % of the time, and the last slide stays meanwhile.`,
    ];
  const line = `Straightened a filmed screen, with its corners at ${camera.corners}.`;
  return camera.source === 'outline' ? [line, '  Only its outline was seen, so look at the slides.', CORNERS] : [line];
}

/** What was found of the slides, and how sure it is. */
export function slideLines(found: Found): string[] {
  const { showings, deck, places } = found;
  const matched = showings.filter((showing) => showing.page !== undefined);
  const frames = showings.filter(({ frame }) => frame);
  const lines = cameraLines(found);
  if (matched.length) {
    const pages = new Set(matched.map(({ page }) => page)).size;
    const unsure = matched.filter(({ isSure }) => !isSure);
    lines.push(
      `Matched ${count(matched.length, 'showing')} to ${pages} of the PDF's ${count(deck!.pages.length, 'page')}: ${matched.length - unsure.length} sure.`,
    );
    if (unsure.length) lines.push(`  Less sure, as only a part of the page was seen: ${timesOf(unsure)}.`);
    if (frames.length)
      lines.push(
        `  ${found.camera?.sees === 'screen' ? 'Not surely a page' : 'Not in the PDF'}, and taken from the recording: ${timesOf(frames)}.`,
      );
    return lines;
  }
  if (frames.length) {
    const images = count(new Set(frames.map(({ frame }) => frame)).size, 'image');
    lines.push(`Took ${images} from the recording, for ${count(frames.length, 'showing')}.`);
    lines.push(
      deck
        ? '  None is a page of the PDF. Is it the right one?'
        : '  With --slides PDF they would be sharp, searchable and titled.',
    );
  }
  if (deck)
    lines.push(`The PDF's ${count(deck.pages.length, 'page')} can be placed with "edit", from ${places.slides}.`);
  return lines;
}

const PLACES = { start: 'at the start', break: 'in a break', end: 'at the end' };

function proposalLine({ where, from, to, depth, isCut }: Proposal): string {
  const span = `${formatTime(from)} to ${formatTime(to)}`;
  if (!isCut) return `Kept ${span}: it is silent, but the screen is in use.`;
  const level = depth > MAX_DEPTH ? 'no sound at all' : `${Math.round(depth)} dB below the speech`;
  return `Cut ${span}, silence ${PLACES[where]}: ${depth >= SURE_DEPTH ? 'sure' : 'less sure, so listen to it'} (${level}).`;
}

function editLines({ edit, hasSound }: Created): string[] {
  if (!hasSound) return ['Cut nothing: the video has no sound.'];
  return edit.length ? edit.map(proposalLine) : ['Cut nothing: no long silence stands out from the speech.'];
}

function dateLine({ date: { creation, source } }: Created): string {
  const [day] = creation.split('T');
  return source === 'recording'
    ? `Dated it ${day}, as the recording says.`
    : `Dated it today, ${day}: the recording has no believable date.`;
}

/** What was done and how sure it is, line by line. */
export function reportOf(created: Created): string[] {
  const { places, cast, length, showings } = created;
  const chapters = cast.items.filter(({ hidden }) => !hidden).length;
  const facts = [formatTime(length), count(chapters, 'chapter'), count(showings.length, 'slide')];
  return [
    ...slideLines(created),
    ...editLines(created),
    ...cast.captions.map(({ path }) => `The captions are in ${path}.`),
    dateLine(created),
    `Wrote ${places.document} (${facts.join(', ')}). Look it over with "edit", then "export" it.`,
  ];
}
