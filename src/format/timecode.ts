/** `1:05` or `1:02:03`, as a viewer reads a time. */
export function formatTime(seconds: number): string {
  const twoDigits = (value: number): string => String(Math.floor(value % 60)).padStart(2, '0');
  const minutes = seconds / 60;
  if (minutes < 60) return `${Math.floor(minutes)}:${twoDigits(seconds)}`;
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes)}:${twoDigits(seconds)}`;
}

/** Reads `90`, `1:30` or `0:01:30.250` (also with a decimal comma) as seconds. Anything else is NaN. */
export function parseTime(text: string): number {
  if (!/^\d{1,9}(:\d{1,9}){0,2}([.,]\d+)?$/.test(text)) return NaN;
  const seconds = text
    .replace(',', '.')
    .split(':')
    .reduce((sum, part) => sum * 60 + Number(part), 0);
  return Math.round(seconds * 1000) / 1000;
}

/** `00:01:30.250`, as a document or a WebVTT file writes a time. */
export function formatTimecode(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const hours = String(Math.floor(milliseconds / 3_600_000)).padStart(2, '0');
  const withinHour = new Date(milliseconds % 3_600_000).toISOString().slice('1970-01-01T00:'.length, -'Z'.length);
  return `${hours}:${withinHour}`;
}

/** The time for a link to a chapter or slide. It is read to the millisecond, and must not open the one before. */
export const linkTime = (start: number): number => Math.ceil(Math.round(start * 1e6) / 1000) / 1000;
