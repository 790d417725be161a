/** The way through an event: its steps, and playing them. */
/** @import {Explorer} from "./explorer.js" */
import { clamp } from "./dom.js";

// Milliseconds.
const TWEEN = 450;
const SLOWEST_BEAT = 1100;
const FASTEST_BEAT = 120;
const PLAY_TIME = 15000;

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

  get hasFinished() {
    return this.step > 0 && this.step === this.lastStep;
  }

  /** The step is clamped to the event's, and playing stops. @param {number} step */
  goTo(step) {
    this.stop();
    // While a new event is on its way its length is unknown, and the server clamps.
    const last = this.#explorer.isBusy && step === Infinity ? LAST_STEP : this.lastStep;
    this.#explorer.set("step", step > this.lastStep ? last : Math.max(step, 0));
  }

  get #beat() {
    return clamp(PLAY_TIME / (this.lastStep + 1), FASTEST_BEAT, SLOWEST_BEAT);
  }

  get tweenTime() {
    if (this.#explorer.subject !== "event") return 0; // it follows the pointer, or a job
    return this.isPlaying ? Math.min(TWEEN, this.#beat) : TWEEN;
  }

  get isPlaying() {
    return this.#timer !== 0;
  }

  stop() {
    clearInterval(this.#timer);
    this.#timer = 0;
  }

  toggle() {
    if (this.isPlaying) return this.goTo(this.step);
    const advance = () => {
      const next = (this.step + 1) % (this.lastStep + 1);
      if (next === this.lastStep) this.stop();
      this.#explorer.set("step", next);
    };
    this.#timer = window.setInterval(advance, this.#beat);
    advance();
  }
}
