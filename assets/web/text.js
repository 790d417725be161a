/** Finds room for each text and gives its shape. src/paint/text.c is its counterpart. */
/** @import {Pixel, ProjectedMark, Sides, Styles, Theme, Viewport} from "./types.js" */
/** @import {Run} from "./markup.js" */
/** @import {Shape} from "./drawing.js" */
import { runsOf } from "./markup.js";
import { shows } from "./projection.js";

const LINE_HEIGHT = 1.2;
const BASELINE = 0.95;
const CLEARANCE = 3;
const STANDOFF = 6;
const FAINT = 0.5;
const [FLIP_X, FLIP_Y] = [1, 2];
const TURNS = [0, 1.2, -1.2, 1.9];
const HALO_WIDTH = 5;
const HALO_OPACITY = 0.9;
const MOST_WIDTHS = 5000;
const SCRIPT_SIZE = 0.75;
const SCRIPT_DROP = { "": 0, sub: 3.2, sup: -5.8 };

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @param {Run} run @param {number} size */
const sizeOf = (run, size) => (run.script ? SCRIPT_SIZE * size : size);

/** Most labels stay from one frame to the next. @type {Map<string, number>} */
const widths = new Map();

/** @param {string} font @param {string} text */
function widthOf(font, text) {
  let width = widths.get(font + text);
  if (width !== undefined) return width;
  if (widths.size > MOST_WIDTHS) widths.clear();
  ruler.font = font;
  widths.set(font + text, (width = ruler.measureText(text).width));
  return width;
}

/** @param {Run[]} runs @param {number} size @param {number} weight @param {string} family */
function measure(runs, size, weight, family) {
  let length = 0;
  for (const run of runs) {
    const font = `${run.italic ? "italic" : ""} ${weight} ${sizeOf(run, size)}px ${family}`;
    length += widthOf(font, run.text);
  }
  return length;
}

/** @param {Styles} styles */
export function loadFonts({ font }) {
  for (const weight of [400, 600]) measure(runsOf("c̄_{1} → √*tη* ≈ 1°"), 14, weight, font);
}

/** Such a text names a line, and may stand at any of its points. @param {ProjectedMark} projected */
const slides = ({ pixels }) => pixels.length > 2;

/** @param {ProjectedMark} projected */
function countPlaces(projected) {
  if (slides(projected)) return 2 * projected.pixels.length;
  return projected.mark.role === "label" ? TURNS.length : 1;
}

/**
 * One of the places where the text can be, perhaps mirrored in its point, and moved onto the canvas.
 * Place 0 is the one that it wants most.
 * @param {Viewport} viewport @param {ProjectedMark} projected @param {number} width @param {number} height
 * @param {number} place @returns {Sides}
 */
function wantedBox(viewport, projected, width, height, place) {
  const { mark, pixels } = projected;
  const flips = slides(projected) ? (place % 2) * FLIP_Y : place;
  const at = pixels[pixels.length - 1 - (slides(projected) ? Math.floor(place / 2) : 0)];
  const [alignX, alignY] = mark.align ?? [0, 0];
  const [dx, dy] = mark.offset ?? [0, 0];
  let left = flips & FLIP_X ? at.x - 2 * dx - (1 - alignX) * width : at.x - alignX * width;
  let top = flips & FLIP_Y ? at.y - 2 * dy - (1 - alignY) * height : at.y - alignY * height;
  if (pixels.length === 2) {
    const angle = Math.atan2(at.y - pixels[0].y, at.x - pixels[0].x) + TURNS[flips];
    left += Math.cos(angle) * (STANDOFF + width / 2);
    top += Math.sin(angle) * (STANDOFF + height / 2);
  }
  left = Math.max(CLEARANCE, Math.min(left, viewport.width - CLEARANCE - width));
  top = Math.max(CLEARANCE, Math.min(top, viewport.height - CLEARANCE - height));
  return { left, right: left + width, top, bottom: top + height };
}

/** @param {Viewport} viewport @param {Sides[]} placed @param {Sides} box */
function hasRoom(viewport, placed, box) {
  const isCovered = placed.some(
    (other) =>
      box.left < other.right + CLEARANCE &&
      other.left < box.right + CLEARANCE &&
      box.top < other.bottom &&
      other.top < box.bottom,
  );
  return !isCovered && box.right <= viewport.width && box.bottom <= viewport.height;
}

