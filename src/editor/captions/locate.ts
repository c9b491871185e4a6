// Finds where the letters of a cue stand in its file. The shared reader has said what the cue's text is, so whatever
// looks like markup and is not in that text is markup.
import type { Cue } from '../../format/captions/index.js';
import { COLOUR_CODES, WHISPER_TIMES } from '../../format/captions/whisper.js';
import type { Span } from '../../format/folded-text.js';
import { decodeEntities } from '../../format/read/entities.js';
import { parseTime } from '../../format/timecode.js';
import { lettersOf } from './word-changes.js';

/** A line that may hold words. */
export interface TimedLine extends Span {
  /** When its cue begins in the file. */
  time: number;
}

/** The times of WebVTT and SRT, and those of SBV. The group is the start. */
const TIMING = /^\s*([\d:.,]+)\s*-->|^(\d+:\d+:\d+\.\d+),\d+:/;
const TOKEN = new RegExp(String.raw`(?<markup><[^<>]*>|\{\\[^{}]*\}|\[\w+\]|${COLOUR_CODES.source})|&#?\w+;|[^]`, 'uy');
const VOICE = /^<v(?:\.\S*)?\s(.*)>$/;
/** Seconds by which the reader's time may differ from the one that is read here, as for the times that Teams writes. */
const TIME_SLACK = 1;
/** Seconds after a cue's end at which a recogniser may still give its full stop. */
const MAX_LATENESS = 60;

/** The lines that follow a cue's times, in order of time. The names and counters of cues are left out. */
export function timedLines(text: string): TimedLine[] {
  const all = [...text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)].map(({ 1: line = '', index }) => ({ line, index }));
  const lines: TimedLine[] = [];
  let time: number | undefined;
  for (const [number, { line, index }] of all.entries()) {
    // Whisper's console has the words on the line of their times.
    const inline = WHISPER_TIMES.exec(line);
    const timing = inline ?? TIMING.exec(line);
    if (timing) time = parseTime(timing[1] ?? timing[2]!);
    const isName = !all[number - 1]?.line && TIMING.test(all[number + 1]?.line ?? '');
    if (time === undefined || isNaN(time) || (!inline && (timing || isName))) continue;
    lines.push({ start: index + (inline?.[0].length ?? 0), end: index + line.length, time });
  }
  return lines.sort((a, b) => a.time - b.time);
}

/** What the reader may have made of a tag: a speaker's name, or the brackets around ruby text. */
function shownFor(tag: string): string {
  const name = VOICE.exec(tag)?.[1];
  if (name !== undefined) return `${lettersOf(decodeEntities(name))}:`;
  return { '<rt>': '(', '</rt>': ')' }[tag] ?? '';
}

/** The place of each code point of a line, if `wanted` begins with them. One that only stands for a tag has none. */
function matchLine(
  text: string,
  line: Span,
  wanted: string,
): { places: (Span | undefined)[]; rest: string } | undefined {
  const written = text.slice(line.start, line.end);
  const places: (Span | undefined)[] = [];
  let rest = wanted;
  const take = (letters: string, place?: Span): void => {
    places.push(...Array.from(letters, () => place));
    rest = rest.slice(letters.length);
  };
  for (let at = 0; at < written.length;) {
    TOKEN.lastIndex = at;
    const { 0: token, groups } = TOKEN.exec(written)!;
    const decoded = decodeEntities(token);
    const isTag = groups!.markup !== undefined && !rest.startsWith(lettersOf(decoded));
    const isEntity = groups!.markup === undefined && decoded !== token && !rest.startsWith(token);
    const source = isTag || isEntity ? token : String.fromCodePoint(token.codePointAt(0)!);
    const letters = isTag ? shownFor(token) : lettersOf(isEntity ? decoded : source).replace('\0', '');
    const start = line.start + at;
    if (rest.startsWith(letters)) take(letters, isTag ? undefined : { start, end: start + source.length });
    else if (!isTag) return undefined;
    at += source.length;
  }
  return { places, rest };
}

/** Lines that do not go on with the cue's text are passed over: they are notes, or another cue's. */
function follow(text: string, lines: TimedLine[], cue: Cue): (Span | undefined)[] | undefined {
  const places: (Span | undefined)[] = [];
  let rest = lettersOf(cue.text);
  for (const [index, line] of lines.entries()) {
    const match = matchLine(text, line, rest);
    if (!match?.places.length && !index) return undefined;
    places.push(...(match?.places ?? []));
    rest = match?.rest ?? rest;
    if (!rest) return places;
  }
}

/**
 * The place of each code point of a cue's text, without its spaces. A cue may be joined from several of the file's.
 * `twins` is how many cues before it have the same start and text.
 */
export function locate(text: string, lines: TimedLine[], cue: Cue, twins = 0): (Span | undefined)[] | undefined {
  const near = lines.filter(({ time }) => time > cue.start - TIME_SLACK && time < cue.end + MAX_LATENESS);
  const distance = (index: number): number => Math.abs(near[index]!.time - cue.start);
  const beginnings = [...near.keys()].sort((a, b) => distance(a) - distance(b));
  let toSkip = twins;
  for (const beginning of beginnings) {
    const places = follow(text, near.slice(beginning), cue);
    if (places && toSkip-- === 0) return places;
  }
}
