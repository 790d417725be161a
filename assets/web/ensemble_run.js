/** What fills the Ensemble screen: the pinned settings, the user's data and the server's job. */
/** @import {Content, Table, Tables} from "./types.js" */
import { bytesToPost, request } from "./api.js";
import { JobHolder } from "./job.js";
import { site } from "./site.js";

const MOST_CONFIGURATIONS = 4;

/** The settings as a query, without the event and its edits. @param {Content} content */
export const configurationOf = ({ query }) =>
  query
    .split("&")
    .filter((part) => !/^(event|edit)=/.test(part))
    .join("&");

export class EnsembleRun extends JobHolder {
  /** Queries, the oldest first. @type {string[]} */
  pins = [];
  /** @type {Table[]} */
  tables = [];
  #hasLookedForLep = Boolean(site);

  /** The toolbar's settings come last, but before a fourth pin. @param {string} settings @param {Content["options"]} options */
  #orderFor(settings, { events, band, charged }) {
    const wanted = [...this.pins];
    wanted.splice(MOST_CONFIGURATIONS - 1, 0, settings);
    const configurations = [...new Set(wanted)].slice(0, MOST_CONFIGURATIONS);
    const data = this.tables.filter(({ observable }) => observable);
    return JSON.stringify({ configurations, events: Number(events), data, band, charged });
  }

  /** Fills the pins and the screen's settings. Resolves to whether it started a job. @param {Content} content */
  async keepUp(content) {
    if (content.controls.includes("lep") && this.tables.length === 0 && !this.#hasLookedForLep) {
      this.#hasLookedForLep = true;
      // A damaged cache leaves the button that downloads it again.
      await this.addLepData(false).catch(() => {});
    }
    return this.place(this.#orderFor(configurationOf(content), content.options));
  }

  /** Adds the tables in the server's cache. @param {boolean} downloads */
  async addLepData(downloads) {
    const { tables } = await (await request("lep", undefined, downloads ? "{}" : undefined)).json();
    this.tables.push(...tables);
  }

  /** @param {string} settings */
  pin(settings) {
    this.pins = [...new Set([...this.pins, settings])].slice(-MOST_CONFIGURATIONS);
  }

  /**
   * Pins just what is on screen, so that it stays whichever of it the toolbar takes.
   * @param {string[]} configurations @param {Content["options"]} options
   */
  pinAll(configurations, options) {
    this.pins = configurations;
    this.order = this.#orderFor(configurations[0], options);
  }

  /** Resolves to any notice about it. @param {File} file @param {Tables} limits @returns {Promise<string | undefined>} */
  async addData(file, limits) {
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
