/** A page that was saved as one file answers its own requests, from the screens that it holds. */
/** @import {Content, Lesson, Tables} from "./types.js" */
import { cargo, carries } from "./cargo.js";

/** @typedef {{tables: Tables, lesson: Lesson | null, screens: [string, Content][], start: string}} Contents */

/** The names in a state that belong to a lesson's card. `card` is the card's place. */
const RULES = ["in-lesson", "hands", "stays", "goal", "only", "card"];

class Saved {
  /** @type {Map<string, Content>} */
  #screens = new Map();
  /** The steps that the page of an event holds, in rising order. @type {number[]} */
  #steps = [];

  /** @param {Contents} contents */
  constructor({ tables, lesson, screens, start }) {
    this.tables = tables;
    this.lesson = lesson;
    this.start = start;
    if (!lesson)
      this.#steps = screens.map(([, { options }]) => Number(options.step)).sort((a, b) => a - b);
    for (const [address, content] of screens) {
      const query = new URLSearchParams(address);
      this.#screens.set(this.#keyOf(query), content);
      if (query.get("step") !== String(content.last_step)) continue;
      query.set("step", "-1");
      this.#screens.set(this.#keyOf(query), content);
    }
  }

  /**
   * The page of a very large event lacks some steps. A move to one of those goes on to the next step
   * that the page holds, in the same direction.
   * @param {number} from @param {number} to
   */
  #heldStep(from, to) {
    const held =
      to < from
        ? this.#steps.filter((step) => step <= to).at(-1)
        : this.#steps.find((step) => step >= to);
    return held ?? to;
  }

  /** @param {URLSearchParams} query */
  #screenOf(query) {
    const { screens } = this.tables;
    return screens.find(({ name }) => name === query.get("screen")) ?? screens[0];
  }

  /** A key that is the same for all queries that mean the same screen. @param {URLSearchParams} query */
  #keyOf(query) {
    const { settings, options } = this.tables;
    const screen = this.#screenOf(query);
    const values = [...settings, ...options].map(({ name, default: usual }) => {
      const text = (query.get(name) ?? String(usual))
        .replace(/^on$/, "true")
        .replace(/^off$/, "false");
      return name === "select" || (name === "step" && screen.subject !== "event") ? "" : text;
    });
    const run =
      screen.subject === "accuracy"
        ? query.has("start")
        : screen.subject === "ensemble" && query.getAll("pin");
    return [screen.name, run, ...values].join();
  }

  /**
   * The state after a change. Another event gets the options that carry over to it.
   * @param {URLSearchParams} state @param {Content} content @param {string} change
   */
  #changed(state, content, change) {
    const { settings, options } = this.tables;
    for (const [name, value] of new URLSearchParams(change)) {
      if (settings.some((row) => row.name === name)) {
        for (const option of options) state.delete(option.name);
        new URLSearchParams(content.carried_options).forEach((text, key) => state.set(key, text));
      }
      const step = name === "step" && this.#heldStep(Number(content.options.step), Number(value));
      state.set(name, step === false ? value : String(step));
      const { resets = [] } = [...settings, ...options].find((row) => row.name === name) ?? {};
      for (const other of [...resets, ...(name === "step" ? ["plays"] : [])]) state.delete(other);
    }
    return state;
  }

  /** @param {URLSearchParams} state @param {Content} content @param {string} action */
  #acted(state, content, action) {
    const wasPlaying = state.has("plays");
    if (action === "play" && wasPlaying) state.delete("plays");
    else if (action === "play" || (action === "tick" && wasPlaying)) {
      const next = (Number(content.options.step) + 1) % (content.last_step + 1);
      this.#changed(state, content, `step=${next}`);
      if (Number(state.get("step")) < content.last_step) state.set("plays", "on");
    } else if (action === "start") state.set("start", "on");
    else if (action === "unfold" && state.has("unfolded")) state.delete("unfolded");
    else if (action === "unfold") state.set("unfolded", "on");
    else if (action === "leave-lesson") for (const name of RULES) state.delete(name);
    else this.#changed(state, content, content.actions[action] ?? "");
    return state;
  }

  /** The state at which the goal is met. @param {URLSearchParams} state */
  #reached(state) {
    const card = this.lesson?.cards.find(
      ({ goal, place }) => goal === state.get("goal") && place === state.get("card"),
    );
    if (!card?.reached) return null;
    const rules = [...state].filter(([name]) => RULES.includes(name));
    return new URLSearchParams([...new URLSearchParams(card.reached), ...rules]);
  }

  /** The state after an input, as far as the controller's rules can be followed without it. @param {URLSearchParams} query */
  #after(query) {
    const [kind, text] = [query.get("input"), query.get("input-text") ?? ""];
    if (kind === "open" || kind === "turn") {
      const card = this.lesson?.cards.find(({ place, rules }) => text === `${place}&${rules}`);
      return new URLSearchParams(`${text}&card=${encodeURIComponent(card?.place ?? "")}`);
    }
    const state = new URLSearchParams([...query].filter(([name]) => !name.startsWith("input")));
    const content = this.#screens.get(this.#keyOf(state));
    if (!content || kind === "look") return state;
    // The page has no pictures along the way of a handle, so a drag jumps to the goal.
    if (query.has("input-handle")) return this.#reached(state);
    if (kind === "action") return this.#acted(state, content, text);
    if (text) return this.#changed(state, content, text);
    const [parton, step] = [query.get("input-parton") ?? "-1", query.get("input-step")];
    const selects = step || parton !== state.get("select") ? parton : "-1";
    return this.#changed(state, content, `${step ? `step=${step}&` : ""}select=${selects}`);
  }

  /**
   * A lesson keeps only some controls, and has those of its goal under the card.
   * @param {Content} content @param {string | null} goal @param {string[]} [only]
   */
  #homesOf({ homes, controls, panel }, goal, only) {
    const asked = [...new URLSearchParams(goal ?? "").keys()];
    /** @param {string} name */
    const stays = (name) =>
      !controls.includes(name) || (!asked.includes(name) && (only?.includes(name) ?? true));
    const kept = Object.entries(homes).map(([home, names]) => [home, names.filter(stays)]);
    const card = [...panel, ...controls].filter((name) => asked.includes(name));
    return { ...Object.fromEntries(kept), card };
  }

  /** A held screen, as the controller would give it. A selection is marked, but not described. @param {URLSearchParams} state */
  #contentOf(state) {
    const content = this.#screens.get(this.#keyOf(state));
    if (!content) return null;
    const screen = this.#screenOf(state);
    const [select, goal] = [Number(state.get("select") ?? -1), state.get("goal")];
    const only = screen.pared_in_lessons ? state.get("only")?.split(" ") : undefined;
    state.set("step", String(content.options.step));
    return {
      ...content,
      options: { ...content.options, select },
      scenes: content.scenes.map((scene) => ({
        ...scene,
        marks: scene.marks.map((mark) => ({ ...mark, selected: mark.parton === select })),
      })),
      homes: this.#homesOf(content, goal, only),
      begun: true,
      unfolded: state.has("unfolded") || content.options.details === "inspector",
      state: String(state),
      address: "",
      screen: screen.name,
      file: "none",
      playing: state.has("plays"),
      wait: state.has("plays") ? content.beat : 0,
      offered: [...Object.keys(content.actions), "start", "leave-lesson", "unfold"],
      buttons: [],
      goal: { met: !goal || content.goals_met?.includes(goal) },
    };
  }

  /**
   * What the server would have said, or null.
   * @param {string} route @param {URLSearchParams} query
   */
  answer(route, query) {
    const [kind] = route.split("/");
    if (kind !== "control") return { settings: this.tables, lessons: this.lesson }[kind] ?? null;
    const state = this.#after(query);
    if (!state) return null;
    // A switch that keeps the event leads to edits, which only the card's own solution has.
    const isGoals = [...new URLSearchParams(state.get("goal") ?? "")].some(
      ([name, value]) => state.get("hands") === "on" && state.get(name) === value,
    );
    return this.#contentOf(
      (isGoals && query.get("input") !== "open" && this.#reached(state)) || state,
    );
  }
}

const FILE = "saved.json";

/** Null on a page that a server or the engine answers. */
export const saved = carries(FILE) ? new Saved(await (await cargo(FILE)).json()) : null;
