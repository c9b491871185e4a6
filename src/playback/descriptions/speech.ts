import { Alarm, type Clock } from '../../common/clock.js';
import { listen, until } from '../../common/scope.js';

/** A screen reader's pace at its usual setting, in bytes of UTF-8: a character that takes three is a whole syllable. */
const BYTES_PER_SECOND = 15;

/** A guess at the seconds that it takes to say a text. A screen reader does not tell when it is done. */
export const timeToSay = (text: string): number => 0.5 + new TextEncoder().encode(text).length / BYTES_PER_SECOND;

type Voice = Pick<SpeechSynthesisUtterance, 'lang' | 'rate' | 'volume'>;

/** Says a text in the browser's own voice. Resolves when that is over, with false if the browser cannot speak. */
export async function speak(text: string, voice: Voice, clock: Clock, signal: AbortSignal): Promise<boolean> {
  if (!globalThis.speechSynthesis) return false;
  const utterance = Object.assign(new SpeechSynthesisUtterance(text), voice);
  let isOver = false;
  try {
    return await until<boolean>(signal, (done, scope) => {
      const onOver = (event: Event): void => {
        const { error } = event as Partial<SpeechSynthesisErrorEvent>;
        isOver = true;
        done(!error || error === 'interrupted' || error === 'canceled');
      };
      listen(utterance, 'end error', onOver, scope);
      // A voice that never reports its end must not hold the lecture up for good.
      new Alarm(clock, scope).set(5 + (2 * timeToSay(text)) / voice.rate, () => done(false));
      speechSynthesis.speak(utterance);
    });
  } finally {
    // This silences the whole page, so it is done only while the voice is ours.
    if (!isOver) speechSynthesis.cancel();
  }
}
