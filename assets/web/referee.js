/** What fills the Accuracy screen: the server's job that tests two showers against NLL. */
/** @import {Board} from "./types.js" */
import { startJob, stopJob } from "./api.js";

export class Referee {
  /** The server's id for it, or 0. */
  job = 0;
  /** Once Start has been pressed, the job follows the controls. */
  isWanted = false;
  /** What the job was asked for. */
  #order = "";

  /** Resolves to whether it started a job. @param {Board} board */
  async keepUp({ settings: { shower, recoil, sectors, seed }, options: { check } }) {
    const order = JSON.stringify({ check, configurations: [{ shower, recoil, sectors, seed }] });
    if (!this.isWanted || order === this.#order) return false;
    await this.stop();
    this.job = await startJob(order);
    this.#order = order;
    return true;
  }

  async continue() {
    this.job = await startJob(JSON.stringify({ continue: this.job }));
  }

  stop() {
    return stopJob(this.job);
  }

  /** Back to before Start. */
  discard() {
    this.stop();
    this.job = 0;
    this.forget();
  }

  /** After its job has expired. */
  forget() {
    this.#order = "";
    this.isWanted = false;
  }
}
