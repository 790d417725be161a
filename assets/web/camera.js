/** From a scene's coordinates to pixels. src/paint/camera.c is its counterpart. */
/** @import {Camera, Mark, Pixel, Sides, Viewport} from "./types.js" */
import { clamp } from "./dom.js";

/** @type {Camera} */
export const HOME = { yaw: -18, pitch: 24, zoom: 1, panX: 0, panY: 0 };
export const MIN_ZOOM = 0.5;
export const MAX_ZOOM = 40;
export const STEEPEST_PITCH = 90;
const INSETS = 4;
const EYE_DISTANCE = 6;
const DEGREES_PER_PIXEL = 0.4;

/** @param {number} low @param {number} high @param {number} fraction */
const between = (low, high, fraction) => low + (high - low) * fraction;

/** @param {number} low @param {number} high @param {number} value */
const fractionOf = (low, high, value) => (value - low) / (high - low);

/** @param {Mark} mark */
export const spacesOf = (mark) => mark.space ?? ["world", "world"];

/** @param {Viewport} viewport @returns {Sides} */
export function frameOf({ scene: { margins }, width, height }) {
  return {
    left: margins.left,
    right: Math.max(width - margins.right, margins.left + 1),
    top: margins.top,
    bottom: Math.max(height - margins.bottom, margins.top + 1),
  };
}

/** @param {Camera} camera @param {Sides} frame @param {number[]} point @returns {Pixel} */
function project3d(camera, frame, [px, py, pz]) {
  const yaw = (camera.yaw * Math.PI) / 180;
  const pitch = (camera.pitch * Math.PI) / 180;
  const x = px * Math.cos(yaw) + pz * Math.sin(yaw);
  const z = pz * Math.cos(yaw) - px * Math.sin(yaw);
  const y = py * Math.cos(pitch) - z * Math.sin(pitch);
  const depth = z * Math.cos(pitch) + py * Math.sin(pitch);
  const radius = Math.min(frame.right - frame.left, frame.bottom - frame.top) / 2;
  const scale = (camera.zoom * radius * EYE_DISTANCE) / (EYE_DISTANCE - depth);
  return {
    x: between(frame.left, frame.right, 0.5) + scale * x,
    y: between(frame.top, frame.bottom, 0.5) - scale * y,
    z: depth,
  };
}

/** @param {Camera} camera @param {Sides} frame @param {number} x @param {number} y @param {number} depth */
function unproject3d(camera, frame, x, y, depth) {
  const yaw = (camera.yaw * Math.PI) / 180;
  const pitch = (camera.pitch * Math.PI) / 180;
  const radius = Math.min(frame.right - frame.left, frame.bottom - frame.top) / 2;
  const scale = (camera.zoom * radius * EYE_DISTANCE) / (EYE_DISTANCE - depth);
  const right = (x - between(frame.left, frame.right, 0.5)) / scale;
  const up = (between(frame.top, frame.bottom, 0.5) - y) / scale;
  const z = depth * Math.cos(pitch) - up * Math.sin(pitch);
  return [
    right * Math.cos(yaw) - z * Math.sin(yaw),
    up * Math.cos(pitch) + depth * Math.sin(pitch),
    z * Math.cos(yaw) + right * Math.sin(yaw),
  ];
}

/** @param {Viewport} viewport @param {Mark} mark @param {number[]} point @returns {Pixel} */
function project2d(viewport, mark, [x, y]) {
  const {
    camera,
    scene: { world },
  } = viewport;
  const frame = frameOf(viewport);
  const [xSpace, ySpace] = spacesOf(mark);
  if (xSpace === "world")
    x = 0.5 + camera.zoom * (fractionOf(world.left, world.right, x) - 0.5 - camera.panX);
  if (ySpace === "world")
    y = 0.5 + camera.zoom * (fractionOf(world.bottom, world.top, y) - 0.5 - camera.panY);
  return {
    x: xSpace === "canvas" ? viewport.width * x : between(frame.left, frame.right, x),
    y: ySpace === "canvas" ? viewport.height * (1 - y) : between(frame.bottom, frame.top, y),
    z: 0,
  };
}

