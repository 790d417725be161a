/** Paints a projected scene as SVG. src/paint/painter.c is its counterpart. */
/** @import {Shape} from "./drawing.js" */
/** @import {ProjectedMark, Styles, Theme, Viewport} from "./types.js" */
import { frameOf, spacesOf } from "./camera.js";
import { draw } from "./drawing.js";
import { letter } from "./text.js";
import { body, head } from "./outline.js";

const HALO_WIDTH = 10;
const HALO_OPACITY = 0.5;
const SELECTED_WEIGHT = 1.8; // of its line, since the halo alone has too little contrast
const CLIP_SLACK = 12;
const CLOSED_SHAPES = ["area", "dot", "diamond", "scatter"];

/** @param {ProjectedMark} projected @param {Styles} styles @param {Theme} theme */
function pathsOf(projected, styles, theme) {
  const { mark, opacity } = projected;
  const role = styles.roles[mark.role];
  const [ink, scale] = [styles.inks[mark.ink][theme], mark.scale ?? 1];
  const [d, arrowhead] = [body(projected, role.size * scale), head(projected, role.size * scale)];
  const isClosed = CLOSED_SHAPES.includes(mark.shape);

  /** @type {Record<string, string | number>[]} */
  const paths = [];
  if (mark.selected)
    paths.push({
      d,
      "data-selected": mark.id,
      stroke: styles.inks.selection[theme],
      "stroke-width": HALO_WIDTH,
      opacity: HALO_OPACITY * opacity,
    });
  if (isClosed && role.solid) paths.push({ d, fill: styles.inks.paper[theme], opacity });
  paths.push({
    d,
    "data-id": mark.id,
    ...(isClosed && { fill: ink, "fill-opacity": role.fill * opacity }),
    stroke: ink,
    "stroke-opacity": role.stroke * opacity,
    "stroke-width": role.width * scale * (mark.selected ? SELECTED_WEIGHT : 1),
    ...(role.dash > 0 && { "stroke-dasharray": role.dash, "stroke-linecap": "butt" }),
  });
  if (arrowhead) paths.push({ d: arrowhead, fill: ink, "fill-opacity": role.stroke * opacity });
  return paths;
}

/** @param {Viewport} viewport @param {string} id @returns {Shape} */
function clipOf(viewport, id) {
  const { left, right, top, bottom } = frameOf(viewport);
  const slack = viewport.camera.zoom > 1 ? 0 : CLIP_SLACK;
  const [width, height] = [right - left + 2 * slack, bottom - top + 2 * slack];
  const rect = { tag: "rect", attributes: { x: left - slack, y: top - slack, width, height } };
  return { tag: "clipPath", attributes: { id }, children: [rect] };
}

/**
 * @param {SVGElement} svg
 * @param {Viewport} viewport
 * @param {ProjectedMark[]} marks
 * @param {{styles: Styles, theme: Theme}} look
 */
export function paint(svg, viewport, marks, { styles, theme }) {
  const clipId = `frame-${viewport.scene.view}`;
  const shapes = [clipOf(viewport, clipId)];
  for (const projected of marks) {
    const { mark } = projected;
    if (mark.shape === "text") continue;
    const isClipped = viewport.scene.dimensions === 2 && spacesOf(mark).includes("world");
    for (const attributes of pathsOf(projected, styles, theme)) {
      if (isClipped) attributes["clip-path"] = `url(#${clipId})`;
      shapes.push({ tag: "path", key: mark.id, attributes });
    }
  }
  draw(svg, [...shapes, ...letter(viewport, marks, styles, theme)]);
}
