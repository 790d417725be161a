/** The controls that a link can hide, with `hide=settings,numbers`. hiding.css does the hiding. */
import { element } from "./dom.js";

/** The label of each part, by its name in a link. @type {Record<string, string>} */
const PARTS = {
  screens: "Screens",
  lessons: "Lessons",
  menus: "Share and menu",
  shower: "Apollo or Vincia",
  sectors: "Sectors",
  event: "New event",
  settings: "Settings",
  options: "Pictures' options",
  steps: "Steps",
  dice: "Dice",
  numbers: "Numbers",
  strip: "Third picture",
};

/** Hides the parts of a list. Returns a complaint about any name that it does not know, or "". @param {string} list */
export function hideParts(list) {
  const names = list.split(",").filter(Boolean);
  document.documentElement.dataset.hide = names.join(" ");
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  return unknown ? `hide: '${unknown}' is not valid; give ${Object.keys(PARTS).join(", ")}` : "";
}

/** A ticked box for each part that is shown now. */
export function partBoxes() {
  const hidden = document.documentElement.dataset.hide?.split(" ") ?? [];
  return Object.entries(PARTS).map(([value, label]) =>
    element(
      "label",
      {},
      element("input", { type: "checkbox", value, checked: !hidden.includes(value) }),
      label,
    ),
  );
}

/** The list of the parts whose boxes are not ticked. @param {Element} parent */
export const untickedParts = (parent) =>
  [...parent.querySelectorAll("input")].flatMap((box) => (box.checked ? [] : box.value)).join();
