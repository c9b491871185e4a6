import { termsOf } from '../../format/site-search.js';
import { formatTime } from '../../format/timecode.js';
import { wording } from '../wording.js';
import type { Hit, Sought } from './hit.js';
import { marksIn } from './marks.js';
import { momentsOf, type Moment } from './moments.js';

const MOMENTS_AT_FIRST = 3;
/** Characters of a long text that are shown before its longest marked stretch, and in all. */
const LEAD = 60;
const MAX_LENGTH = 220;

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

const copyOf = (original: Element): HTMLElement => original.cloneNode(true) as HTMLElement;

function withMarks(text: string, sought: Sought): (Node | string)[] {
  const nodes: (Node | string)[] = [];
  let done = 0;
  for (const { start, end } of marksIn(text, sought)) {
    nodes.push(text.slice(done, start), element('mark', {}, text.slice(start, end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

/** Of a long text, the whole words around its longest marked stretch. */
function excerpt(text: string, sought: Sought): string {
  if (text.length <= MAX_LENGTH) return text;
  const terms = termsOf(text);
  const [mark = { start: 0, end: 0 }] = marksIn(text, sought).sort((a, b) => b.end - b.start - (a.end - a.start));
  const from = mark.start > LEAD ? terms.find(({ start }) => start >= mark.start - LEAD)!.start : 0;
  const to = terms.find(({ end }) => end >= Math.max(from + MAX_LENGTH, mark.end))?.end ?? text.length;
  return `${from ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

/** `title` is the lecture's link, which has its address and its language. */
function momentRow({ time, kind, text }: Moment, sought: Sought, title: HTMLAnchorElement): HTMLElement {
  const label = kind === 'speech' ? [] : [element('span', { className: 'kind' }, wording.say(kind)), ' '];
  const { lang } = title.closest<HTMLElement>('[lang]') ?? { lang: '' };
  const words = element('bdi', lang ? { lang } : {}, ...withMarks(excerpt(text, sought), sought));
  const link = element(
    'a',
    { href: `${title.href}#t=${time}` },
    element('span', { className: 'moment' }, formatTime(time)),
    ' ',
    element('span', {}, ...label, words),
  );
  return element('li', {}, link);
}

/** A found lecture, with the picture, the title and the facts from its card, and its moments. */
export class HitView {
  readonly element: HTMLElement;
  readonly #hit: Hit;
  readonly #title: HTMLAnchorElement;
  readonly #moments = element('ol', {});
  readonly #button = element('button', { type: 'button' }, wording.say('everyMoment'));
  #showsEveryMoment = false;

  constructor(hit: Hit, card: HTMLElement) {
    const heading = copyOf(card.querySelector('h3')!);
    this.#hit = hit;
    this.#title = heading.querySelector('a')!;
    this.#title.replaceChildren(...withMarks(this.#title.textContent, hit.sought));
    const facts = element('p', { className: 'facts' });
    for (const fact of card.querySelectorAll('.facts > span')) facts.append(copyOf(fact), ' ');
    const picture = copyOf(card.querySelector('.picture')!);
    // The title is the link for a keyboard and a screen reader.
    const pictureLink = element('a', { className: 'hit-picture', href: this.#title.href, tabIndex: -1 }, picture);
    pictureLink.setAttribute('aria-hidden', 'true');
    const about = element('div', { className: 'hit-about' }, heading, facts);
    const moments = element('div', { className: 'hit-moments' }, this.#moments);
    this.element = element('li', { className: 'hit' }, pictureLink, about, moments);

    const best = momentsOf(hit.passages, hit.sought);
    this.#show(best.slice(0, MOMENTS_AT_FIRST));
    if (hit.allPassages || best.length > MOMENTS_AT_FIRST) moments.append(this.#button);
    this.#button.addEventListener('click', () => void this.#onButton());
  }

  get path(): string {
    return this.#hit.path;
  }

  get showsEveryMoment(): boolean {
    return this.#showsEveryMoment;
  }

  /** A failure is shown on the button, which then tries again. */
  async showEveryMoment(): Promise<void> {
    try {
      const passages = (await this.#hit.allPassages?.()) ?? this.#hit.passages;
      this.#show(momentsOf(passages, this.#hit.sought).sort((a, b) => a.time - b.time));
      this.#showsEveryMoment = true;
      this.#button.remove();
    } catch (error) {
      console.warn(error);
      this.#button.textContent = wording.say('loadFailed');
    }
  }

  async #onButton(): Promise<void> {
    await this.showEveryMoment();
    if (this.#showsEveryMoment) this.#moments.querySelector('a')?.focus();
  }

  #show(moments: Moment[]): void {
    this.#moments.replaceChildren(...moments.map((moment) => momentRow(moment, this.#hit.sought, this.#title)));
  }
}
