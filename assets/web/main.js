/** Builds the page from the server's tables, and keeps it in step with the explorer. */
/** @import {Board} from "./types.js" */
import { connectActions } from "./actions.js";
import { request } from "./api.js";
import { Canvas } from "./canvas.js";
import { showCaption } from "./caption.js";
import { control, furtherSettings, labelledControl } from "./controls.js";
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { connectMenus } from "./menus.js";

const MOST_PANELS = 4;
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
  const accent = styles.inks[board.panels[0].accent];
  root.dataset.theme = theme;
  root.style.setProperty("--accent", accent[theme]);
  root.style.setProperty("--accent-fill", accent.light);
  for (const ink of ["paper", "text", "muted"])
    root.style.setProperty(`--${ink}`, styles.inks[ink][theme]);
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
  };
  // Not `disabled`: a disabled button with the focus would swallow the keys.
  for (const [action, isEnabled] of Object.entries(enabled))
    document
      .querySelector(`[data-action=${action}]`)
      ?.setAttribute("aria-disabled", `${!isEnabled}`);
}

/** @param {Explorer} explorer */
function showScreenControls(explorer) {
  const screen = explorer.tables.screens.find(({ name }) => name === explorer.state.screen);
  if (!screen || document.body.dataset.screen === screen.name) return;
  document.body.dataset.screen = screen.name;
  box("controls").replaceChildren(
    ...screen.controls.map((name) => labelledControl(explorer, name)),
  );
}

/** @param {Explorer} explorer */
function addSettings(explorer) {
  for (const name of explorer.tables.toolbar) {
    if (name === "event") box("previous-event").after(control(explorer, name));
    else box("event-field").before(labelledControl(explorer, name));
  }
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
  const panels = Array.from({ length: MOST_PANELS }, () => new Canvas(explorer));
  const timeline = new Canvas(explorer);
  box("pictures").append(...panels.map((canvas) => canvas.element));
  box("timeline").append(timeline.element);

  explorer.addEventListener("failed", () => showBanner(explorer.message));
  explorer.addEventListener("changed", () => {
    const { board } = explorer;
    if (!board) return;
    showBanner("");
    showColours(explorer, board);
    showScreenControls(explorer);
    showTransport(explorer);
    showCaption(box("caption"), board.caption);
    box("file-name").textContent = explorer.state.file?.name ?? "";
    panels.forEach((canvas, n) => canvas.show(board.panels[n] ?? null));
    timeline.show(board.timeline);
  });
  addSettings(explorer);
  connectMenus(explorer);
  connectActions(explorer, panels[0]);
  keepAddress(explorer);
  await explorer.followAddress();
}

start().catch((error) => showBanner(error.message));
