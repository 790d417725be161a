/** The way through an event: its steps, and playing them. */
/** @import {Explorer} from "./explorer.js" */

/** The value of `step` that means an event's last, however long that is. */
export const LAST_STEP = "-1";

export class Player {
  #timer = 0;
  #explorer;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
  }

  get lastStep() {
    return this.#explorer.content?.last_step ?? 0;
  }

  get step() {
    const step = this.#explorer.value("step");
    return step === LAST_STEP ? this.lastStep : Number(step);
  }

  /** Playing stops. The server clamps the step to the event's. @param {number} step */
  goTo(step) {
    this.stop();
    this.#explorer.set("step", Math.max(step, 0));
  }

  get #beat() {
    return this.#explorer.content?.beat ?? 0;
  }

  get tweenTime() {
    if (this.#explorer.isDragging) return 0;
    return Math.min(this.#explorer.content?.tween ?? 0, this.isPlaying ? this.#beat : Infinity);
  }

  get isPlaying() {
    return this.#timer !== 0;
  }

  stop() {
    clearInterval(this.#timer);
    this.#timer = 0;
  }

  async toggle() {
    if (this.isPlaying) return this.goTo(this.step);
    if (!this.#explorer.offers("play")) return;
    const advance = () => {
      const next = (this.step + 1) % (this.lastStep + 1);
      if (next === this.lastStep) this.stop();
      this.#explorer.set("step", next);
    };
    const timer = (this.#timer = window.setInterval(advance, this.#beat));
    await this.#explorer.settled(); // keys pressed before may still be changing the step
    if (timer === this.#timer) advance();
  }
}
