import { termsOf, type Passage } from '../format/site-search.js';
import { formatTime } from '../format/timecode.js';
import type { Hit, Matcher } from './hit.js';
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

function withMarks(text: string, matcher: Matcher): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let done = 0;
  for (const { term, start, end } of termsOf(text)) {
    if (matcher(term) < 0 || end <= done) continue;
    nodes.push(text.slice(done, start), element('mark', {}, text.slice(Math.max(start, done), end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

/** Of a long text, the whole words around the first that the query was chiefly after. */
function excerpt(text: string, { matcher, weights }: Hit): string {
  if (text.length <= MAX_LENGTH) return text;
  const terms = termsOf(text);
  const first = terms.find(({ term }) => weights[matcher(term)] === 1)!;
  const from = first.start > LEAD ? terms.find(({ start }) => start >= first.start - LEAD)!.start : 0;
  const to = terms.find(({ end }) => end >= from + MAX_LENGTH)?.end ?? text.length;
  return `${from ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

function momentRow({ time, kind, text }: Moment, hit: Hit, page: string): HTMLElement {
  const label = KIND_LABELS[kind];
  const words = element('span', { dir: 'auto' }, ...withMarks(excerpt(text, hit), hit.matcher));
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
  link.replaceChildren(...withMarks(link.textContent, hit.matcher));
  const view = element('li', { className: 'hit' }, heading, card.querySelector('.facts')?.cloneNode(true) ?? '');
  if (!hit.passages.length) return view;

  const list = element('ol', {});
  const show = (moments: Moment[]): void =>
    list.replaceChildren(...moments.map((moment) => momentRow(moment, hit, link.href)));
  show(momentsOf(hit.passages, hit).slice(0, MOMENTS_AT_FIRST));

  const button = element('button', { type: 'button' }, 'Every moment in this lecture');
  const showAll = (passages: Passage[][]): void => {
    show(momentsOf(passages, hit).sort((a, b) => a.time - b.time));
    button.remove();
    (list.querySelector('a') ?? link).focus();
  };
  button.addEventListener('click', () => {
    hit.allPassages().then(showAll, () => (button.textContent = 'That could not be loaded. Try again'));
  });
  view.append(list, button);
  return view;
}
