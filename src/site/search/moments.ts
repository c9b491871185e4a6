import { goesOn, termsOf, type Passage } from '../../format/site-search.js';
import type { Sought } from './hit.js';
import { RunningText, startsOf } from './running-text.js';

/** A place in a lecture that has words of the query. */
export interface Moment {
  time: number;
  kind: Exclude<Passage[1], 'title' | 'year'>;
  text: string;
  score: number;
}

/** Seconds within which the next caption goes on with the same thought. */
const MAX_GAP = 15;
/** Captions are joined until there are this many characters to read. */
const MIN_LENGTH = 110;
const KIND_BONUS: Record<Moment['kind'], number> = { about: -0.6, chapter: 0.2, slide: 0.1, speech: 0 };
/** A moment that begins with the whole query comes before all others. */
const WHOLE_BONUS = 100;
const NEIGHBOUR_BONUS = 0.5;
/** Of two runs with the same words, the one that begins with them is the better place to start playing. */
const FIRST_PASSAGE_SHARE = 0.1;
/** A phrase or a required word counts 1. */
const OTHER_WORD = 0.25;

/** Each word and phrase of the query counts once, and a word more if it stands beside another. */
function scoreOf(text: string, { words, phrases }: Sought): number {
  const terms = termsOf(text);
  const found = terms.map(({ term }) => words.find((word) => word.finds(term)));
  const phraseCount = phrases.filter((phrase) => startsOf(phrase, terms).length).length;
  return words.reduce((score, word) => {
    if (!found.includes(word)) return score;
    const hasNeighbour = found.some((each, at) => each === word && found[at - 1] && found[at - 1] !== word);
    return score + (word.isRequired ? 1 : OTHER_WORD) + (hasNeighbour ? NEIGHBOUR_BONUS : 0);
  }, phraseCount);
}

/** The passages from `first` to `last`, and the captions that go on from them: a sentence is often spread over several. */
function runFrom(passages: Passage[], first: number, last: number): Passage[] {
  const run = passages.slice(first, last + 1);
  const isShort = (): boolean => run.length < 2 || run.reduce((sum, [, , text]) => sum + text.length, 0) < MIN_LENGTH;
  for (let at = last + 1; at < passages.length && isShort(); at++) {
    const [before, next] = [run.at(-1)!, passages[at]!];
    if (!goesOn(before, next) || next[0] > before[0] + MAX_GAP) break;
    run.push(next);
  }
  return run;
}

function candidatesIn(passages: Passage[], sought: Sought): (Moment & { run: Passage[] })[] {
  const running = new RunningText(passages);
  const wholes = sought.whole ? running.find(sought.whole) : [];
  const occurrences = [...wholes, ...sought.phrases.flatMap((phrase) => running.find(phrase))];
  const required = sought.words.filter(({ isRequired }) => isRequired);
  return passages.flatMap(([time, kind, own], at) => {
    if (kind === 'title' || kind === 'year') return [];
    const ends = occurrences.filter(({ first }) => first === at).map(({ last }) => last);
    if (!ends.length && !termsOf(own).some(({ term }) => required.some((word) => word.finds(term)))) return [];
    const run = runFrom(passages, at, Math.max(at, ...ends));
    const text = run.map((passage) => passage[2]).join(' ');
    const relevance = wholes.some(({ first }) => first === at)
      ? WHOLE_BONUS
      : scoreOf(text, sought) + FIRST_PASSAGE_SHARE * scoreOf(own, sought);
    return { time, kind, text, run, score: relevance + KIND_BONUS[kind] };
  });
}

/** The moments in these passages, best first, and of equals the earliest. */
export function momentsOf(parts: Passage[][], sought: Sought): Moment[] {
  // By their content, since two parts may have the same passage.
  const shown = new Set<string>();
  return parts
    .flatMap((passages) => candidatesIn(passages, sought))
    .sort((a, b) => b.score - a.score || a.time - b.time)
    .filter(({ run }) => {
      const keys = run.map((passage) => passage.join());
      if (keys.some((key) => shown.has(key))) return false;
      for (const key of keys) shown.add(key);
      return true;
    });
}
