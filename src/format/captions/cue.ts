/** Words on screen from `start` to `end`, in seconds. The text is plain, and none of its lines is empty. */
export interface Cue {
  start: number;
  end: number;
  text: string;
  speaker?: string;
}

export const withoutBlankLines = (text: string): string =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
