/** The open lesson, its card and the reader's answers, without any element. The controller applies each card's rules. */
/** @import {Card, Lesson} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
import { bytesToPost, request } from "./api.js";
import { clamp } from "./dom.js";

/** It has the event "changed", and before it "answered" when the reader picks an answer. */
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
  /** Whether the reader must stay on this card, as a follower does while the class votes. */
  isHeld = false;
  #explorer;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    super();
    this.#explorer = explorer;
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
    if (this.isHeld) return;
    const isOpen = await (source instanceof File
      ? this.#fetch(source.name, source)
      : this.#fetch(source));
    if (!isOpen) return;
    this.#turnTo(0);
    await this.showPlace();
  }

  /**
   * Shows the card that an address names, and leaves the pictures alone.
   * Resolves to whether it could.
   * @param {URLSearchParams} marks
   */
  async followMarks(marks) {
    const [name, number] = [marks.get("lesson"), Math.floor(Number(marks.get("card"))) || 1];
    const isOpen = name && (name === this.lesson?.name || (await this.#fetch(name)));
    if (!isOpen) this.lesson = this.file = null;
    this.#turnTo(number - 1);
    return !name || isOpen;
  }

  /** @param {number} index */
  #turnTo(index) {
    const before = this.index;
    this.index = clamp(index, 0, (this.lesson?.cards.length ?? 1) - 1);
    this.term = this.index === before ? this.term : "";
    this.#explorer.rules = this.card?.rules ?? "";
    this.#changed();
  }

  /** Shows the card's own pictures. */
  showPlace() {
    return this.#explorer.visit(this.card?.place ?? "");
  }

  /** Past the last card the lesson ends. @param {number} by */
  turn(by) {
    if (this.isHeld) return false;
    if (!this.lesson || this.index + by >= this.lesson.cards.length) return this.close();
    this.#turnTo(this.index + by);
    const text = `${this.card?.place}&${this.card?.rules}`;
    return by > 0 ? this.#explorer.send({ kind: "turn", text }) : this.showPlace();
  }

  close() {
    if (this.isHeld) return false;
    this.lesson = this.file = null;
    this.#turnTo(0);
    return this.#explorer.act("leave-lesson");
  }

  /** @param {number} choice */
  answer(choice) {
    this.answers.set(this.index, choice);
    this.dispatchEvent(new Event("answered"));
    this.#changed();
  }

  /** Marks the answer that a class's poll has, or none. @param {number} index @param {number | undefined} choice */
  setAnswer(index, choice) {
    if (this.answers.get(index) === choice) return;
    if (choice === undefined) this.answers.delete(index);
    else this.answers.set(index, choice);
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
}
