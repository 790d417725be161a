/** The three pictures with their menus. Any of them can fill the page, and a phone shows one at a time. */
/** @import {Explorer} from "./explorer.js" */
import { Canvas } from "./canvas.js";
import { byId, element, svgElement } from "./dom.js";

const SLOTS = ["left", "right", "strip"];
const ARROWS = "M9.5 2.5h4v4M6.5 13.5h-4v-4M13 3 9.5 6.5M3 13l3.5-3.5";
const GEAR =
  "M6.8 1.2h2.4l.4 1.9 1.8 1 1.9-.6 1.2 2.1-1.5 1.4v2l1.5 1.4-1.2 2.1-1.9-.6-1.8 1-.4 1.9H6.8" +
  "l-.4-1.9-1.8-1-1.9.6-1.2-2.1L3 9V7L1.5 5.6l1.2-2.1 1.9.6 1.8-1ZM8 6a2 2 0 1 0 .01 0";

const enlarged = () => document.querySelector(".picture.enlarged");

/** Returns whether a picture was enlarged. */
export function shrink() {
  const picture = enlarged();
  picture?.classList.remove("enlarged");
  return picture !== null;
}

/** Or shrinks again. Without a picture, it takes the one with the focus or the pointer. @param {Element | null} picture */
export function enlarge(picture = null) {
  if (shrink()) return;
  picture ??= document.querySelector(".picture:is(:focus-within, :hover)");
  (picture ?? document.querySelector(".picture"))?.classList.add("enlarged");
}

/** Chooses the picture that a phone shows. @param {string} slot */
export function choosePicture(slot) {
  document.body.dataset.picture = slot;
  for (const button of byId("picture-choice", HTMLElement).querySelectorAll("button"))
    button.ariaPressed = String(button.value === slot);
}

/** @param {string} d */
function icon(d) {
  const made = svgElement("svg", { viewBox: "0 0 16 16" });
  made.append(svgElement("path", { d }));
  return made;
}

/** A picture with options has a menu in its corner, and any other only a button to enlarge it. @param {Canvas} canvas @param {string} slot */
function frameOf(canvas, slot) {
  const picture = element("div", { className: "picture" }, canvas.element);
  const [title, onclick] = ["Enlarge this picture, or go back (M)", () => enlarge(picture)];
  const home = element("div", { className: "home" });
  picture.dataset.slot = home.dataset.home = slot;
  picture.append(
    element(
      "details",
      { className: "options corner" },
      element("summary", { className: "icon", title: "Options of this picture" }, icon(GEAR)),
      element("div", { className: "menu" }, home, element("button", { title, onclick }, "Enlarge")),
    ),
    element("button", { className: "icon corner", title, onclick }, icon(ARROWS)),
  );
  return picture;
}

/** Returns their canvases. @param {Explorer} explorer */
export function addPictures(explorer) {
  const canvases = SLOTS.map((slot, n) => {
    const canvas = new Canvas(explorer);
    const choice = element("button", { value: slot, onclick: () => choosePicture(slot) });
    byId(slot === "strip" ? "timeline" : "pictures", HTMLElement).append(frameOf(canvas, slot));
    byId("picture-choice", HTMLElement).append(choice);
    explorer.addEventListener("changed", () => {
      if (!explorer.content) return;
      canvas.show(explorer.content.scenes[n]);
      choice.textContent = canvas.element.ariaLabel;
    });
    return canvas;
  });
  // The first screen's one thing to do is in the Lund plane.
  let screen = "";
  explorer.addEventListener("changed", () => {
    if (!explorer.content || screen === explorer.screen) return;
    screen = explorer.screen;
    if (!explorer.rules) choosePicture(explorer.content.begun ? "left" : "right");
  });
  choosePicture("left");
  return canvases;
}
