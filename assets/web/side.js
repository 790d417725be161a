/** The column beside the pictures, which holds a lesson's card, the caption's numbers or the settings. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { showSections } from "./caption.js";
import { byId } from "./dom.js";
import { glossing } from "./terms.js";

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

export class Side {
  #showsSettings = false;
  #explorer;
  #lessonState;

  /** @param {Explorer} explorer @param {LessonState} lessonState */
  constructor(explorer, lessonState) {
    this.#explorer = explorer;
    this.#lessonState = lessonState;
    explorer.addEventListener("changed", () => this.#show());
    lessonState.addEventListener("changed", () => this.showSettings(false));
  }

  /** Returns whether that changed anything. @param {boolean} isShown */
  showSettings(isShown = !this.#showsSettings) {
    const changes = isShown !== this.#showsSettings;
    this.#showsSettings = isShown;
    this.#show();
    if (changes) box("side-words").scrollTop = 0;
    return changes;
  }

  /** The numbers take the place of the settings, or else unfold or fold. */
  toggleNumbers() {
    if (!this.showSettings(false) || !this.#explorer.content?.unfolded)
      this.#explorer.act("unfold");
  }

  #show() {
    const { content, tables } = this.#explorer;
    const { card } = this.#lessonState;
    if (!content) return;
    const hasSettings = content.panel.length > 0;
    const settings = this.#showsSettings && hasSettings;
    const [isAsking, isCardsOwn] = [card?.kind === "predict", Boolean(card && !card.hides_tables)];
    const numbers = !settings && !isAsking && (content.unfolded || isCardsOwn);
    box("side").hidden = !settings && !numbers && !card;
    box("side").dataset.shows = settings ? "settings" : card ? "lesson" : "numbers";
    box("settings").hidden = !settings;
    box("numbers").hidden = !numbers;
    Object.assign(box("open-settings"), { hidden: !hasSettings, ariaPressed: String(settings) });
    Object.assign(box("unfold"), { hidden: isAsking || isCardsOwn, ariaPressed: String(numbers) });
    showSections(box("numbers"), content.caption.sections, glossing(tables));
  }
}
