import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';

const HOW_TO_GET = `Install ffmpeg, which comes with ffprobe, and try again:
  Debian, Ubuntu   sudo apt install ffmpeg
  macOS            brew install ffmpeg
  Windows          winget install Gyan.FFmpeg
  others           https://ffmpeg.org/download.html`;

const DEFAULT_PATIENCE = 120;
const MAX_COMPLAINT = 1000;

const KILLED_FOR: Partial<Record<NodeJS.Signals, string>> = {
  SIGKILL: 'it was killed, perhaps for lack of memory',
  SIGXFSZ: 'a file grew past the limit on its size',
};

export class MissingProgramError extends Error {}

export interface Running {
  signal: AbortSignal;
  cwd?: string;
  /** Seconds for which a program may keep us waiting without progress. */
  patience?: number;
}

/** A running ffmpeg or ffprobe, with a pipe on each of the descriptors 0 to 3. Its owner must call `stop()`. */
export class Program {
  readonly child: ChildProcessWithoutNullStreams;
  readonly #name: string;
  readonly #signal: AbortSignal;
  readonly #closed: Promise<void>;
  #failure?: Error;
  #complaint = '';
  #isAwaited = false;
  #idleSeconds = 0;

  constructor(name: 'ffmpeg' | 'ffprobe', args: string[], { signal, cwd, patience = DEFAULT_PATIENCE }: Running) {
    signal.throwIfAborted();
    this.#name = name;
    this.#signal = signal;
    const quiet = ['-v', 'error', ...(name === 'ffmpeg' ? ['-nostdin'] : [])];
    this.child = spawn(name, [...quiet, ...args], { cwd, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
    this.child.on('error', (error: NodeJS.ErrnoException) => {
      this.#failure ??=
        error.code === 'ENOENT' ? new MissingProgramError(`${name} was not found. ${HOW_TO_GET}`) : error;
    });
    // A broken pipe only says that the program has stopped. Its status and its message say why.
    this.child.stdin.on('error', () => {});
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.#complaint = (this.#complaint + text).slice(-MAX_COMPLAINT);
    });

    // Ticks are counted, not the time of day, so that a laptop's sleep is not taken for a stall.
    const watchdog = setInterval(() => {
      if (!this.#isAwaited || ++this.#idleSeconds <= patience) return;
      this.#failure ??= new Error(`${name} made no progress for ${patience} s, and was stopped.`);
      this.#kill();
    }, 1000);
    signal.addEventListener('abort', this.#kill);
    this.#closed = new Promise((resolve) => {
      this.child.on('close', () => {
        clearInterval(watchdog);
        signal.removeEventListener('abort', this.#kill);
        resolve();
      });
    });
  }

  /** The last errors that the program has printed. It goes on after many of them, and may still report success. */
  get complaint(): string {
    return this.#complaint.trim();
  }

  noteProgress(): void {
    this.#idleSeconds = 0;
  }

  /** Waits for something that the program owes us, and kills the program if that takes too long. */
  async waitFor<Result>(work: Promise<Result>): Promise<Result> {
    this.#isAwaited = true;
    this.noteProgress();
    try {
      return await work;
    } finally {
      this.#isAwaited = false;
    }
  }

  /** Waits for the program's end, and throws unless it succeeded. */
  async finished(): Promise<void> {
    await this.waitFor(this.#closed);
    this.#signal.throwIfAborted();
    if (this.#failure) throw this.#failure;
    const { exitCode, signalCode } = this.child;
    if (exitCode === 0) return;
    const cause = signalCode ? (KILLED_FOR[signalCode] ?? signalCode) : this.complaint || `status ${exitCode}`;
    throw new Error(`${this.#name} failed: ${cause}`);
  }

  /** Settles only once the program has gone, so that its files can then be removed. */
  stop(): Promise<void> {
    this.#kill();
    return this.#closed;
  }

  readonly #kill = (): void => {
    this.child.kill('SIGKILL');
    for (const pipe of this.child.stdio) pipe?.destroy();
  };
}
