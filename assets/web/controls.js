/** An element for any setting or option, made from its row of the server's table. */
/** @import {Parameter} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
import { element } from "./dom.js";

const MOST_LISTED_NUMBERS = 8;
const LONGEST_NAME = 22;

/** A table's name says most at its end. @param {string} name */
const shortened = (name) => (name.length > LONGEST_NAME ? `…${name.slice(-LONGEST_NAME)}` : name);

/** `show` brings the element in step with the explorer. @typedef {{node: HTMLElement, show: () => void}} Control */

/** @param {Explorer} explorer @param {Parameter} parameter @returns {Control} */
function makeSwitch(explorer, { name }) {
  const node = element("input", { type: "checkbox", className: "switch" });
  node.setAttribute("role", "switch");
  node.addEventListener("change", () => explorer.set(name, node.checked));
  return { node, show: () => (node.checked = explorer.value(name) === "true") };
}

/** @param {Explorer} explorer @param {Parameter} parameter @returns {Control} */
function makeSegments(explorer, { name, choices = [] }) {
  const buttons = choices.map(({ name: value, label }) =>
    element("button", { value, onclick: () => explorer.set(name, value) }, label),
  );
  const node = element("span", { className: "linked segments" }, ...buttons);
  node.setAttribute("role", "group");
  const show = () => {
    for (const button of buttons)
      button.setAttribute("aria-pressed", String(button.value === explorer.value(name)));
  };
  return { node, show };
}

/** @param {Explorer} explorer @param {Parameter} parameter @returns {Control} */
function makeList(explorer, { name, choices, maximum = 0 }) {
  const numbers = Array.from({ length: maximum + 1 }, (_, n) => ({ name: `${n}`, label: `${n}` }));
  const node = element("select");
  node.addEventListener("change", () => explorer.set(name, node.value));
  const show = () => {
    const offers = explorer.content?.offers[name];
    const offered = (choices ?? numbers).filter((choice) => offers?.includes(choice.name) ?? true);
    if (
      offered.map((choice) => choice.name).join() !== [...node.options].map((o) => o.value).join()
    )
      node.replaceChildren(...offered.map((choice) => new Option(choice.label, choice.name)));
    node.disabled = offered.length < 2;
    if (!explorer.isProgressing || document.activeElement !== node)
      node.value = explorer.value(name);
  };
  return { node, show };
}

/** @param {Explorer} explorer @param {Parameter} parameter @returns {Control} */
function makeEntry(explorer, { name }) {
  const node = element("input", { type: "text", autocomplete: "off" });
  let isEdited = false;
  node.addEventListener("input", () => (isEdited = true));
  node.addEventListener("blur", () => {
    if (!isEdited) return;
    isEdited = false;
    explorer.set(name, node.value);
  });
  node.addEventListener("keydown", ({ key }) => key === "Enter" && node.blur());
  const show = () => {
    if (!isEdited && node.value !== explorer.value(name)) node.value = explorer.value(name);
  };
  return { node, show };
}

/**
 * In steps of a hundredth. It starts at 0, so a negative angle gains a turn.
 * @param {Explorer} explorer @param {Parameter} parameter @returns {Control}
 */
function makeSlider(explorer, { name, minimum = 0, maximum }) {
  const node = element("input", {
    type: "range",
    min: Math.max(minimum, 0),
    max: maximum,
    step: 0.01,
  });
  node.addEventListener("input", () => explorer.set(name, node.value));
  const show = () => {
    const value = Number(explorer.value(name));
    node.valueAsNumber = value < 0 ? value + 2 * Math.PI : value;
    node.parentElement?.setAttribute("data-readout", node.valueAsNumber.toFixed(2));
  };
  return { node, show };
}

/** Over decades, for values of two digits. @param {Explorer} explorer @param {Parameter} parameter @returns {Control} */
function makeLogSlider(explorer, { name, minimum = 1, maximum = 1 }) {
  const [min, max] = [Math.log10(minimum), Math.log10(maximum)];
  const node = element("input", { type: "range", min, max, step: 0.05 });
  node.addEventListener("input", () =>
    explorer.set(name, Number((10 ** node.valueAsNumber).toPrecision(2))),
  );
  const show = () => {
    node.valueAsNumber = Math.log10(Number(explorer.value(name)));
    node.ariaValueText = explorer.value(name);
    node.parentElement?.setAttribute("data-readout", explorer.value(name));
  };
  return { node, show };
}

/** @param {Parameter} parameter */
function makerOf({ type, widget, maximum = Infinity }) {
  if (type === "boolean") return makeSwitch;
  if (widget === "segments") return makeSegments;
  if (widget === "slider") return makeSlider;
  if (widget === "log-slider") return makeLogSlider;
  if (type === "choice" || (type === "integer" && maximum < MOST_LISTED_NUMBERS)) return makeList;
  return makeEntry;
}

/** @param {string} action @param {string} label */
export function actionButton(action, label) {
  const button = element("button", {}, label);
  button.dataset.action = action;
  return button;
}

/** @param {Explorer} explorer @param {string} name @param {string} id */
export function control(explorer, name, id = name) {
  const parameter = explorer.parameter(name);
  const { node, show } = makerOf(parameter)(explorer, parameter);
  Object.assign(node, { id, title: parameter.help });
  node.setAttribute("aria-label", parameter.label);
  explorer.addEventListener("changed", show);
  queueMicrotask(show); // once it has its field
  return node;
}

/** @param {string} name @param {string} label @param {HTMLElement} node @param {boolean} isBare */
function field(name, label, node, isBare) {
  const made = element(
    node.matches(".segments") ? "div" : "label",
    { className: isBare ? "field bare" : "field" },
    element("span", { className: "name" }, label),
    node,
  );
  made.dataset.control = name;
  return made;
}

/**
 * With its label before it. The toolbar leaves the label out if the choices speak for themselves.
 * @param {Explorer} explorer @param {string} name
 */
export function labelledControl(explorer, name) {
  const { label, unit, widget } = explorer.parameter(name);
  const isBare = widget === "segments" || widget === "bare";
  return field(name, unit ? `${label} / ${unit}` : label, control(explorer, name), isBare);
}

/** The user's tables of data: the chosen one is laid over the observable shown. @param {Explorer} explorer */
export function tableList(explorer) {
  const title = "The table of data to lay over this observable";
  const node = element(
    "select",
    { id: "table", title, ariaLabel: "Table of data" },
    new Option("No data"),
  );
  node.addEventListener("change", () => {
    const table = node.selectedIndex - 1;
    explorer.changeJobs(() => explorer.data.assign(explorer.value("observable"), table));
  });
  const show = () => {
    const { data } = explorer;
    node.append(
      ...data.tables.slice(node.length - 1).map(({ name }) => new Option(shortened(name))),
    );
    node.selectedIndex = data.tableOf(explorer.value("observable")) + 1;
    node.disabled = data.tables.length === 0;
  };
  explorer.addEventListener("changed", () => explorer.isProgressing || show());
  show();
  return field("table", "Data", node, true);
}
