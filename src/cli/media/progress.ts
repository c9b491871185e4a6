import { printable } from '../messages.js';

export interface Meter {
  show: (task: string, share: number) => void;
  /** Makes way for other output. */
  end: () => void;
}

const CLEAR_TO_END = '\x1b[K';

/** A line that wraps cannot be rewritten, so it loses its middle. */
function fitted(line: string): string {
  const half = ((process.stderr.columns || 80) >> 1) - 1;
  return line.length <= 2 * half ? line : `${line.slice(0, half)}…${line.slice(-half)}`;
}

/** Rewrites one line on a terminal, and writes a line for each tenth to a log. */
export function progressMeter(): Meter {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 10;
  let last = '';
  return {
    show(task, share) {
      const line = printable(`${task}: ${Math.floor((Math.min(share, 1) * 100) / step) * step}%`);
      if (line !== last) process.stderr.write(isTTY ? `\r${fitted(line)}${CLEAR_TO_END}` : `${line}\n`);
      last = line;
    },
    end() {
      if (isTTY && last) process.stderr.write('\n');
      last = '';
    },
  };
}
