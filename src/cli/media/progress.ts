import { printable } from '../messages.js';

export interface Meter {
  show: (task: string, share: number) => void;
  /** Makes way for other output. */
  end: () => void;
}

/** Rewrites one line on a terminal, and writes a line for each tenth to a log. */
export function progressMeter(): Meter {
  const { isTTY } = process.stderr;
  const step = isTTY ? 1 : 10;
  let last = '';
  return {
    show(task, share) {
      const line = printable(`${task}: ${Math.floor((Math.min(share, 1) * 100) / step) * step}%`);
      if (line !== last) process.stderr.write(isTTY ? `\r${line}` : `${line}\n`);
      last = line;
    },
    end() {
      if (isTTY && last) process.stderr.write('\n');
      last = '';
    },
  };
}
