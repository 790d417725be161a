/**
 * The page's side of the controller, which is in src/control. It sends what happens together with the
 * state of the last reply, and holds what the controller cannot: the file, the jobs, the timer and the
 * cameras.
 *
 * Events: "changed" when anything but a camera has, "moved" when a camera has, "steered" when the
 * user asks for a change, and "failed" with `message`, `field` and `remedy` set when a request is refused.
 * A refusal changes nothing.
 */
/** @import {Content, Input, Parameter, Remedy, Tables, Value} from "./types.js" */
import { readAddress, searchOf } from "./address.js";
import { Refusal, bytesToPost, request } from "./api.js";
import { Data, JobHolder } from "./jobs.js";
import { Queue } from "./queue.js";
import { saved } from "./saved.js";
import { Viewpoint } from "./viewpoint.js";

// Milliseconds.
const LOOK_INTERVAL = 300;
const FOLLOWERS_INTERVAL = 1000;

/** @typedef {{name: string, bytes: ArrayBuffer}} OpenFile */

/**
 * @typedef {object} About
 * @property {"user" | "timer" | "presenter"} [cause]
 * @property {string} [name] and `value` are for the queue
 * @property {string} [value]
 * @property {OpenFile} [file] a new file
 * @property {number} [lent] the presenter's job
 */

export class Explorer extends EventTarget {
  /** @type {Content | null} */
  content = null;
  /** @type {OpenFile | null} */
  #file = null;
  #queue = new Queue();
  #timer = 0;
  viewpoint = new Viewpoint((type) => this.#emit(type));
  /** By the subject of the screen that each fills. @type {Record<string, JobHolder>} */
  jobs = { ensemble: new JobHolder(), accuracy: new JobHolder() };
  data = new Data();
  /** Whether the last change came from a job or a timer, and not from the user. */
  isProgressing = false;
  /** The presenter's job, while a follower's screen has the same order. @type {{job: number, order?: string} | null} */
  #lent = null;
  /** See address.js. */
  marks = new URLSearchParams();
  /** What the lesson's card asks of the controller, as a query. */
  rules = "";
  message = "";
  field = "";
  /** @type {Remedy | null} */
  remedy = null;

  /** @param {Tables} tables */
  constructor(tables) {
    super();
    this.tables = tables;
  }

  /** @param {string} type */
  #emit(type) {
    this.dispatchEvent(new Event(type));
  }

  /** @param {unknown} error */
  refuse(error) {
    this.isProgressing = false;
    this.message = error instanceof Error ? error.message : String(error);
    this.field = error instanceof Refusal ? error.field : "";
    this.remedy = error instanceof Refusal ? error.remedy : null;
    this.#emit("changed");
    this.#emit("failed");
  }

