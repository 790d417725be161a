/** Lets one picture fill the page. */
import { element, svgElement } from "./dom.js";

const enlarged = () => document.querySelector(".canvas.enlarged");

/** Returns whether a picture was enlarged. */
export function shrink() {
  const canvas = enlarged();
  canvas?.classList.remove("enlarged");
  return canvas !== null;
}

/** Or shrinks again. Without a picture, it takes the one with the focus or the pointer. @param {Element | null} canvas */
export function enlarge(canvas = null) {
  if (shrink()) return;
  canvas ??= document.querySelector(".canvas:is(:focus-within, :hover)");
  (canvas ?? document.querySelector(".canvas"))?.classList.add("enlarged");
}

/** The button in a picture's corner. @param {HTMLElement} canvas */
export function cornerOf(canvas) {
  const icon = svgElement("svg", { viewBox: "0 0 16 16" });
  icon.append(svgElement("path", { d: "M9.5 2.5h4v4M6.5 13.5h-4v-4M13 3 9.5 6.5M3 13l3.5-3.5" }));
  const title = "Enlarge this picture, or go back (M)";
  const button = element(
    "button",
    { className: "icon corner", title, onclick: () => enlarge(canvas) },
    icon,
  );
  for (const type of ["pointerdown", "dblclick", "keydown"])
    button.addEventListener(type, (event) => {
      if (!(event instanceof KeyboardEvent) || event.key === "Enter") event.stopPropagation();
    });
  return button;
}
