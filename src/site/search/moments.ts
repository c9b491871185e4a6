import { termsOf, type Passage } from '../../format/site-search.js';
import type { Hit } from './hit.js';

/** A place in a lecture that has words of the query. */
export interface Moment {
  time: number;
  kind: Passage[1];
  text: string;
  score: number;
}

/** Seconds within which the next caption goes on with the same thought. */
const MAX_GAP = 15;
/** Captions are joined until there are this many characters to read. */
const MIN_LENGTH = 110;
const KIND_BONUS: Record<Passage[1], number> = { title: 0, about: -0.6, chapter: 0.2, slide: 0.1, speech: 0 };
const PHRASE_BONUS = 0.5;
/** Of two runs with the same words, the one that begins with them is the better place to start playing. */
const FIRST_PASSAGE_SHARE = 0.1;
/** A required word counts 1. */
const OTHER_WORD = 0.25;

/** Each word of the query counts once, and more where it follows the word before it as in the query. */
function scoreOf(text: string, { matcher, required }: Hit): number {
  const found = termsOf(text).map(({ term }) => matcher(term));
  return required.reduce((score, isRequired, word) => {
    const weight = isRequired ? 1 : OTHER_WORD;
    const follows = word > 0 && found.some((each, at) => each === word && found[at - 1] === word - 1);
    return score + (found.includes(word) ? weight : 0) + (follows ? PHRASE_BONUS : 0);
  }, 0);
}

/** The passage at `first`, and the captions that go on from it: a sentence is often spread over several. */
function runFrom(passages: Passage[], first: number): Passage[] {
  const run = [passages[first]!];
  let length = run[0]![2].length;
  for (let at = first + 1; at < passages.length && (length < MIN_LENGTH || run.length < 2); at++) {
    const [time, kind, text] = passages[at]!;
    const [lastTime, lastKind] = run.at(-1)!;
    if (kind !== 'speech' || lastKind !== 'speech' || time < lastTime || time > lastTime + MAX_GAP) break;
    run.push(passages[at]!);
    length += text.length;
  }
  return run;
}

/** The moments in these passages, best first, and of equals the earliest. */
export function momentsOf(parts: Passage[][], hit: Hit): Moment[] {
  const candidates: (Moment & { run: Passage[] })[] = [];
  for (const passages of parts) {
    for (const [at, [time, kind, own]] of passages.entries()) {
      if (kind === 'title' || !termsOf(own).some(({ term }) => hit.required[hit.matcher(term)])) continue;
      const run = runFrom(passages, at);
      const text = run.map((passage) => passage[2]).join(' ');
      const score = scoreOf(text, hit) + FIRST_PASSAGE_SHARE * scoreOf(own, hit) + KIND_BONUS[kind];
      candidates.push({ time, kind, text, run, score });
    }
  }
  const shown = new Set<Passage>();
  return candidates
    .sort((a, b) => b.score - a.score || a.time - b.time)
    .filter(({ run }) => {
      if (run.some((passage) => shown.has(passage))) return false;
      for (const passage of run) shown.add(passage);
      return true;
    });
}
