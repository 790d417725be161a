/** What buttons and keys do, beyond the controller's actions. A button names its action in `data-action`. */
/** @import {Canvas} from "./canvas.js" */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
/** @import {Side} from "./side.js" */
import { byId } from "./dom.js";
import { saveEvent, saveLicences, saveNumbers } from "./files.js";
import { showGlossary } from "./lesson.js";
import { enlarge, shrink } from "./pictures.js";
import { present, showJoin } from "./presenter.js";

/**
 * @param {Explorer} explorer @param {LessonState} lessonState @param {Side} side
 * @param {Canvas} canvas the one that the keys move, unless another has the focus
 * @returns {Record<string, () => unknown>}
 */
function actionsOf(explorer, lessonState, side, canvas) {
  /** @param {number} right @param {number} down @param {number} closer */
  const moveCamera = (right, down, closer) => () => canvas.nudge(right, down, closer);
  /** In a lesson a clicker turns the cards. @param {number} by @param {string} action */
  const click = (by, action) => () =>
    lessonState.lesson ? lessonState.turn(by) : explorer.act(action);
  const shared = explorer.tables.commands.map((name) => [name, () => explorer.act(name)]);
  return {
    ...Object.fromEntries(shared),
    "random-event": () =>
      explorer.offers("random-event") &&
      explorer.set("event", Math.floor(Math.random() * explorer.tables.random_events)),
    dismiss: () =>
      (!explorer.offers("drop") &&
        byId("banner", HTMLElement).hidden &&
        (shrink() || side.showSettings(false))) ||
      explorer.act("dismiss"),
    settings: () => side.showSettings(),
    unfold: () => side.toggleNumbers(),
    remedy: () => explorer.remedy && explorer.change(explorer.remedy.change),
    enlarge: () => enlarge(),
    start: () =>
      explorer.subject === "accuracy"
        ? explorer.act("start")
        : explorer.changeJobs(() => explorer.jobs.ensemble.forget()),
    continue: () => explorer.changeJobs(() => explorer.jobs.accuracy.continue()),
    stop: () => explorer.changeJobs(() => explorer.jobs[explorer.subject]?.stop()),
    numbers: () => saveNumbers(explorer),
    data: () => byId("data-file", HTMLInputElement).click(),
    lep: async () => {
      const button = document.querySelector("[data-action=lep]");
      if (button?.getAttribute("aria-busy")) return;
      button?.setAttribute("aria-busy", "true");
      await explorer.changeJobs(() => explorer.data.addLep(true));
      button?.removeAttribute("aria-busy");
    },
    "turn-left": moveCamera(-1, 0, 0),
    "turn-right": moveCamera(1, 0, 0),
    "turn-up": moveCamera(0, -1, 0),
    "turn-down": moveCamera(0, 1, 0),
    "zoom-in": moveCamera(0, 0, 1),
    "zoom-out": moveCamera(0, 0, -1),
    "reset-cameras": () => explorer.viewpoint.setCameras(new Map()),
    forward: click(1, "forward"),
    back: click(-1, "back"),
    "close-lesson": () => lessonState.close(),
    "open-lesson": () => byId("lesson-file", HTMLInputElement).click(),
    glossary: () => showGlossary(lessonState),
    present: () => present(),
    blank: () => document.documentElement.classList.toggle("blank"),
    join: () => showJoin(explorer),
    open: () => byId("file", HTMLInputElement).click(),
    save: () => saveEvent(explorer),
    licences: () => saveLicences(explorer),
    help: () => byId("help", HTMLDialogElement).showModal(),
  };
}

/**
 * A control that was reached with the keyboard keeps the keys that work it.
 * @param {Element} control @param {string} key
 */
function isControlsOwn(control, key) {
  if (control.matches("input[type=text]")) return true;
  if (!control.hasAttribute("data-tabbed")) return false;
  if (key === " ") return control.matches("button, summary, select, input");
  return /^(Arrow|Home|End)/.test(key) && control.matches("select, input[type=range]");
}

/** Keys are also left to an open menu. @param {KeyboardEvent} event @param {Record<string, string>} keys */
function actionOfKey(event, keys) {
  const isTyping =
    event.defaultPrevented ||
    (event.target instanceof Element && isControlsOwn(event.target, event.key));
  const isInMenu = document.querySelector("dialog[open], details[open]") !== null;
  if (isTyping || isInMenu || event.altKey) return undefined;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const control = event.ctrlKey || event.metaKey ? "Control+" : "";
  return (event.shiftKey && keys[`${control}Shift+${key}`]) || keys[control + key];
}

/** @param {Explorer} explorer @param {LessonState} lessonState @param {Side} side @param {Canvas} canvas the one that the keys move */
export function connectActions(explorer, lessonState, side, canvas) {
  const actions = actionsOf(explorer, lessonState, side, canvas);
  let isTabbing = false;
  document.addEventListener("keydown", ({ key }) => (isTabbing ||= key === "Tab"), true);
  document.addEventListener("pointerdown", () => (isTabbing = false), true);
  document.addEventListener(
    "focusin",
    ({ target }) => target instanceof Element && target.toggleAttribute("data-tabbed", isTabbing),
  );
  document.addEventListener("click", ({ target }) => {
    const button = target instanceof Element ? target.closest("[data-action]") : null;
    actions[button?.getAttribute("data-action") ?? ""]?.();
  });
  // The keys that move a held branching come before those of any control.
  document.addEventListener(
    "keydown",
    (event) => {
      const action = explorer.offers("drop") && explorer.tables.hand_keys[event.key];
      if (!action) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat || !explorer.isBusy) explorer.act(action);
    },
    true,
  );
  document.addEventListener("keydown", (event) => {
    const action = actionOfKey(event, explorer.tables.keys);
    if (!action) return;
    event.preventDefault();
    // A key that is held down must not run ahead of the pictures.
    if (!event.repeat || !explorer.isBusy) actions[action]();
  });
}
