/** Seconds between two refreshes of the screen. */
export const REFRESH = 1 / 60;

/** Lets every promise that can settle do so, as a browser does after each task. */
const settle = () => new Promise(globalThis.process?.nextTick ?? ((resolve) => setTimeout(resolve)));

/**
 * Time that passes only in `run`, and the page's event loop. While the page is held up its tasks wait, but the screen
 * and the videos go on.
 */
export class ModelClock {
  /** Called at each refresh of the screen, held up or not, and after each task of the page. */
  onRefresh = () => {};
  afterTask = () => {};
  /** The seconds for which the page has been held up so far, or is about to be. */
  heldUpFor = 0;

  #now = 0;
  #refreshes = 0;
  #busyUntil = 0;
  /** In the order in which they are due. */
  #tasks = [];

  now() {
    return this.#now;
  }

  get isHeldUp() {
    return this.#now < this.#busyUntil;
  }

  get pendingTasks() {
    return this.#tasks.length;
  }

  after(seconds, action) {
    const task = { due: this.#now + Math.max(seconds, 0), action };
    const tasks = this.#tasks;
    let index = tasks.length;
    while (index > 0 && tasks[index - 1].due > task.due) index--;
    tasks.splice(index, 0, task);
    return () => {
      const place = tasks.indexOf(task);
      if (place >= 0) tasks.splice(place, 1);
    };
  }

  holdUp(seconds) {
    this.#busyUntil = this.#now + seconds;
    this.heldUpFor += seconds;
  }

  /** Lets this many seconds pass, or fewer if `isDone` comes true. Resolves to whether it did. */
  async run(seconds, isDone = () => false) {
    const end = this.#now + seconds;
    await settle();
    for (let tasksAtOnce = 0; !isDone();) {
      const refreshAt = (this.#refreshes + 1) * REFRESH;
      const taskAt = Math.max(this.#tasks[0]?.due ?? Infinity, this.#busyUntil, this.#now);
      const next = Math.min(taskAt, refreshAt, end);
      tasksAtOnce = next === this.#now ? tasksAtOnce + 1 : 0;
      if (tasksAtOnce > 1000) throw new Error('The page spins: its tasks let no time pass.');
      this.#now = next;
      if (next === taskAt) {
        this.#tasks.shift().action();
        await settle();
        this.afterTask();
      } else if (next === refreshAt) {
        this.#refreshes++;
        this.onRefresh();
      } else return false;
    }
    return true;
  }
}
