import { termsOf, type Passage } from '../../format/site-search.js';
import { formatTime } from '../../format/timecode.js';
import type { Hit } from './hit.js';
import { momentsOf, type Moment } from './moments.js';

const MOMENTS_AT_FIRST = 3;
/** Characters of a long text that are shown before its first marked word, and in all. */
const LEAD = 60;
const MAX_LENGTH = 220;

const KIND_LABELS: Partial<Record<Passage[1], string>> = { about: 'About', chapter: 'Chapter', slide: 'Slide' };

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** The stretches of consecutive words of the query. A word such as "the" is marked only beside one that matters. */
function stretchesToMark(text: string, { matcher, required }: Hit): { start: number; end: number }[] {
  const stretches: { start: number; end: number; matters: boolean }[] = [];
  let goesOn = false;
  for (const { term, start, end } of termsOf(text)) {
    const word = matcher(term);
    if (word >= 0) {
      if (!goesOn) stretches.push({ start, end, matters: false });
      const stretch = stretches.at(-1)!;
      stretch.end = end;
      stretch.matters ||= required[word]!;
    }
    goesOn = word >= 0;
  }
  return stretches.filter(({ matters }) => matters);
}

function withMarks(text: string, hit: Hit): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let done = 0;
  for (const { start, end } of stretchesToMark(text, hit)) {
    nodes.push(text.slice(done, start), element('mark', {}, text.slice(start, end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

/** Of a long text, the whole words around the first that matters. */
function excerpt(text: string, { matcher, required }: Hit): string {
  if (text.length <= MAX_LENGTH) return text;
  const terms = termsOf(text);
  const first = terms.find(({ term }) => required[matcher(term)])!;
  const from = first.start > LEAD ? terms.find(({ start }) => start >= first.start - LEAD)!.start : 0;
  const to = terms.find(({ end }) => end >= from + MAX_LENGTH)?.end ?? text.length;
  return `${from ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

function momentRow({ time, kind, text }: Moment, hit: Hit, page: string): HTMLElement {
  const label = KIND_LABELS[kind];
  const words = element('span', { dir: 'auto' }, ...withMarks(excerpt(text, hit), hit));
  const link = element(
    'a',
    { href: `${page}#t=${time}` },
    element('span', { className: 'moment' }, formatTime(time)),
    ' ',
    element('span', {}, ...(label ? [element('span', { className: 'kind' }, label), ' '] : []), words),
  );
  return element('li', {}, link);
}

/** A found lecture, with the title and the facts from its card, and its moments. */
export function hitView(hit: Hit, card: HTMLElement): HTMLElement {
  const heading = card.querySelector('h3')!.cloneNode(true) as HTMLElement;
  const link = heading.querySelector('a')!;
  link.replaceChildren(...withMarks(link.textContent, hit));
  const facts = element('p', { className: 'facts' });
  for (const fact of card.querySelectorAll('.facts > span')) facts.append(fact.cloneNode(true), ' ');
  const list = element('ol', {});
  const show = (moments: Moment[]): void =>
    list.replaceChildren(...moments.map((moment) => momentRow(moment, hit, link.href)));
  const best = momentsOf(hit.passages, hit);
  show(best.slice(0, MOMENTS_AT_FIRST));
  const view = element('li', { className: 'hit' }, heading, facts, list);
  if (!hit.allPassages && best.length <= MOMENTS_AT_FIRST) return view;

  const button = element('button', { type: 'button' }, 'Every moment in this lecture');
  const showAll = async (): Promise<void> => {
    const passages = (await hit.allPassages?.()) ?? hit.passages;
    show(momentsOf(passages, hit).sort((a, b) => a.time - b.time));
    button.remove();
    list.querySelector('a')?.focus();
  };
  button.addEventListener('click', () => {
    showAll().catch(() => (button.textContent = 'That could not be loaded. Try again'));
  });
  view.append(button);
  return view;
}
