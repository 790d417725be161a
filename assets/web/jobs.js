/** The server's jobs that fill Ensemble and Accuracy, and the user's data. The controller orders them. */
/** @import {Content, Table, Tables} from "./types.js" */
import { bytesToPost, request, startJob, stopJob } from "./api.js";
import { site } from "./site.js";

/** One job, which is replaced when its order changes. */
export class JobHolder {
  /** The server's id for it, or 0. */
  job = 0;
  #order = "";

  /** @param {string} order as JSON */
  async place(order) {
    if (order === this.#order) return;
    await this.stop();
    this.job = await startJob(order);
    this.#order = order;
  }

  /** Adds more events to a test of accuracy. */
  async continue() {
    this.job = await startJob(JSON.stringify({ continue: this.job }));
  }

  stop() {
    return stopJob(this.job);
  }

  /** Makes the next order start afresh. */
  forget() {
    this.#order = "";
  }

  /** Stops the job, and drops what it has filled. */
  clear() {
    this.stop();
    this.job = 0;
    this.forget();
  }
}

/** The tables of measured data that the user has opened. */
export class Data {
  /** @type {Table[]} */
  tables = [];
  #hasLookedForLep = Boolean(site);

  /** The content's order for an ensemble, with the tables that have an observable. @param {Content} content */
  async completeOrder({ controls, order = "" }) {
    if (controls.includes("lep") && this.tables.length === 0 && !this.#hasLookedForLep) {
      this.#hasLookedForLep = true;
      // A damaged cache leaves the button that downloads it again.
      await this.addLep(false).catch(() => {});
    }
    const data = this.tables.filter(({ observable }) => observable);
    return JSON.stringify({ ...JSON.parse(order), data });
  }

  /** Adds the tables in the server's cache. @param {boolean} downloads */
  async addLep(downloads) {
    const { tables } = await (await request("lep", undefined, downloads ? "{}" : undefined)).json();
    this.tables.push(...tables);
  }

  /** Resolves to any notice about it. @param {File} file @param {Tables} limits @returns {Promise<string | undefined>} */
  async add(file, limits) {
    const route = `data/${encodeURIComponent(file.name)}`;
    const { tables, notice } = await (
      await request(route, undefined, await bytesToPost(file, limits))
    ).json();
    this.tables.push(...tables);
    return notice;
  }

  /** The index of the observable's table, or −1. @param {string} observable */
  tableOf(observable) {
    return this.tables.map((table) => table.observable).lastIndexOf(observable);
  }

  /** Gives the observable this table and no other; none for −1. @param {string} observable @param {number} index */
  assign(observable, index) {
    this.tables.forEach((table, n) => {
      if (n === index) table.observable = observable;
      else if (table.observable === observable) delete table.observable;
    });
  }
}
