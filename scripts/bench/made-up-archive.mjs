// The listings of an archive of 90-minute lectures, the same on every run. `prose.js` has too few words to stand for
// one: here they follow Zipf's law over a vocabulary of 60,000, and each lecture has subject words of its own. A
// transcript has about 14,000 words, of which 2,500 differ. Words in random order compress worse than real speech.

const VOCABULARY = 60_000;
const SECONDS = 5400;
const CUES = 1500;
const SUBJECT_WORDS = 120;
const SUBJECT_SHARE = 0.12;

const COMMONEST = `the and of to a you that is in it so we this i have are what be if on for can they but there with
  do one at not as about going or just like was now then here all when because which very see get would will these how
  know think right from an by some more out up two way time make really your has other want look its into where same`;
const BEGINNINGS = `con com pro pre re de dis in inter ex un sub tra st sp sh ch th br cl fl gr pl a e i o b c c d f g h
  j k l m m n p p r s s t v w`;
const MIDDLES =
  'a e i o u ar er or an en in on al el il at et it ac ec ic ol ul am em om ur ea ou ag ad id ap ep as is';
const ENDINGS = 't d n l r m p k ce ge ne te se st nt ct ng ck ry ty tion ment ly ing ed s es er al ic ous ive';

/** Park and Miller's generator, giving numbers from 0 to under 1. */
export function randomFrom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** From the commonest word to the rarest. Rarer words are longer. */
function makeVocabulary() {
  const random = randomFrom(7);
  const [commonest, beginnings, middles, endings] = [COMMONEST, BEGINNINGS, MIDDLES, ENDINGS].map((list) =>
    list.split(/\s+/),
  );
  const pick = (list) => list[Math.floor(random() * list.length)];
  const words = new Set(commonest);
  while (words.size < VOCABULARY) {
    const syllables = 1 + Math.floor((random() * Math.log10(words.size)) / 1.6);
    words.add(pick(beginnings) + Array.from({ length: syllables }, () => pick(middles)).join('') + pick(endings));
  }
  return [...words];
}

const WORDS = makeVocabulary();

/** A rank below `size`, by the inverse of Zipf and Mandelbrot's distribution. */
function zipfRank(share, size) {
  const [shift, power] = [4, -0.3];
  const [first, last] = [shift ** power, (size + shift) ** power];
  return Math.floor((first + share * (last - first)) ** (1 / power) - shift + 1e-9);
}

export function madeUpListing(number) {
  const random = randomFrom(1_000_003 * (number + 1));
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const subject = Array.from({ length: SUBJECT_WORDS }, () => WORDS[between(500, 20_000)]);
  const subjectWord = () => subject[zipfRank(random(), SUBJECT_WORDS)];
  const word = () => (random() < SUBJECT_SHARE ? subjectWord() : WORDS[zipfRank(random(), VOCABULARY)]);
  const text = (length, next = word) => Array.from({ length }, next).join(' ');
  const spread = (count, kind, make) =>
    Array.from({ length: count }, (_, index) => [
      Math.round(((index + random()) * SECONDS * 1000) / count) / 1000,
      kind,
      make(),
    ]);

  const title = text(4, subjectWord);
  const passages = [
    [0, 'title', title],
    [0, 'about', text(100)],
    ...spread(40, 'chapter', () => text(between(2, 7), subjectWord)),
    ...spread(150, 'slide', () => text(between(5, 30))),
    ...spread(CUES, 'speech', () => text(between(6, 13))),
  ];
  return { path: `lectures/${number}`, title, duration: SECONDS, language: 'en', passages };
}
