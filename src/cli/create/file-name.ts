// What the name of a recording says: recorders put the date in it, and people a title.
import { parseDate } from '../../format/read/date.js';

const DAY = /(?<!\d)(?<year>(?:19|20)\d\d)(?<dash>[-_.]?)(?<month>[01]\d)\k<dash>(?<day>[0-3]\d)/;
/** macOS puts a word before the time, in the user's language: `at`, `um`, `à`, `a la(s)`. */
const BEFORE_CLOCK = /(?:[-_T]|\s+(?:[\p{L}\p{M}()]{1,6}\.?\s){0,2})/u;
const CLOCK = /(?<hour>\d\d|\d(?=\.))(?<colon>[-_.:]?)(?<minute>[0-5]\d)\k<colon>(?<second>[0-5]\d)(?:\d{3})?/;
const AFTER_CLOCK = /(?:\s?(?<half>[AP]M)|(?<zone>UTC|Z))?/;
const STAMP = new RegExp(`${DAY.source}(?:${BEFORE_CLOCK.source}${CLOCK.source}${AFTER_CLOCK.source})?(?!\\d)`, 'u');

/** Zoom and Google's phones name their files in UTC. */
const BEFORE_UTC = /(^|[^a-z])(GMT|PXL_)$/i;

/** What recorders put before the date, in place of a title. */
const RECORDER_PREFIX = new RegExp(
  `(?:^(?:${[
    'vid|video|img|mov|pxl|win|dji|rec|record|recording|replay|zoom|whatsapp video|simplescreenrecorder|vokoscreen(?:ng)?',
    'screen[ _-]?(?:record(?:ing|er)?|cast|capture)(?: from)?',
    "bildschirmaufnahme|enregistrement de l['’]écran|grabación de pantalla|registrazione schermo|schermopname",
    'gravação de tela|画面収録|录屏|屏幕录制',
  ].join('|')})|GMT)[\\s_-]*$`,
  'iu',
);
/** What they put after it: Zoom the view and the size, Teams its own words, and a browser a copy's number. */
const RECORDER_SUFFIXES = [
  /\s*\(\d+\)$/,
  /(_(gallery|avo|as|gvo))?_\d+x\d+$/,
  /^_Recording(\.cutfile\.\d+)?$/,
  /-(Meeting Recording|Besprechungsaufzeichnung|Enregistrement de la réunion|Grabación de la reunión)$/i,
  /^(_Pro|-WA\d+|[_~]\d+|\.TS)$/,
];

const withoutSeparators = (text: string): string => text.replace(/^[\s_.,–-]+|[\s_,–-]+$/g, '');

export interface NameFacts {
  /** As `2026-01-05T10:00:00`, with a `Z` after it if it is in UTC. */
  date?: string;
  /** What a person chose. A name that a recorder made has none. */
  title?: string;
}

/** `name` has no extension. */
export function readFileName(name: string): NameFacts {
  const stamp = STAMP.exec(name);
  if (!stamp) return { title: name };
  const { year, month, day, hour, minute, second, half = '', zone } = stamp.groups!;
  const date = parseDate(`${year}-${month}-${day} ${hour ? `${hour}:${minute}:${second} ${half}` : ''}`);
  if (!date) return { title: name };

  const [before, after] = [name.slice(0, stamp.index), name.slice(stamp.index + stamp[0].length)];
  const parts = [
    before.normalize().replace(RECORDER_PREFIX, ''),
    RECORDER_SUFFIXES.reduce((rest, suffix) => rest.replace(suffix, ''), after.normalize()),
  ];
  const chosen = parts.map(withoutSeparators).filter(Boolean).join(' ');
  const isUtc = hour && (zone || BEFORE_UTC.test(before));
  // A day without a time was typed, and may be all that tells `Tides 2026-01-05` from the next week's.
  return { date: isUtc ? `${date}Z` : date, title: chosen ? (hour ? chosen : name) : undefined };
}
