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
    if (!explorer.isProgressing) node.value = explorer.value(name);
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

/** The element's id is the parameter's name. @param {Explorer} explorer @param {string} name */
export function control(explorer, name) {
  const parameter = explorer.parameter(name);
  const { node, show } = makerOf(parameter)(explorer, parameter);
  Object.assign(node, { id: name, title: parameter.help });
  node.setAttribute("aria-label", parameter.label);
  explorer.addEventListener("changed", show);
  show();
  return node;
}

/**
 * With its label before it, unless its choices speak for themselves.
 * @param {Explorer} explorer @param {string} name
 */
export function labelledControl(explorer, name) {
  const { label, unit, widget } = explorer.parameter(name);
  const node = control(explorer, name);
  if (widget === "segments" || widget === "bare") return node;
  const field = element("label", { className: "field" }, ...(unit ? [node, unit] : [label, node]));
  explorer.addEventListener("changed", () =>
    field.classList.toggle("fixed", explorer.isFixed(name)),
  );
  return field;
}

/** Every setting that the toolbar lacks, with its label and its help. @param {Explorer} explorer */
export function furtherSettings(explorer) {
  const { settings, toolbar } = explorer.tables;
  return settings
    .filter(({ name, type }) => !toolbar.includes(name) && type !== "words")
    .map(({ name, label, unit, help, needs, needed }) => {
      const words = element(
        "span",
        {},
        unit ? `${label} / ${unit}` : label,
        element("small", {}, help),
      );
      const row = element("label", { className: "setting" }, words, control(explorer, name));
      if (needs)
        explorer.addEventListener("changed", () => {
          row.hidden = needed
            ? explorer.value(needs) !== needed
            : ["off", "false"].includes(explorer.value(needs));
        });
      return row;
    });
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
  explorer.addEventListener("changed", () => {
    const { data, isProgressing } = explorer;
    if (isProgressing) return;
    node.append(
      ...data.tables.slice(node.length - 1).map(({ name }) => new Option(shortened(name))),
    );
    node.selectedIndex = data.tableOf(explorer.value("observable")) + 1;
    node.disabled = data.tables.length === 0;
  });
  return node;
}
