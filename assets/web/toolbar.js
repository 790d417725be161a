/** The tabs, the toolbar, and the buttons beside the caption. The controls themselves are in homes.js. */
/** @import {Content} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
import { actionButton } from "./controls.js";
import { byId, element } from "./dom.js";

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

/** A lab has no tab, and its entry in the menu says what it asks. @param {Explorer} explorer */
function addTabs({ tables }) {
  for (const { name, label, question } of tables.screens) {
    const button = actionButton(`screen-${name}`, label);
    if (question) box("lab-list").append(button);
    else box("labs").before(button);
    if (question) button.append(element("small", {}, question));
  }
}

/** @param {Explorer} explorer */
function showScreen({ screen, subject, tables }) {
  document.body.dataset.subject = subject;
  box("toolbar").hidden = !tables.screens.find(({ name }) => name === screen)?.toolbar.length;
  box("transport").hidden = box("event-field").hidden = subject !== "event";
  for (const tab of box("tabs").querySelectorAll("[data-action^=screen-]"))
    tab.ariaCurrent = tab.getAttribute("data-action") === `screen-${screen}` ? "page" : null;
}

/** @param {Explorer} explorer @param {Content} content */
function showSteps(explorer, { last_step: last, playing, begun }) {
  document.body.classList.toggle("begun", begun);
  Object.assign(box("slider"), { max: last, value: explorer.value("step"), disabled: last === 0 });
  box("play").classList.toggle("playing", playing);
  box("edits").hidden = !explorer.offers("undo") && !explorer.offers("redo");
  box("previous-event").hidden = box("event-number").hidden = !explorer.offers("previous-event");
  box("event-number").textContent = `No. ${explorer.value("event")}`;
  // Not `disabled`: a disabled button with the focus would swallow the keys.
  for (const button of document.querySelectorAll(":is(#toolbar, #transport, #menu) button")) {
    const action = button.getAttribute("data-action") ?? "";
    if (explorer.tables.commands.includes(action))
      button.ariaDisabled = String(!explorer.offers(action));
  }
}

/** The buttons stay while their actions do, so that one can be pressed again and again. @param {Content} content */
function showOffers({ buttons }) {
  const row = box("offers");
  while (row.children.length < buttons.length) row.append(element("button"));
  row.querySelectorAll("button").forEach((button, n) => {
    button.hidden = !buttons[n];
    button.dataset.action = buttons[n]?.name ?? "";
    button.textContent = buttons[n]?.label ?? "";
  });
}

/** The settings that are not at their defaults. @param {Explorer} explorer @param {Content} content */
function showResets(explorer, { resets }) {
  const title = "Back to the default";
  box("resets").replaceChildren(
    ...resets.map(({ label, change }) =>
      element("button", { title, onclick: () => explorer.change(change) }, `${label} ✕`),
    ),
  );
}

/** @param {Explorer} explorer */
export function connectToolbar(explorer) {
  addTabs(explorer);
  const slider = byId("slider", HTMLInputElement);
  slider.addEventListener("input", () => explorer.set("step", slider.valueAsNumber));
  explorer.addEventListener("changed", () => {
    const { content } = explorer;
    if (!content) return;
    showScreen(explorer);
    showSteps(explorer, content);
    showOffers(content);
    if (!explorer.isProgressing) showResets(explorer, content);
    box("file-name").textContent = explorer.file?.name ?? "";
  });
}
