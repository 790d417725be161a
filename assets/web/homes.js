/** Keeps each control in the home that the controller names for it: see src/views/controls.h. */
/** @import {Explorer} from "./explorer.js" */
import { actionButton, labelledControl, tableList } from "./controls.js";
import { fill } from "./dom.js";

/** @param {Explorer} explorer @param {string} name @returns {HTMLElement} */
function newControl(explorer, name) {
  const button = explorer.tables.buttons.find((row) => row.name === name);
  if (button) return actionButton(name, button.label);
  return name === "table" ? tableList(explorer) : labelledControl(explorer, name);
}

/** An element is a home if it has the attribute `data-home`. @param {Explorer} explorer */
export function connectHomes(explorer) {
  /** @type {Map<string, HTMLElement>} */
  const made = new Map();
  /** @param {string} name */
  const controlOf = (name) => {
    const control = made.get(name) ?? newControl(explorer, name);
    made.set(name, control);
    return control;
  };
  explorer.addEventListener("changed", () => {
    for (const home of document.querySelectorAll("[data-home]")) {
      const names = explorer.content?.homes[home.getAttribute("data-home") ?? ""] ?? [];
      fill(home, names.map(controlOf));
    }
  });
}
