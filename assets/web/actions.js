/** What buttons and keys do. A button names its action in `data-action`. */
/** @import {Canvas} from "./canvas.js" */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { byId, clamp } from "./dom.js";
import { showStriking, showTypical } from "./examples.js";
import { saveEvent, saveNumbers } from "./files.js";
import { showGlossary } from "./lesson.js";
import { present, showJoin } from "./presenter.js";

const RANDOM_EVENTS = 1000000;
const KEY_RAPIDITY = 0.5;
const KEY_DEPTH = 0.5;
const DATA_OBSERVABLES = 2; // the last, which are there for measured data

const EVENT_ACTIONS = [
  "first-step",
  "last-step",
  "play",
  "previous-event",
  "next-event",
  "random-event",
];

/** The actions that mean nothing on a screen, by its subject. @type {Record<string, string[]>} */
const IDLE_ACTIONS = {
  ensemble: EVENT_ACTIONS,
  accuracy: EVENT_ACTIONS,
  matching: EVENT_ACTIONS,
  test: [...EVENT_ACTIONS, "apollo", "vincia", "toggle-sectors"],
};

/** @type {Record<string, string>} */
const KEYS = {
  ArrowLeft: "previous-step",
  ArrowRight: "next-step",
  Home: "first-step",
  End: "last-step",
  " ": "play",
  p: "previous-event",
  n: "next-event",
  r: "random-event",
  a: "apollo",
  v: "vincia",
  s: "toggle-sectors",
  1: "screen-explore",
  2: "screen-compare",
  3: "screen-lab",
  4: "screen-ensemble",
  5: "screen-accuracy",
  6: "screen-matching",
  Escape: "dismiss",
  "Shift+ArrowLeft": "turn-left",
  "Shift+ArrowRight": "turn-right",
  "Shift+ArrowUp": "turn-up",
  "Shift+ArrowDown": "turn-down",
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  0: "reset-cameras",
  "?": "help",
  PageDown: "forward",
  PageUp: "back",
  F5: "present",
  f: "present",
  b: "blank",
  ".": "blank",
  j: "join",
  g: "glossary",
};

/**
 * @param {Explorer} explorer @param {LessonState} lessonState
 * @param {Canvas} canvas the one that the keys move, unless another has the focus
 * @returns {Record<string, () => unknown>}
 */
function actionsOf(explorer, lessonState, canvas) {
  /** @param {number} right @param {number} down @param {number} closer */
  const moveCamera = (right, down, closer) => () => canvas.nudge(right, down, closer);
  const event = () => Number(explorer.value("event"));
  /** @param {string} name @param {number} steps @param {number} [end] of the choices to use */
  const cycle = (name, steps, end) => {
    const choices = (explorer.parameter(name).choices ?? []).slice(0, end);
    const index = choices.findIndex((choice) => choice.name === explorer.value(name));
    return explorer.set(name, choices[(index + steps + choices.length) % choices.length].name);
  };
  /** @param {string} name @param {number} by */
  const nudge = (name, by) => {
    const { minimum = 0, maximum = 0 } = explorer.parameter(name);
    return explorer.set(
      name,
      +clamp(Number(explorer.value(name)) + by, minimum, maximum).toFixed(2),
    );
  };
  /** The arrows move whatever matters most on each screen. @param {number} steps */
  const moveBy = (steps) => () => {
    if (explorer.subject === "event") return explorer.player.goTo(explorer.player.step + steps);
    if (explorer.subject === "test") return nudge("eta2", KEY_RAPIDITY * steps);
    if (explorer.subject === "matching") return nudge("depth", KEY_DEPTH * steps);
    if (explorer.subject === "accuracy") return cycle("check", steps);
    return cycle("observable", steps, -DATA_OBSERVABLES);
  };
  /** A clicker turns a lesson's cards, or steps on into the next event. @param {number} by */
  const click = (by) => () => {
    if (lessonState.lesson) return lessonState.goTo(lessonState.index + by);
    if (explorer.subject !== "event" || by < 0 || explorer.player.step < explorer.player.lastStep)
      return moveBy(by)();
    explorer.set("event", event() + 1);
    return explorer.player.goTo(0);
  };
  const screens = explorer.tables.screens.map(({ name }) => [
    `screen-${name}`,
    () => explorer.showScreen(name),
  ]);
  return {
    ...Object.fromEntries(screens),
    striking: () => showStriking(explorer),
    start: () =>
      explorer.changeRun((ensembleRun) => {
        if (explorer.subject === "accuracy") explorer.accuracyRun.isWanted = true;
        else ensembleRun.forget();
      }),
    continue: () => explorer.changeRun(() => explorer.accuracyRun.continue()),
    typical: () => showTypical(explorer),
    numbers: () => saveNumbers(explorer),
    stop: () => explorer.stopRun(),
    pin: () => explorer.changeRun((ensembleRun, configuration) => ensembleRun.pin(configuration)),
    unpin: () => explorer.changeRun((ensembleRun) => (ensembleRun.pins = [])),
    data: () => byId("data-file", HTMLInputElement).click(),
    "close-file": () => explorer.closeFile(),
    "first-step": () => explorer.player.goTo(0),
    "previous-step": moveBy(-1),
    "next-step": moveBy(1),
    "last-step": () => explorer.player.goTo(Infinity),
    play: () => explorer.player.toggle(),
    "previous-event": () => explorer.set("event", Math.max(0, event() - 1)),
    "next-event": () => explorer.set("event", event() + 1),
    "random-event": () =>
      explorer.content?.origin === "lhe" ||
      explorer.set("event", Math.floor(Math.random() * RANDOM_EVENTS)),
    apollo: () => explorer.set("shower", "apollo"),
    vincia: () => explorer.set("shower", "vincia"),
    "toggle-sectors": () => explorer.set("sectors", explorer.value("sectors") !== "true"),
    dismiss: () => explorer.set("select", -1),
    "turn-left": moveCamera(-1, 0, 0),
    "turn-right": moveCamera(1, 0, 0),
    "turn-up": moveCamera(0, -1, 0),
    "turn-down": moveCamera(0, 1, 0),
    "zoom-in": moveCamera(0, 0, 1),
    "zoom-out": moveCamera(0, 0, -1),
    "reset-cameras": () => explorer.viewpoint.setCameras(new Map()),
    forward: click(1),
    back: click(-1),
    "close-lesson": () => lessonState.close(),
    "open-lesson": () => byId("lesson-file", HTMLInputElement).click(),
    glossary: () => showGlossary(lessonState),
    present: () => present(),
    blank: () => document.documentElement.classList.toggle("blank"),
    join: () => showJoin(explorer),
    open: () => byId("file", HTMLInputElement).click(),
    save: () => saveEvent(explorer),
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

/** Keys are also left to an open menu. @param {KeyboardEvent} event */
function actionOfKey(event) {
  const isTyping =
    event.defaultPrevented ||
    (event.target instanceof Element && isControlsOwn(event.target, event.key));
  const isInMenu = document.querySelector("dialog[open], details[open]") !== null;
  if (isTyping || isInMenu || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  return (event.shiftKey && KEYS[`Shift+${key}`]) || KEYS[key];
}

/** @param {Explorer} explorer @param {LessonState} lessonState @param {Canvas} canvas the one that the keys move */
export function connectActions(explorer, lessonState, canvas) {
  const actions = actionsOf(explorer, lessonState, canvas);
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
  document.addEventListener("keydown", (event) => {
    const action = actionOfKey(event);
    if (!action) return;
    event.preventDefault();
    if (!IDLE_ACTIONS[explorer.subject ?? ""]?.includes(action)) actions[action]();
  });
}
