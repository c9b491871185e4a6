/** Random values that a seed repeats. This is the generator mulberry32. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  between(low, high) {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), 1 | this.#state);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), 61 | bits);
    return low + (((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * (high - low);
  }

  chance(probability) {
    return this.between(0, 1) < probability;
  }

  pick(choices) {
    return choices[Math.floor(this.between(0, choices.length))];
  }
}
