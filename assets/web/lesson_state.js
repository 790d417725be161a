/** Where the reader is in a lesson, without any element. ui/lesson_state.c is its counterpart. */
/** @import {Card, Lesson} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
import { bytesToPost, request } from "./api.js";
import { clamp } from "./dom.js";
import { asText } from "./explorer.js";
import { saved } from "./saved.js";

/** It has the event "changed". */
export class LessonState extends EventTarget {
  /** @type {Lesson | null} */
  lesson = null;
  /** The teacher's file, if it is one. @type {{name: string, bytes: ArrayBuffer} | null} */
  file = null;
  index = 0;
  /** The reader's, by card. @type {Map<number, number>} */
  answers = new Map();
  /** The term that is being explained, or "". */
  term = "";
  #explorer;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    super();
    this.#explorer = explorer;
    // A saved lesson has no pictures along the way of a handle, so that jumps to its goal.
    explorer.addEventListener("failed", () => {
      const hasHandles = explorer.subject === "test" || explorer.subject === "matching";
      if (saved && hasHandles && this.card?.goal) explorer.visit(this.card.reached ?? "");
    });
  }

  /** @returns {Card | undefined} */
  get card() {
    return this.lesson?.cards[this.index];
  }

  #changed() {
    const { marks } = this.#explorer;
    for (const [name, value] of Object.entries({
      lesson: this.lesson?.name,
      card: this.index + 1,
    })) {
      if (this.lesson) marks.set(name, String(value));
      else marks.delete(name);
    }
    this.dispatchEvent(new Event("changed"));
  }

  /** Resolves to whether it could. @param {string} name @param {File} [file] */
  async #fetch(name, file) {
    let bytes;
    try {
      bytes = file && (await bytesToPost(file, this.#explorer.tables));
      this.lesson = await (
        await request(`lessons/${encodeURIComponent(name)}`, undefined, bytes)
      ).json();
    } catch (error) {
      this.#explorer.refuse(error);
      return false;
    }
    this.file = bytes ? { name, bytes } : null;
    this.answers.clear();
    return true;
  }

  /** @param {string | File} source a built-in lesson's name, or a file */
  async start(source) {
    const isOpen = await (source instanceof File
      ? this.#fetch(source.name, source)
      : this.#fetch(source));
    if (isOpen) await this.goTo(0, true);
  }

  /**
   * Shows the card that an address names, and leaves the pictures alone unless told.
   * Resolves to whether it could.
   * @param {URLSearchParams} marks @param {boolean} movesPictures
   */
  async followMarks(marks, movesPictures) {
    const [name, number] = [marks.get("lesson"), Math.floor(Number(marks.get("card"))) || 1];
    const isOpen = name && (name === this.lesson?.name || (await this.#fetch(name)));
    if (!isOpen) this.close();
    else if (movesPictures) await this.goTo(number - 1, true);
    else this.#turnTo(number - 1);
    return !name || isOpen;
  }

  /** @param {number} index */
  #turnTo(index) {
    const before = this.index;
    this.index = clamp(index, 0, (this.lesson?.cards.length ?? 1) - 1);
    this.term = this.index === before ? this.term : "";
    this.#changed();
  }

  /** Past the last card the lesson ends. @param {number} index */
  goTo(index, isFresh = false) {
    if (!this.lesson || (!isFresh && index >= this.lesson.cards.length)) return this.close();
    this.#turnTo(index);
    return this.#explorer.visit(this.card?.place ?? "");
  }

  close() {
    this.lesson = this.file = null;
    this.#changed();
  }

  /** @param {number} choice */
  answer(choice) {
    this.answers.set(this.index, choice);
    this.#changed();
  }

  /** Shows a term's meaning, or hides it again. @param {string} term */
  explain(term) {
    this.term = term === this.term ? "" : term;
    this.#changed();
  }

  /** The lesson's own terms and the glossary's, in the order of the alphabet. */
  get terms() {
    const all = [...(this.lesson?.terms ?? []), ...this.#explorer.tables.glossary.terms];
    return all.sort((a, b) => a.title.localeCompare(b.title, "en"));
  }

  get hasMetGoal() {
    const explorer = this.#explorer;
    return [...new URLSearchParams(this.card?.goal)].every(([name, text]) => {
      if (name === "screen") return explorer.state.screen === text;
      if (name === "start")
        return explorer.accuracyRun.isWanted || explorer.content?.job !== undefined;
      const value = explorer.value(name);
      const gap = Math.abs(Number(value) - Number(text));
      return value === asText(text) || gap <= (this.card?.tolerances[name] ?? 0);
    });
  }
}
