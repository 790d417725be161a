/** One frame of a scene: its marks tweened and projected. src/paint/projection.c is its counterpart. */
/** @import {ProjectedMark, Mark, Pixel, Scene, Viewport} from "./types.js" */
import { frameOf, project, spacesOf } from "./camera.js";
import { clamp } from "./dom.js";

const REACH = 12;
const POINT_PRIORITY = 6;
const FRAME_SLACK = 1;
const DEPTH_FADE = 0.45;

/** @param {Scene | null} scene */
const indexMarks = (scene) => new Map(scene?.marks.map((mark) => [mark.id, mark]));

/**
 * The mark with this id, if `mark` can turn into it point by point.
 * @param {Map<string, Mark>} index @param {string | undefined} id @param {Mark} mark
 */
function counterpart(index, id, mark) {
  const other = id === undefined ? undefined : index.get(id);
  return other?.points.length === mark.points.length ? other : undefined;
}

/**
 * `mark`, the fraction `weight` of the way from `other`.
 * @param {Viewport} viewport @param {Mark} mark @param {Mark | undefined} other
 * @param {number} weight @param {number} opacity @returns {ProjectedMark}
 */
function actorOf(viewport, mark, other, weight, opacity) {
  const pixels = mark.points.map((point, n) => {
    if (!other) return project(viewport, mark, point);
    const start = other.points[n];
    const now = point.map((value, axis) => weight * value + (1 - weight) * start[axis]);
    return project(viewport, mark, now);
  });
  const depth = pixels.reduce((sum, { z }) => sum + z, 0) / pixels.length;
  const fade = mark.shape === "text" ? 1 : 1 + DEPTH_FADE * clamp(depth, -1, 0);
  return { mark, pixels, opacity: opacity * fade };
}

/**
 * The viewport, with its axes' ranges the fraction `weight` of the way from those of `before`.
 * @param {Viewport} viewport @param {Scene} before @param {number} weight @returns {Viewport}
 */
function viewportBetween(viewport, before, weight) {
  const world = { ...viewport.scene.world };
  for (const side of /** @type {const} */ (["left", "right", "top", "bottom"]))
    world[side] = weight * world[side] + (1 - weight) * before.world[side];
  return { ...viewport, scene: { ...viewport.scene, world } };
}

/**
 * @param {Viewport} viewport
 * @param {Scene | null} before
 * @param {number} progress from 0, at `before`, to 1
 */
export function projectScene(viewport, before = null, progress = 1) {
  if (progress >= 1) before = null;
  const eased = before ? progress * progress * (3 - 2 * progress) : 1;
  if (before?.dimensions === 2) viewport = viewportBetween(viewport, before, eased);
  const old = indexMarks(before);
  const marks = viewport.scene.marks.map((mark) => {
    const same = counterpart(old, mark.id, mark);
    const opacity = eased * (mark.opacity ?? 1) + (same ? (1 - eased) * (same.opacity ?? 1) : 0);
    return actorOf(viewport, mark, same ?? counterpart(old, mark.from, mark), eased, opacity);
  });

  // What has gone fades, and goes back to where it came from.
  const present = indexMarks(before && viewport.scene);
  for (const mark of old.values()) {
    if (present.has(mark.id)) continue;
    const origin = counterpart(present, mark.from, mark);
    marks.push(actorOf(viewport, mark, origin, 1 - eased, (1 - eased) * (mark.opacity ?? 1)));
  }
  return marks;
}

/**
 * Whether the camera has left the pixel within the frame, along the axes that it moves.
 * @param {Viewport} viewport @param {Mark} mark @param {Pixel} pixel
 */
export function shows(viewport, mark, pixel) {
  const whole = { left: 0, right: viewport.width, top: 0, bottom: viewport.height };
  const frame = viewport.scene.dimensions === 3 ? whole : frameOf(viewport);
  const [xSpace, ySpace] = spacesOf(mark);
  const [dx, dy] = mark.offset ?? [0, 0];
  const [x, y] = [pixel.x - dx, pixel.y - dy];
  return (
    (xSpace !== "world" || (x >= frame.left - FRAME_SLACK && x <= frame.right + FRAME_SLACK)) &&
    (ySpace !== "world" || (y >= frame.top - FRAME_SLACK && y <= frame.bottom + FRAME_SLACK))
  );
}

/** @param {Pixel} a @param {Pixel} b @param {number} x @param {number} y */
function distanceToSegment(a, b, x, y) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = clamp(((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(a.x + along * dx - x, a.y + along * dy - y);
}

/** @param {Pixel[]} pixels @param {number} x @param {number} y */
function contains(pixels, x, y) {
  const crossings = pixels.filter((a, n) => {
    const b = pixels[(n + 1) % pixels.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x);
  });
  return crossings.length % 2 === 1;
}

/** @param {ProjectedMark} projected @param {number} x @param {number} y */
function distanceTo({ mark, pixels }, x, y) {
  if (mark.shape === "area") return contains(pixels, x, y) ? REACH : Infinity;
  if (pixels.length === 1) return Math.hypot(pixels[0].x - x, pixels[0].y - y) - POINT_PRIORITY;
  return Math.min(...pixels.slice(1).map((end, n) => distanceToSegment(pixels[n], end, x, y)));
}

/**
 * The nearest mark within reach that has a tooltip or a handle.
 * @param {ProjectedMark[]} marks @param {number} x @param {number} y
 */
export function pick(marks, x, y) {
  let [picked, nearest] = [/** @type {Mark | null} */ (null), REACH];
  for (const projected of marks) {
    const { tooltip, handle } = projected.mark;
    const distance = tooltip || handle ? distanceTo(projected, x, y) : Infinity;
    if (distance <= nearest) [picked, nearest] = [projected.mark, distance];
  }
  return picked;
}
