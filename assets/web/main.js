/** Builds the page from the server's tables, and keeps it in step with the explorer. */
/** @import {Board} from "./types.js" */
import { connectActions } from "./actions.js";
import { request } from "./api.js";
import { Canvas } from "./canvas.js";
import { showCaption } from "./caption.js";
import { control, furtherSettings, labelledControl, tableList } from "./controls.js";
import { byId, element } from "./dom.js";
import { Explorer } from "./explorer.js";
import { connectMenus } from "./menus.js";

const ADDRESS_PAUSE = 350; // milliseconds: browsers limit how often a page may change its URL

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

/** @param {string} message */
function showBanner(message) {
  box("banner-text").textContent = message;
  box("banner").hidden = !message;
}

/** The controls take the pictures' colours. @param {Explorer} explorer @param {Board} board */
function showColours({ theme, tables: { styles } }, board) {
  const root = document.documentElement;
  const accent = styles.inks[board.scenes[0].accent];
  root.dataset.theme = theme;
  root.style.setProperty("--accent", accent[theme]);
  root.style.setProperty("--accent-fill", accent.light);
  for (const [name, ink] of Object.entries(styles.inks))
    root.style.setProperty(`--${name}`, ink[theme]);
}

/** @param {Explorer} explorer */
function showTransport(explorer) {
  const { step, lastStep, isPlaying } = explorer;
  Object.assign(box("slider"), { max: lastStep, value: step, disabled: lastStep === 0 });
  box("play").classList.toggle("playing", isPlaying);
  const enabled = {
    "first-step": step > 0,
    "previous-step": step > 0,
    play: lastStep > 0,
    "next-step": step < lastStep,
    "last-step": step < lastStep,
    "previous-event": explorer.value("event") !== "0",
    "random-event": explorer.board?.origin !== "lhe",
    unpin: explorer.runner.pins.length > 0,
    "close-file": explorer.state.file !== null,
  };
  // Not `disabled`: a disabled button with the focus would swallow the keys.
  for (const [action, isEnabled] of Object.entries(enabled))
    document
      .querySelector(`[data-action=${action}]`)
      ?.setAttribute("aria-disabled", `${!isEnabled}`);
}

/** @param {string} action @param {string} label */
function actionButton(action, label) {
  const button = element("button", {}, label);
  button.dataset.action = action;
  return button;
}

/** @param {Explorer} explorer @param {Board} board */
function showScreen(explorer, { controls }) {
  document.body.dataset.subject = explorer.subject;
  const { screens, toolbar } = explorer.tables;
  const screen = screens.find(({ name }) => name === explorer.state.screen) ?? screens[0];
  toolbar.forEach((name, n) =>
    box("toolbar").children[n].toggleAttribute("hidden", !screen.toolbar.includes(name)),
  );
  box("toolbar").hidden = screen.toolbar.length === 0;
  box("more").hidden = !screen.more_settings;
  box("transport").hidden = screen.subject !== "event";
  for (const tab of box("tabs").querySelectorAll("button"))
    tab.ariaCurrent = tab.dataset.action === `screen-${explorer.state.screen}` ? "page" : null;
  explorer.tables.strip.forEach((name, n) =>
    box("controls").children[n].toggleAttribute("hidden", !controls.includes(name)),
  );
  box("caption-control").hidden = !controls.includes("details");
}

/** @param {Explorer} explorer */
function addControls(explorer) {
  for (const name of explorer.tables.toolbar) {
    if (name === "event") box("previous-event").after(control(explorer, name));
    else box("event-field").before(labelledControl(explorer, name));
  }
  for (const name of explorer.tables.strip) {
    const button = explorer.tables.buttons.find((row) => row.name === name);
    if (button) box("controls").append(actionButton(name, button.label));
    else
      box("controls").append(
        name === "table" ? tableList(explorer) : labelledControl(explorer, name),
      );
  }
  box("caption-control").append(control(explorer, "details"));
  box("further").append(...furtherSettings(explorer));
  const slider = byId("slider", HTMLInputElement);
  slider.addEventListener("input", () => explorer.goTo(slider.valueAsNumber));
}

/** A new event or screen is a new entry in the browser's history. @param {Explorer} explorer */
function keepAddress(explorer) {
  let [pause, isStale] = [0, false];
  const write = () => {
    isStale = pause !== 0;
    if (isStale || !explorer.board) return;
    const subject = `${explorer.state.screen}?${explorer.board.query}`;
    const isNew = history.state !== null && history.state !== subject;
    history[isNew ? "pushState" : "replaceState"](subject, "", explorer.url);
    pause = window.setTimeout(() => {
      pause = 0;
      if (isStale) write();
    }, ADDRESS_PAUSE);
  };
  explorer.addEventListener("changed", write);
  explorer.addEventListener("moved", write);
  addEventListener("popstate", () => explorer.followAddress());
}

async function start() {
  const explorer = new Explorer(await (await request("settings")).json());
  const canvases = ["pictures", "pictures", "timeline"].map((place) => {
    const canvas = new Canvas(explorer);
    box(place).append(canvas.element);
    return canvas;
  });
  box("tabs").append(
    ...explorer.tables.screens.map(({ name, label }) => actionButton(`screen-${name}`, label)),
  );

  explorer.addEventListener("failed", () => showBanner(explorer.message));
  explorer.addEventListener("changed", () => {
    const { board } = explorer;
    if (!board) return;
    if (!explorer.isProgressing) showBanner("");
    showColours(explorer, board);
    showScreen(explorer, board);
    showTransport(explorer);
    showCaption(box("caption"), board.caption);
    box("file-name").textContent = explorer.state.file?.name ?? "";
    canvases.forEach((canvas, slot) => canvas.show(board.scenes[slot]));
  });
  addControls(explorer);
  connectMenus(explorer);
  connectActions(explorer, canvases[0]);
  keepAddress(explorer);
  addEventListener("pagehide", () => [explorer.runner.stop(), explorer.referee.stop()]);
  await explorer.followAddress();
}

start().catch((error) => showBanner(error.message));
