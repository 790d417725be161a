/** The panel of settings, in groups. What a change did, or why it was refused, stands under its field. */
/** @import {Explorer} from "./explorer.js" */
import { actionButton, control } from "./controls.js";
import { byId, element } from "./dom.js";

/** @param {Explorer} explorer @param {string} name */
function rowOf(explorer, name) {
  const button = explorer.tables.buttons.find((row) => row.name === name);
  if (button) return element("div", { className: "row" }, actionButton(name, button.label));
  const { label, unit, help } = explorer.parameter(name);
  const field = control(explorer, name, `setting-${name}`);
  field.removeAttribute("title");
  return element(
    "div",
    { className: "row" },
    element("label", { className: "setting" }, unit ? `${label} / ${unit}` : label, field),
    element("small", {}, help),
  );
}

export class SettingsPanel {
  #element = byId("settings", HTMLElement);
  /** @type {Map<string, HTMLElement>} */
  #rows = new Map();
  #outlook = element("p", { id: "outlook", role: "status" });
  #complaint = element("p", { id: "complaint", role: "alert" });
  #explorer;

  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.#explorer = explorer;
    for (const { title, names } of explorer.tables.groups) {
      const group = element("fieldset", {}, element("legend", {}, title));
      for (const name of names) {
        const row = rowOf(explorer, name);
        row.addEventListener("change", () => row.append(this.#outlook));
        this.#rows.set(name, row);
        group.append(row);
      }
      this.#element.append(group);
    }
    explorer.addEventListener("changed", () => this.#show());
  }

  #show() {
    const { content, isProgressing } = this.#explorer;
    for (const [name, row] of this.#rows) row.hidden = !content?.panel.includes(name);
    Object.assign(this.#outlook, { hidden: !content?.outlook, textContent: content?.outlook });
    if (!isProgressing) this.#complaint.remove();
  }

  /** Shows the explorer's refusal under its field. Returns false if that field is not in view. */
  complain() {
    const { field, message, remedy } = this.#explorer;
    const row = this.#rows.get(field);
    if (this.#element.hidden || !row || row.hidden) return false;
    this.#outlook.hidden = true;
    this.#complaint.replaceChildren(message, remedy ? actionButton("remedy", remedy.label) : "");
    row.append(this.#complaint);
    this.#complaint.scrollIntoView({ block: "nearest" });
    return true;
  }
}