  /** @param {string} state @param {Input} input @param {number} job @param {OpenFile | null} file @returns {Promise<Content>} */
  async #ask(state, input, job, file) {
    const query = new URLSearchParams(input.kind === "open" ? "" : state);
    for (const [key, value] of Object.entries(input))
      if (value !== undefined) query.set(key === "kind" ? "input" : `input-${key}`, String(value));
    if (job) query.set("job", String(job));
    try {
      return await (await request("control", query, file?.bytes)).json();
    } catch (error) {
      const holder = Object.values(this.jobs).find((each) => each.job === job);
      if (!(error instanceof Refusal && error.parameter === "job" && job && holder)) throw error;
      holder.clear(); // the job has expired
      return this.#ask(state, input, 0, file);
    }
  }

  /** Starts the job that a content orders, unless it is running. Resolves to its id, or 0. @param {Content} content */
  async #jobFor(content) {
    const subject = this.#subjectOf(content.screen);
    if (!content.starts) this.jobs.accuracy.clear();
    if (this.#lent && this.#lent.order !== content.order) this.#lent = null;
    if (saved || !content.order) return 0;
    if (this.#lent) return this.#lent.job;
    await this.jobs[subject].place(
      subject === "ensemble" ? await this.data.completeOrder(content) : content.order,
    );
    return this.jobs[subject].job;
  }

  /** @param {Input} input @param {About} about */
  async #load(input, { file: newFile, lent }) {
    const file = input.kind === "open" ? null : (newFile ?? this.#file);
    const isAtRest = input.kind === "look" && this.content?.file === "aside";
    const sent = lent ?? this.job;
    let content = await this.#ask(this.content?.state ?? "", input, sent, isAtRest ? null : file);
    if (lent !== undefined) this.#lent = { job: lent, order: content.order };
    const [job, { notice }] = [await this.#jobFor(content), content];
    if (job !== sent) {
      const shown = content.file === "shown" ? file : null;
      content = { ...(await this.#ask(content.state, { kind: "look" }, job, shown)), notice };
    }
    this.content = content;
    this.#file = content.file === "none" ? null : file;
  }

  /** Sets the timer for the controller's next tick, or for the next look at a running job. */
  #keepTime() {
    const { wait = 0, job } = this.content ?? {};
    const interval = this.#lent ? FOLLOWERS_INTERVAL : LOOK_INTERVAL;
    /** @type {Input} */
    const input = wait ? { kind: "action", text: "tick" } : { kind: "look" };
    clearTimeout(this.#timer);
    if (wait || (job?.state === "running" && !saved))
      this.#timer = window.setTimeout(
        () => this.isBusy || this.send(input, { cause: "timer" }),
        wait || interval,
      );
  }

  /**
   * Queues an input for the controller. Resolves to whether it was taken.
   * @param {Input} input @param {About} about
   */
  send(input, about = {}) {
    const { cause = "user", name, value } = about;
    if (cause === "user") this.#emit("steered");
    /** @type {unknown} */
    let failure = null;
    const run = async () => {
      const lent = this.#lent;
      try {
        await this.#load(input, about);
      } catch (error) {
        const file = (about.file ?? this.#file)?.name;
        if (file && error instanceof Error)
          error.message = error.message.replace(/(?<=^|^[Ee]vent: )file\b/, () => file);
        [failure, this.#lent] = [error, lent];
      }
      if (failure === null || cause === "user") this.#keepTime();
      return failure === null;
    };
    const tell = () => {
      this.isProgressing = cause === "timer";
      const complaint = failure ?? this.content?.notice;
      return complaint ? this.refuse(complaint) : this.#emit("changed");
    };
    return this.#queue.add({ run, tell, name, value });
  }

  /** Goes to a screen, its event and its options. @param {string} address a query @param {About} about */
  visit(address, about = {}) {
    this.#queue.clear();
    return this.send(
      { kind: "open", text: [address, this.rules].filter(Boolean).join("&") },
      about,
    );
  }

  /**
   * Shows what the browser's address names. A wrong parameter is reported and left out.
   * @param {string} search
   */
  async followAddress(search) {
    const { address, complaints } = readAddress(search);
    this.viewpoint.cameras = address.cameras;
    this.viewpoint.themeChoice = address.theme;
    await this.visit(address.query, { cause: "presenter" });
    if (complaints.length > 0)
      this.refuse([...complaints, this.content?.notice].filter(Boolean).join(" · "));
  }

  /** Changes a setting or an option. @param {string} name @param {Value} to */
  set(name, to) {
    const value = String(to);
    if (value === this.value(name) && !this.content?.playing) return this.#emit("changed");
    const text = `${name}=${encodeURIComponent(value)}`;
    return this.send({ kind: "change", text }, { name, value });
  }

  /** Applies a change such as "event=4&step=0". @param {string} text */
  change(text) {
    return this.send({ kind: "change", text });
  }

  /** Whether one of the controller's actions applies to what is shown. @param {string} action */
  offers(action) {
    return this.content?.offered.includes(action) ?? false;
  }

  /** Takes such an action, as it stands when its turn comes. @param {string} action */
  act(action) {
    return (this.isBusy || this.offers(action)) && this.send({ kind: "action", text: action });
  }

  /** @param {File} file */
  async open(file) {
    const bytes = await bytesToPost(file, this.tables).catch((error) => this.refuse(error));
    return bytes ? this.send({ kind: "file" }, { file: { name: file.name, bytes } }) : false;
  }

  /** Changes the jobs or the data once no request waits, and shows the outcome. @param {() => unknown} change */
  async changeJobs(change) {
    while (this.isBusy)
      await new Promise((resolve) => this.addEventListener("changed", resolve, { once: true }));
    try {
      await change();
      this.#lent = null;
      await this.send({ kind: "look" });
    } catch (error) {
      this.refuse(error);
    }
  }

  /**
   * Asks another route about the event that is shown.
   * @param {string} route @param {URLSearchParams} query
   */
  ask(route, query) {
    const sent = new URLSearchParams(query);
    if (this.content?.origin === "saved")
      for (const { name } of this.tables.settings) sent.delete(name);
    return request(route, sent, this.file?.bytes);
  }

  /** The file that is shown, or null. */
  get file() {
    return this.content?.file === "shown" ? this.#file : null;
  }

  /** The settings and options that are shown. */
  get query() {
    return new URLSearchParams(`${this.content?.query}&${this.content?.options_query}`);
  }

  get isBusy() {
    return this.#queue.isBusy;
  }

  get screen() {
    return this.content?.screen ?? this.tables.screens[0].name;
  }

  /** @param {string} screen */
  #subjectOf(screen) {
    return this.tables.screens.find(({ name }) => name === screen)?.subject ?? "";
  }

  get subject() {
    return this.#subjectOf(this.screen);
  }

  /** The id of the job on screen, or 0. */
  get job() {
    return this.content?.order ? (this.#lent?.job ?? this.jobs[this.subject].job) : 0;
  }

  /** @param {string} name @returns {Parameter} */
  parameter(name) {
    const found = [...this.tables.settings, ...this.tables.options].find(
      (row) => row.name === name,
    );
    if (!found) throw new Error(`No parameter ${name}`);
    return found;
  }

  /** The value as text, with any change that waits taken as made. @param {string} name */
  value(name) {
    const shown = this.content?.settings[name] ?? this.content?.options[name];
    return this.#queue.pending(name) ?? String(shown ?? this.parameter(name).default);
  }

  /** @param {string} theme @param {string[]} unmarked */
  #search(theme, unmarked) {
    const marks = new URLSearchParams([...this.marks].filter(([name]) => !unmarked.includes(name)));
    const { cameras } = this.viewpoint;
    return searchOf({ query: this.content?.address ?? "", theme, cameras, marks });
  }

  /** @param {string[]} unmarked what to leave out of it */
  url(...unmarked) {
    return `${location.href.split(/[?#]/)[0]}?${this.#search(this.viewpoint.themeChoice, unmarked)}`;
  }

  /** What a class is to see of it. */
  get sharedQuery() {
    return this.#search("system", ["embed", "follow", "hide"]);
  }
}