/** Whether a segment, which may be a point, meets the box. @param {Sides} box @param {Pixel} a @param {Pixel} b */
function meets({ left, right, top, bottom }, a, b) {
  const [x, y] = [(left + right - a.x - b.x) / 2, (top + bottom - a.y - b.y) / 2];
  const [width, height] = [(right - left) / 2 + CLEARANCE, (bottom - top) / 2];
  const [dx, dy] = [(b.x - a.x) / 2, (b.y - a.y) / 2];
  const { abs } = Math;
  return (
    abs(x) <= width + abs(dx) &&
    abs(y) <= height + abs(dy) &&
    abs(x * dy - y * dx) <= width * abs(dy) + height * abs(dx)
  );
}

/** @param {Sides} box @param {number} by @returns {Sides} */
function widened({ left, right, top, bottom }, by) {
  return { left: left - by, right: right + by, top: top - by, bottom: bottom + by };
}

/**
 * How many points and strong lines a name covers. It stands against the rim of its own point, so
 * only the points' centres count. A text that slides minds no lines, but keeps off the rims too.
 * @param {ProjectedMark[]} marks @param {Styles} styles @param {Sides} box @param {boolean} isSliding
 */
function countCovered(marks, styles, box, isSliding) {
  let count = 0;
  for (const { mark, pixels } of marks) {
    if (mark.shape === "text" || (mark.opacity ?? 1) <= FAINT) continue;
    const rim = isSliding ? styles.roles[mark.role].size * (mark.scale ?? 1) : 0;
    if (pixels.length === 1) count += Number(meets(widened(box, rim), pixels[0], pixels[0]));
    else if (styles.roles[mark.role].stroke === 1 && !isSliding)
      count += pixels.slice(1).filter((to, n) => meets(box, pixels[n], to)).length;
  }
  return count;
}

/** @param {Run[]} runs @param {number} size @returns {Shape[]} */
function spansOf(runs, size) {
  return runs.map((run, n) => ({
    tag: "tspan",
    attributes: {
      dy: SCRIPT_DROP[run.script] - SCRIPT_DROP[runs[n - 1]?.script ?? ""],
      "font-size": sizeOf(run, size),
      "font-style": run.italic ? "italic" : "normal",
      ...(run.barred && { class: "barred" }),
    },
    children: [run.text],
  }));
}

/** @param {Viewport} viewport @param {ProjectedMark[]} marks @param {Styles} styles @param {Theme} theme @returns {Shape[]} */
export function letter(viewport, marks, styles, theme) {
  /** @type {Sides[]} */
  const placed = [];
  return marks.flatMap((projected) => {
    const { mark, pixels } = projected;
    if (mark.shape !== "text" || !shows(viewport, mark, pixels[pixels.length - 1])) return [];
    const role = styles.roles[mark.role];
    const [size, weight] = [role.size * (mark.scale ?? 1), role.bold ? 600 : 400];
    const runs = runsOf(mark.label ?? "");
    const [length, height] = [measure(runs, size, weight, styles.font), LINE_HEIGHT * size];
    const [across, down] = mark.upright ? [height, length] : [length, height];
    // A text with several places takes the first that covers least.
    const boxes = Array.from({ length: countPlaces(projected) }, (_, place) =>
      wantedBox(viewport, projected, across, down, place),
    ).filter((wanted) => hasRoom(viewport, placed, wanted));
    const covered = boxes.map((each) =>
      boxes.length > 1 ? countCovered(marks, styles, each, slides(projected)) : 0,
    );
    const box = boxes[covered.indexOf(Math.min(...covered))];
    if (!box) return [];
    placed.push(box);

    const attributes = {
      "data-id": mark.id,
      transform: mark.upright
        ? `translate(${box.left} ${box.bottom}) rotate(-90)`
        : `translate(${box.left} ${box.top})`,
      y: BASELINE * size,
      "font-weight": weight,
      fill: styles.inks[mark.ink][theme],
      opacity: projected.opacity,
      stroke: styles.inks.paper[theme],
      "stroke-width": HALO_WIDTH,
      "stroke-opacity": HALO_OPACITY,
    };
    return [{ tag: "text", key: mark.id, attributes, children: spansOf(runs, size) }];
  });
}
