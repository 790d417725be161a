/** One job on the server, which is replaced when its order changes. */
import { startJob, stopJob } from "./api.js";

export class JobHolder {
  /** The server's id for it, or 0. */
  job = 0;
  /** What it was asked for, as JSON. */
  order = "";

  /** Resolves to whether that took a new job. @param {string} order */
  async place(order) {
    if (order === this.order) return false;
    await this.stop();
    this.job = await startJob(order);
    this.order = order;
    return true;
  }

  stop() {
    return stopJob(this.job);
  }

  /** Makes the next order begin afresh. */
  forget() {
    this.order = "";
  }
}