/** An inset's origin and unit, in pixels. @param {Viewport} viewport @param {number} across */
function insetOf(viewport, across) {
  const { left, right, top, bottom } = frameOf(viewport);
  const unit = Math.min((right - left) / INSETS / 3, (bottom - top) / 2);
  return { x: between(left, right, across), y: between(top, bottom, 0.5), unit };
}

/** @param {Viewport} viewport @param {Mark} mark @param {number[]} point @returns {Pixel} */
function place(viewport, mark, point) {
  const [space] = spacesOf(mark);
  if (space === "inset") {
    const { x, y, unit } = insetOf(viewport, point[2]);
    return { x: x + unit * point[0], y: y - unit * point[1], z: 0 };
  }
  return viewport.scene.dimensions === 3 && space === "world"
    ? project3d(viewport.camera, frameOf(viewport), point)
    : project2d(viewport, mark, point);
}

/** @param {Viewport} viewport @param {Mark} mark @param {number[]} point @returns {Pixel} */
export function project(viewport, mark, point) {
  const { x, y, z } = place(viewport, mark, point);
  const [dx, dy] = mark.offset ?? [0, 0];
  return { x: x + dx, y: y + dy, z };
}

/**
 * From the frame's centre, in its widths and heights, with y up.
 * @param {Viewport} viewport @param {number} x @param {number} y
 */
function offCentre(viewport, x, y) {
  const { left, right, top, bottom } = frameOf(viewport);
  return [fractionOf(left, right, x) - 0.5, fractionOf(bottom, top, y) - 0.5];
}

/** @param {Viewport} viewport @param {number} x @param {number} y */
export function unproject(viewport, x, y) {
  const {
    camera,
    scene: { world },
  } = viewport;
  const [offX, offY] = offCentre(viewport, x, y);
  return [
    between(world.left, world.right, 0.5 + camera.panX + offX / camera.zoom),
    between(world.bottom, world.top, 0.5 + camera.panY + offY / camera.zoom),
  ];
}

/**
 * The pixel in the coordinates of the mark that was grabbed, or of the world if none was. In a 3D
 * scene it is the point at this depth.
 * @param {Viewport} viewport @param {Mark | null} mark @param {number} x @param {number} y
 */
export function grabbed(viewport, mark, x, y, depth = 0) {
  if (viewport.scene.dimensions === 3)
    return unproject3d(viewport.camera, frameOf(viewport), x, y, depth);
  if (!mark || spacesOf(mark)[0] !== "inset") return unproject(viewport, x, y);
  const inset = insetOf(viewport, mark.points[0][2]);
  return [(x - inset.x) / inset.unit, (inset.y - y) / inset.unit];
}

/** A 2D world always covers its frame. @param {Camera} camera @param {number[]} by */
function panned(camera, [x, y]) {
  const reach = Math.max(0, 0.5 - 0.5 / camera.zoom);
  return {
    ...camera,
    panX: clamp(camera.panX + x, -reach, reach),
    panY: clamp(camera.panY + y, -reach, reach),
  };
}

/** @param {Viewport} viewport @param {number} dx @param {number} dy @returns {Camera} */
export function dragged(viewport, dx, dy) {
  const { camera } = viewport;
  if (viewport.scene.dimensions === 2) {
    const [start, end] = [offCentre(viewport, 0, 0), offCentre(viewport, dx, dy)];
    return panned(
      camera,
      start.map((from, axis) => (from - end[axis]) / camera.zoom),
    );
  }
  return {
    ...camera,
    yaw: (camera.yaw + DEGREES_PER_PIXEL * dx) % 360,
    pitch: clamp(camera.pitch + DEGREES_PER_PIXEL * dy, -STEEPEST_PITCH, STEEPEST_PITCH),
  };
}

/**
 * @param {Viewport} viewport @param {number} factor @param {number} x @param {number} y
 * @returns {Camera}
 */
export function zoomed(viewport, factor, x, y) {
  const { camera } = viewport;
  const is3d = viewport.scene.dimensions === 3;
  const zoom = clamp(camera.zoom * factor, is3d ? MIN_ZOOM : 1, MAX_ZOOM);
  if (is3d) return { ...camera, zoom };
  const by = offCentre(viewport, x, y).map((off) => off * (1 / camera.zoom - 1 / zoom));
  return panned({ ...camera, zoom }, by);
}
