/**
 * What the page shows, and the requests that change it. ui/explorer.c is its counterpart.
 *
 * Events: "changed" when anything but a camera has, "moved" when a camera has, "steered" when the
 * user asks for a change, and "failed" with `message` set when a request is refused.
 * A refusal changes nothing.
 */
/** @import {Address} from "./address.js" */
/** @import {Content, Parameter, Tables, Value} from "./types.js" */
import { readAddress, searchOf } from "./address.js";
import { Refusal, bytesToPost, request } from "./api.js";
import { LAST_STEP, Player } from "./player.js";
import { AccuracyRun } from "./accuracy_run.js";
import { configurationOf, EnsembleRun } from "./ensemble_run.js";
import { Queue } from "./queue.js";
import { saved } from "./saved.js";
import { Viewpoint } from "./viewpoint.js";

// Milliseconds.
const LOOK_INTERVAL = 300;
const FOLLOWERS_INTERVAL = 1000;

/** A switch's value as JSON has it. @param {string} text */
export const asText = (text) => (text === "on" ? "true" : text === "off" ? "false" : text);

/**
 * @typedef {object} State
 * @property {URLSearchParams} query
 * @property {string} screen
 * @property {{name: string, bytes: ArrayBuffer, origin?: string} | null} file its origin is the content's, once known
 */

export class Explorer extends EventTarget {
  /** @type {Content | null} */
  content = null;
  /** What the content shows. @type {State} */
  state;
  #queue = new Queue();
  #looker = 0;
  /** The file that waits while a screen generates its own events. @type {State | null} */
  #setAside = null;
  player = new Player(this);
  viewpoint = new Viewpoint((type) => this.#emit(type));
  ensembleRun = new EnsembleRun();
  accuracyRun = new AccuracyRun();
  /** Whether the last change came from a job's progress, and not from the user. */
  isProgressing = false;
  /** Whether it came from a handle, which the pictures follow with no tween. */
  isDragging = false;
  /** The presenter's job, or 0 for none, while the page shows that in place of its own. @type {number | null} */
  #lent = null;
  /** See address.js. */
  marks = new URLSearchParams();
  message = "";

  /** @param {Tables} tables */
  constructor(tables) {
    super();
    this.tables = tables;
    this.state = { query: new URLSearchParams(), screen: tables.screens[0].name, file: null };
  }

  /** @param {string} type */
  #emit(type) {
    this.dispatchEvent(new Event(type));
  }

  /** @param {unknown} error */
  refuse(error) {
    this.isProgressing = false;
    this.message = error instanceof Error ? error.message : String(error);
    this.#emit("changed");
    this.#emit("failed");
  }

  /**
   * Shows what an address names. A wrong parameter is reported and left out.
   * @param {string} search
   */
  async followAddress(search) {
    const { address, complaints } = readAddress(this.tables, search);
    this.viewpoint.cameras = address.cameras;
    this.viewpoint.themeChoice = address.theme;
    this.ensembleRun.pins = address.pins;
    this.accuracyRun.isWanted ||= address.starts;
    for (
      const state = {
        query: new URLSearchParams(address.query),
        screen: address.screen,
        file: null,
      };
      ;
    ) {
      try {
        await this.#load(state);
        this.#emit("changed");
        break;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        complaints.push(error.message);
        if (state.query.toString() === "" && this.ensembleRun.pins.length === 0) break;
        if (error.parameter && state.query.has(error.parameter))
          state.query.delete(error.parameter);
        else if (this.ensembleRun.pins.length > 0) this.ensembleRun.pins = [];
        else state.query = new URLSearchParams();
      }
    }
    if (complaints.length > 0) this.refuse(complaints.join(" · "));
  }

