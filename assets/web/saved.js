/** A page that was saved as one file answers its own requests, from the screens that it holds. */
/** @import {Content, Lesson, Tables} from "./types.js" */
import { cargo, carries } from "./cargo.js";

/** @typedef {{tables: Tables, lesson: Lesson | null, screens: [string, Content][], start: string}} Contents */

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
  heldStep(from, to) {
    const held =
      to < from
        ? this.#steps.filter((step) => step <= to).at(-1)
        : this.#steps.find((step) => step >= to);
    return held ?? to;
  }

  /** A key that is the same for all queries that mean the same screen. @param {URLSearchParams} query */
  #keyOf(query) {
    const { settings, options, screens } = this.tables;
    const screen = screens.find(({ name }) => name === query.get("screen"));
    const values = [...settings, ...options].map(({ name, default: usual }) => {
      const text = (query.get(name) ?? String(usual))
        .replace(/^on$/, "true")
        .replace(/^off$/, "false");
      return name === "select" || (name === "step" && screen?.subject !== "event") ? "" : text;
    });
    const run =
      screen?.subject === "accuracy"
        ? query.has("start")
        : screen?.subject === "ensemble" && query.getAll("pin");
    return [screen?.name, run, ...values].join();
  }

  /**
   * What the server would have said, or null. A selection is marked, but not described.
   * @param {string} route @param {URLSearchParams} query
   */
  answer(route, query) {
    const [kind, screen] = route.split("/");
    if (kind !== "screen") return { settings: this.tables, lessons: this.lesson }[kind] ?? null;
    const content = this.#screens.get(
      this.#keyOf(new URLSearchParams(`screen=${screen}&${query}`)),
    );
    const select = Number(query.get("select") ?? -1);
    const optionsQuery = `${content?.options_query}&select=${select}`;
    return content
      ? { ...content, options: { ...content.options, select }, options_query: optionsQuery }
      : null;
  }
}

const FILE = "saved.json";

/** Null on a page that a server or the engine answers. */
export const saved = carries(FILE) ? new Saved(await (await cargo(FILE)).json()) : null;
