// Shows progress on the cards that src/cli/site/card.ts writes.
import { wording } from '../wording.js';
import type { Stop } from './next-steps.js';

/** A card, and what is known of its lecture. */
export interface CardStop extends Stop {
  card: HTMLElement;
}

interface Mark {
  text: string;
  /** From 0 to 1. */
  share: number;
}

/** The text goes after the facts of `box`, and a bar on its picture. Without a mark, those of earlier are taken away. */
export function setMark(box: HTMLElement, mark?: Mark): void {
  for (const old of box.querySelectorAll('.progress, .seen')) old.remove();
  if (!mark) return;
  const { text, share } = mark;
  const label = Object.assign(document.createElement('p'), { className: 'progress', textContent: text });
  label.classList.toggle('done', share === 1);
  box.querySelector('h1, h3')!.parentElement!.append(label);
  if (!share) return;
  const bar = Object.assign(document.createElement('span'), { className: 'seen' });
  bar.style.setProperty('--share', `${share * 100}%`);
  box.querySelector('.picture')?.append(bar);
}

export function lectureMark({ progress }: Stop): Mark | undefined {
  if (!progress?.share) return;
  const { share, isWatched } = progress;
  if (isWatched) return { text: wording.say('watched'), share: 1 };
  const percent = Math.max(share, 0.01).toLocaleString(wording.language, { style: 'percent' });
  return { text: wording.say('watchedShare', percent), share };
}

export function courseMark(lectures: Stop[]): Mark | undefined {
  const watched = lectures.filter(({ progress }) => progress?.isWatched).length;
  if (!watched) return;
  return { text: wording.say('watchedOf', watched, lectures.length), share: watched / lectures.length };
}