  /** @param {string} theme @param {string[]} unmarked */
  #search(theme, unmarked) {
    const marks = new URLSearchParams([...this.marks].filter(([name]) => !unmarked.includes(name)));
    const address = {
      ...this.state,
      theme,
      pins: this.ensembleRun.pins,
      cameras: this.viewpoint.cameras,
      marks,
    };
    return searchOf(address, this.tables.screens[0].name);
  }

  /** @param {string[]} unmarked what to leave out of it */
  url(...unmarked) {
    return `${location.href.split(/[?#]/)[0]}?${this.#search(this.viewpoint.themeChoice, unmarked)}`;
  }

  /** What a class is to see of it. */
  get sharedQuery() {
    return this.#search("system", ["embed", "follow"]);
  }

  /**
   * Shows what the presenter does. Resolves to whether it could.
   * @param {Address} address @param {number} job
   */
  mirror({ query, screen, pins }, job) {
    this.player.stop();
    this.#queue.clear();
    this.ensembleRun.pins = pins;
    return this.#update(
      (state) => {
        this.#lent = job;
        Object.assign(state, { query, screen, file: null });
      },
      { cause: "presenter" },
    );
  }

  /**
   * Asks for something about an event.
   * @param {string} route @param {URLSearchParams} query @param {State["file"]} file
   */
  ask(route, query, file = this.state.file) {
    const sent = new URLSearchParams(query);
    if (file && file.origin !== "lhe")
      for (const { name } of this.tables.settings) sent.delete(name);
    return request(route, sent, file?.bytes);
  }

  /** @param {State} state @returns {Promise<Content>} */
  async #fetchContent({ query, screen, file }) {
    const sent = new URLSearchParams(query);
    const run = this.runOf(screen);
    if (run) sent.set("job", String(this.#lent ?? run.job));
    if (saved && this.accuracyRun.isWanted) sent.set("start", "on");
    if (saved && this.content && sent.has("step")) {
      const [from, to] = [this.content.options.step, sent.get("step")].map(Number);
      sent.set("step", String(saved.heldStep(from, to)));
    }
    if (saved) for (const pin of this.ensembleRun.pins) sent.append("pin", pin);
    try {
      return await (await this.ask(`screen/${screen}`, sent, file)).json();
    } catch (error) {
      if (!(error instanceof Refusal && error.parameter === "job" && run?.job)) throw error;
      run.job = 0; // it has expired
      run.forget();
      return this.#fetchContent({ query, screen, file });
    }
  }

  /** Some replies show that a second request is due. @param {State} state */
  async #load(state) {
    const { screen, file } = state;
    let content = await this.#fetchContent(state);
    if (file && !file.origin) {
      file.origin = content.origin;
      for (const name of [...this.tables.decided_by_file, "event"]) state.query.delete(name);
      if (file.origin === "lhe") content = await this.#fetchContent(state);
    }
    if (!saved && this.#lent === null && (await this.runOf(screen)?.keepUp(content)))
      content = await this.#fetchContent(state);
    this.content = content;
    this.state = {
      query: new URLSearchParams(`${content.query}&${content.options_query}`),
      screen,
      file,
    };
    clearTimeout(this.#looker);
    if (content.job?.state === "running" && !saved)
      this.#looker = window.setTimeout(
        () => this.isBusy || this.#update(() => {}, { cause: "job" }),
        this.#lent === null ? LOOK_INTERVAL : FOLLOWERS_INTERVAL,
      );
  }

  /**
   * Queues a change of the state, and the request that shows it. Resolves to whether that succeeded.
   * @param {(state: State) => unknown} change returns false if there is nothing new to show
   * @param {{cause?: "user" | "handle" | "job" | "presenter", name?: string, value?: string}} about
   */
  #update(change, { cause = "user", ...sets } = {}) {
    const isUsers = cause === "user" || cause === "handle";
    if (isUsers) this.#emit("steered");
    /** @type {unknown} */
    let failure = null;
    const run = async () => {
      const state = { ...this.state, query: new URLSearchParams(this.state.query) };
      const lent = this.#lent;
      try {
        if (change(state) === false) return true;
        if (isUsers && !this.#onlyBrowses(state)) this.#lent = null;
        await this.#load(state);
      } catch (error) {
        const file = state.file?.name;
        if (file && error instanceof Error)
          error.message = error.message.replace(/(?<=^|^event: )file\b/, () => file);
        [failure, this.#lent] = [error, lent];
        this.player.stop();
      }
      return failure === null;
    };
    const tell = () => {
      this.isProgressing = cause === "job";
      this.isDragging = cause === "handle";
      return failure === null ? this.#emit("changed") : this.refuse(failure);
    };
    return this.#queue.add({ run, tell, ...sets });
  }

  /** Whether a state differs from the one shown only in what it looks at in a job. @param {State} state */
  #onlyBrowses({ query, screen }) {
    const changed = [...query].filter(([name, value]) => this.state.query.get(name) !== value);
    return (
      screen === this.state.screen &&
      changed.length > 0 &&
      changed.every(([name]) => this.tables.browsing.includes(name))
    );
  }

  get isBusy() {
    return this.#queue.isBusy;
  }

  /** @param {string} name @returns {Parameter} */
  parameter(name) {
    const found = [...this.tables.settings, ...this.tables.options].find(
      (row) => row.name === name,
    );
    if (!found) throw new Error(`No parameter ${name}`);
    return found;
  }

  /** @param {string} name */
  #shownValue(name) {
    const shown = this.content?.settings[name] ?? this.content?.options[name];
    return String(shown ?? this.parameter(name).default);
  }

  /** The value as text, with any change that waits taken as made. @param {string} name */
  value(name) {
    return this.#queue.pending(name) ?? this.#shownValue(name);
  }

  /** A job is of generated events, so an open file waits for it. @param {State} state @param {string} screen */
  #setScreen(state, screen) {
    if (this.runOf(screen) && state.file) {
      this.#setAside = { ...state, query: new URLSearchParams(state.query) };
      state.file = null;
      state.query.delete("singlet");
    } else if (this.#subjectOf(screen) === "event") {
      Object.assign(state, this.#setAside);
      this.#setAside = null;
    }
    state.screen = screen;
  }

  /** Returns whether anything changes. @param {State} state @param {string[][]} pairs */
  #apply(state, pairs) {
    let isNew = false;
    for (const [name, text] of pairs) {
      if (!isNew && name !== "screen" && asText(text) === this.#shownValue(name)) continue;
      isNew = true;
      if (name === "screen") {
        this.#setScreen(state, text);
        continue;
      }
      const parameter = this.parameter(name);
      if (this.tables.settings.includes(parameter)) {
        this.player.stop();
        for (const option of this.tables.options) state.query.delete(option.name);
        state.query = new URLSearchParams(`${state.query}&${this.content?.carried_options ?? ""}`);
        // A Les Houches event is showered again, and a saved one gives way to a generated one.
        if (state.file?.origin !== "lhe") state.file = null;
      }
      state.query.set(name, text);
      for (const other of parameter.resets) state.query.delete(other);
    }
    return isNew;
  }

  /** Changes a setting, which showers a new event, or an option. @param {string} name @param {Value} to */
  set(name, to) {
    const value = String(to);
    if (value === this.value(name)) return this.#emit("changed");
    return this.#update((state) => this.#apply(state, [[name, value]]), { name, value });
  }

  /** Applies a change such as "event=4&step=0". @param {string} change */
  change(change) {
    return this.#update((state) => this.#apply(state, [...new URLSearchParams(change)]));
  }

  /** Whether one of src/views/actions.c's actions applies to what is shown. @param {string} action */
  offers(action) {
    return this.content?.actions[action] !== undefined;
  }

  /** Takes such an action, as it stands when its turn comes. @param {string} action */
  act(action) {
    if (!this.isBusy && !this.offers(action)) return false;
    if (action !== "dismiss") this.player.stop();
    return this.#update((state) =>
      this.#apply(state, [...new URLSearchParams(this.content?.actions[action])]),
    );
  }

  /** Whether the open file decides this setting. @param {string} name */
  isFixed(name) {
    return this.content?.origin === "lhe" && this.tables.decided_by_file.includes(name);
  }

  /** Follows a mark's link: an option to set, or an event to explore. @param {string} link */
  follow(link) {
    const [[name, value]] = new URLSearchParams(link);
    if (this.tables.options.some((option) => option.name === name)) return this.set(name, value);
    this.#setAside = null;
    this.ensembleRun.pinAll(this.content?.job?.configurations ?? [], this.content?.options ?? {});
    return this.#update((state) => {
      state.query = new URLSearchParams(`${link}&${this.content?.options_query}`);
      state.query.set("step", LAST_STEP);
      state.screen = this.tables.screens[0].name;
    });
  }

  /** Resolves when no change waits. */
  async settled() {
    while (this.isBusy)
      await new Promise((resolve) => this.addEventListener("changed", resolve, { once: true }));
  }

  /** A request under way may be starting a new job, and that is the one to stop. */
  async stopRun() {
    await this.settled();
    return this.changeRun(() => this.runOf(this.state.screen)?.stop());
  }

  /** Changes what a job fills. @param {(run: EnsembleRun, configuration: string) => unknown} change */
  async changeRun(change) {
    try {
      if (this.content) await change(this.ensembleRun, configurationOf(this.content));
      await this.#update(() => {});
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Moves a scene's handle to a point in its coordinates. @param {string} handle @param {number[]} to */
  drag(handle, [x, y]) {
    return this.#update(
      ({ query }) => {
        query.set("grab", handle);
        query.set("grab-x", x.toFixed(3));
        query.set("grab-y", y.toFixed(3));
      },
      { cause: "handle", name: handle + " handle" },
    );
  }

  /** Goes to a screen, its event and its options. @param {string} place a query */
  visit(place, keepsRuns = false) {
    this.player.stop();
    this.#setAside = null;
    const { query, screen, starts, pins } = readAddress(this.tables, place).address;
    this.#queue.clear();
    if (starts) this.accuracyRun.isWanted = true;
    else if (!keepsRuns) this.accuracyRun.discard();
    if (!keepsRuns) this.ensembleRun.pins = pins;
    return this.#update((state) => Object.assign(state, { query, screen, file: null }));
  }

  /** The id of the job on screen, or 0. */
  get job() {
    const run = this.runOf(this.state.screen);
    return run ? (this.#lent ?? run.job) : 0;
  }

  /** What has the screen's job, if it has one. @param {string} screen */
  runOf(screen) {
    const subject = this.#subjectOf(screen);
    return subject === "ensemble"
      ? this.ensembleRun
      : subject === "accuracy"
        ? this.accuracyRun
        : null;
  }

  /** @param {string} screen */
  #subjectOf(screen) {
    return this.tables.screens.find(({ name }) => name === screen)?.subject;
  }

  get subject() {
    return this.#subjectOf(this.state.screen);
  }

  closeFile() {
    return this.#update((state) => {
      state.file = null;
      state.query.delete("singlet");
    });
  }

  /** @param {File} file */
  async open(file) {
    const bytes = await bytesToPost(file, this.tables).catch((error) => this.refuse(error));
    if (!bytes) return false;
    this.#setAside = null;
    this.player.stop();
    return this.#update((state) => {
      state.file = { name: file.name, bytes };
      for (const name of ["step", "select", "singlet"]) state.query.delete(name);
      if (this.subject !== "event") state.screen = this.tables.screens[0].name;
    });
  }
}
