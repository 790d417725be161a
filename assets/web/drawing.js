/**
 * Brings an SVG element in step with a list of shapes. Most of a picture stays the same from one frame
 * to the next, and the browser need not style or lay out again what is not touched.
 */
import { fill, svgElement } from "./dom.js";

/**
 * @typedef {object} Shape
 * @property {string} tag
 * @property {Record<string, string | number>} attributes
 * @property {string} [key] the same for the shape that takes its place in the next frame
 * @property {(Shape | string)[]} [children]
 */

/** What each picture shows, by key. @type {WeakMap<Element, Map<string, {shape: Shape, node: Element}>>} */
const drawn = new WeakMap();

/** @param {Shape | string} shape @returns {Element | string} */
function nodeOf(shape) {
  if (typeof shape === "string") return shape;
  const node = svgElement(shape.tag, shape.attributes);
  node.append(...(shape.children ?? []).map(nodeOf));
  return node;
}

/** @param {Element} node @param {Shape} before @param {Shape} shape */
function change(node, before, { attributes, children }) {
  for (const name in before.attributes) if (!(name in attributes)) node.removeAttribute(name);
  for (const name in attributes)
    if (attributes[name] !== before.attributes[name])
      node.setAttribute(name, `${attributes[name]}`);
  if (children && JSON.stringify(children) !== JSON.stringify(before.children))
    node.replaceChildren(...children.map(nodeOf));
}

/** @param {SVGElement} svg @param {Shape[]} shapes */
export function draw(svg, shapes) {
  const [before, now] = [drawn.get(svg), new Map()];
  const nodes = shapes.map((shape) => {
    let key = `${shape.tag} ${shape.key}`;
    while (now.has(key)) key += "'";
    const kept = before?.get(key);
    const node = kept?.node ?? svgElement(shape.tag);
    change(node, kept?.shape ?? { tag: shape.tag, attributes: {} }, shape);
    now.set(key, { shape, node });
    return node;
  });
  drawn.set(svg, now);
  fill(svg, nodes);
}
