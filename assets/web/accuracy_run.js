/** What fills the Accuracy screen: the server's job that tests two showers against NLL. */
/** @import {Content} from "./types.js" */
import { startJob } from "./api.js";
import { JobHolder } from "./job.js";

export class AccuracyRun extends JobHolder {
  /** Once Start has been pressed, the job follows the controls. */
  isWanted = false;

  /** Resolves to whether it started a job. @param {Content} content */
  async keepUp({ settings: { shower, recoil, sectors, process, seed }, options }) {
    const { ingredient, check, "let-run": runs } = options;
    const order = JSON.stringify({
      ingredient,
      check,
      "let-run": runs,
      configurations: [{ shower, recoil, sectors, process, seed }],
    });
    return this.isWanted && this.place(order);
  }

  async continue() {
    this.job = await startJob(JSON.stringify({ continue: this.job }));
  }

  /** Stops the job, and goes back to the state before Start. */
  discard() {
    this.stop();
    this.job = 0;
    this.forget();
  }

  /** After its job has expired. */
  forget() {
    super.forget();
    this.isWanted = false;
  }
}
