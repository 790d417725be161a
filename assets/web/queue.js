/** Changes that wait their turn: each starts from what the one before has shown. */

/**
 * @typedef {object} Turn
 * @property {() => Promise<boolean>} run resolves to whether it succeeded
 * @property {() => void} tell is called once it has left the queue
 * @property {string} [name] of what it sets. It replaces the last in the queue, if that sets the same
 * @property {string} [value]
 */

export class Queue {
  /** The first is under way. @type {(Turn & {resolve: (succeeded: boolean) => void})[]} */
  #turns = [];

  get isBusy() {
    return this.#turns.length > 0;
  }

  /** The value that something is about to be set to. @param {string} name */
  pending(name) {
    return this.#turns.filter((turn) => turn.name === name).at(-1)?.value;
  }

  /** Drops all that have not begun. @param {boolean} succeeded what they resolve to */
  clear(succeeded = true) {
    for (const { resolve } of this.#turns.splice(1)) resolve(succeeded);
  }

  /** A failure also drops those behind it. @param {Turn} turn @returns {Promise<boolean>} */
  add(turn) {
    if (this.#turns.length > 1 && turn.name && this.#turns.at(-1)?.name === turn.name)
      this.#turns.pop()?.resolve(true);
    return new Promise((resolve) => {
      if (this.#turns.push({ ...turn, resolve }) === 1) this.#runFirst();
    });
  }

  async #runFirst() {
    const { run, tell, resolve } = this.#turns[0];
    const succeeded = await run();
    if (!succeeded) this.clear(false);
    this.#turns.shift();
    const hasMore = this.isBusy;
    try {
      tell();
    } finally {
      resolve(succeeded);
      if (hasMore) this.#runFirst();
    }
  }
}
