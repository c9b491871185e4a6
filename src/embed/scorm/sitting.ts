import { Alarm, type Clock } from '../../common/clock.js';
import { isSameLength, shareOf, type Range } from '../../common/ranges.js';
import type { Lms } from './lms.js';
import { firstGap, isEnough, withPlayed } from './progress.js';
import { readSuspendData, writeSuspendData, type Progress } from './suspend-data.js';

const STATUS = 'cmi.core.lesson_status';
const LOCATION = 'cmi.core.lesson_location';
const SUSPEND_DATA = 'cmi.suspend_data';

/** Seconds of progress that a killed tab can lose. Moodle's commit holds the page up, so it should not be frequent. */
const SAVE_AFTER = 15;
/** Seconds. A place this near the end is no place to go on from, and a gap this near the place needs no pointing out. */
const NEAR = 2;

/** `reviewing` is the LMS's review or browse mode, and `unconnected` an LMS that gives no answers. */
type Mode = 'recording' | 'reviewing' | 'unconnected' | 'finished';

/** What the student is told. */
export interface Standing {
  mode: Mode;
  isComplete: boolean;
  completeAt: number;
  /** Known once the lecture is open. */
  share?: number;
  /** The start of the first unwatched part, while it is still needed and the student is past it. */
  skippedAt?: number;
  hasSaveFailed: boolean;
}

interface Parts {
  lms: Lms;
  clock: Clock;
  completeAt: number;
  onChange: () => void;
}

/** As SCORM 1.2's `CMITimespan`. */
function timespan(seconds: number): string {
  const fields = [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60];
  return fields.map((field) => String(Math.floor(field)).padStart(2, '0')).join(':');
}

/** One visit of a student: it adds what is played to what the LMS holds, and saves as it goes. */
export class Sitting {
  readonly #parts: Parts;
  readonly #began: number;
  readonly #alarm: Alarm;
  #mode: Mode;
  #isComplete: boolean;
  #position: number;
  /** As the LMS had it. It cannot be trusted until the lecture's length is known. */
  readonly #stored?: Progress;
  #watched?: Progress;
  /** What the LMS has yet to take, besides the place, the time and what is watched. */
  #unsent: Record<string, string> = {};
  #saving: 'saved' | 'due' | 'failed' = 'saved';

  constructor(parts: Parts) {
    const { lms, clock } = (this.#parts = parts);
    this.#began = clock.now();
    this.#alarm = new Alarm(clock);
    const status = lms.read(STATUS);
    const location = lms.read(LOCATION) ?? '';
    this.#isComplete = status === 'completed' || status === 'passed';
    this.#position = /^\d{1,7}$/.test(location) ? Number(location) : 0;
    this.#stored = readSuspendData(lms.read(SUSPEND_DATA) ?? '');

    // An LMS marks a lesson completed if it is left as "not attempted". Moodle does so even in browse mode.
    const isUntouched = status === 'not attempted' || status === '';
    if (status === undefined) this.#mode = 'unconnected';
    else if (['review', 'browse'].includes(lms.read('cmi.core.lesson_mode') ?? '')) {
      this.#mode = 'reviewing';
      if (isUntouched) lms.write({ [STATUS]: 'browsed' });
    } else {
      this.#mode = 'recording';
      // Set at once, since a killed tab has no last word. After any other exit an LMS may begin a new, empty attempt.
      this.#unsent['cmi.core.exit'] = 'suspend';
      if (isUntouched || status === 'browsed') this.#unsent[STATUS] = 'incomplete';
      this.#write();
    }
  }

  get position(): number {
    return this.#position;
  }

  get standing(): Standing {
    const watched = this.#watched;
    const gap = watched && firstGap(watched);
    const isWanted = this.#mode === 'recording' && !this.#isComplete;
    return {
      mode: this.#mode,
      isComplete: this.#isComplete,
      completeAt: this.#parts.completeAt,
      share: watched && shareOf(watched.ranges, watched.duration),
      skippedAt: isWanted && gap !== undefined && this.#position - gap > NEAR ? gap : undefined,
      hasSaveFailed: this.#saving === 'failed',
    };
  }

  /** The lecture's length is known. After a change to the edit, the earlier times mean nothing, but a completion stands. */
  open(duration: number): void {
    const earlier = this.#watched ?? this.#stored;
    const isChanged = earlier && !isSameLength(earlier.duration, duration);
    if (isChanged || this.#position > duration - NEAR) this.#position = 0;
    this.#watched = { duration, ranges: [] };
    this.addPlayed(earlier && !isChanged ? earlier.ranges : []);
  }

  moveTo(position: number): void {
    this.#position = position;
    this.#saveSoon();
  }

  addPlayed(played: Range[]): void {
    if (!this.#watched) return;
    this.#watched = withPlayed(this.#watched, played);
    this.#saveSoon();
    if (this.#mode === 'recording' && !this.#isComplete && isEnough(this.#watched, this.#parts.completeAt)) {
      this.#isComplete = true;
      this.#unsent[STATUS] = 'completed';
      this.save();
    }
    this.#parts.onChange();
  }

  /** Commits now, if there is anything new. */
  save(): void {
    if (this.#mode !== 'recording' || this.#saving === 'saved') return;
    this.#write();
    this.#parts.onChange();
  }

  finish(): void {
    if (this.#mode === 'finished') return;
    if (this.#mode === 'recording') this.#write();
    this.#mode = 'finished';
    this.#alarm.clear();
    this.#parts.lms.finish();
  }

  #saveSoon(): void {
    if (this.#mode !== 'recording' || this.#saving !== 'saved') return;
    this.#saving = 'due';
    this.#alarm.set(SAVE_AFTER, () => this.save());
  }

  #write(): void {
    const { lms, clock } = this.#parts;
    // A lecture that never opened leaves the earlier record as it is.
    const progress = this.#watched && {
      [LOCATION]: String(Math.floor(this.#position)),
      [SUSPEND_DATA]: writeSuspendData(this.#watched),
    };
    if (lms.write({ ...this.#unsent, ...progress, 'cmi.core.session_time': timespan(clock.now() - this.#began) })) {
      this.#unsent = {};
      this.#saving = 'saved';
      this.#alarm.clear();
    } else {
      this.#saving = 'failed';
      this.#alarm.set(SAVE_AFTER, () => this.save());
    }
  }
}
