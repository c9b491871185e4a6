import { formatTime } from '../../format/timecode.js';
import { wording } from '../wording.js';
import { courseMark, lectureMark, setMark, type CardStop } from './marks.js';
import { nextSteps } from './next-steps.js';
import { progressOf } from './progress.js';

const MAX_OFFERS = 3;

const all = (selector: string): HTMLElement[] => [...document.querySelectorAll<HTMLElement>(selector)];

const offerText = ({ progress }: CardStop): string =>
  progress ? wording.say('continueAt', formatTime(progress.position)) : wording.say('upNext');

function offerCard(stop: CardStop): HTMLElement {
  const card = stop.card.cloneNode(true) as HTMLElement;
  setMark(card, { text: offerText(stop), share: stop.progress?.share ?? 0 });
  // Of the facts, the course alone tells the viewer what this was.
  const course = all('#courses .card').find(({ dataset }) => dataset.page === stop.course);
  const [first, ...others] = card.querySelectorAll('.facts');
  for (const facts of others) facts.remove();
  if (course) first?.replaceChildren(course.querySelector('h3')!.textContent);
  return card;
}

function showOnHomePage(section: HTMLElement, stops: CardStop[]): void {
  const offers = nextSteps(stops).slice(0, MAX_OFFERS).map(offerCard);
  section.querySelector('ul')!.replaceChildren(...offers);
  section.hidden = !offers.length;
  for (const card of all('#courses .card')) {
    setMark(card, courseMark(stops.filter(({ course }) => course === card.dataset.page)));
  }
}

function showOnCoursePage(button: HTMLAnchorElement, stops: CardStop[]): void {
  const [next] = nextSteps(stops);
  button.href = (next ?? stops[0]!).card.querySelector('a')!.href;
  button.textContent = next
    ? `${wording.say('continue')} · ${wording.say('lectureOf', next.number, stops.length)}`
    : wording.say('startCourse');
  setMark(document.querySelector('#overview')!, courseMark(stops));
}

/** Marks the page's cards with what has been watched, and offers to go on where the page has a place for that. */
export function showWhereIWas(): void {
  const cards = all(':is(#lectures, #course) .card');
  const progress = progressOf(cards);
  const stops = cards.map((card) => {
    const { course, number } = card.dataset;
    return { card, course, number: Number(number ?? 0), progress: progress.get(card) };
  });
  for (const stop of stops) setMark(stop.card, lectureMark(stop));

  const section = document.querySelector<HTMLElement>('#continue');
  if (section) showOnHomePage(section, stops);
  const button = document.querySelector<HTMLAnchorElement>('#start');
  if (button) showOnCoursePage(button, stops);
}
