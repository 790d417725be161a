/** The page's one tooltip. */
import { byId } from "./dom.js";
import { nodesOf } from "./markup.js";

const GAP = 14;

export const hideTooltip = () => (byId("tooltip", HTMLElement).hidden = true);

/**
 * Shows it above a point of an element, or hides it for no markup. Returns its words.
 * @param {string | undefined} markup @param {HTMLElement} owner @param {{x: number, y: number}} point
 */
export function showTooltip(markup, owner, { x, y }) {
  const tooltip = byId("tooltip", HTMLElement);
  const { left, top, width } = owner.getBoundingClientRect();
  const scale = width / owner.offsetWidth; // by which presenter mode magnifies the page
  tooltip.hidden = !markup;
  tooltip.replaceChildren(...nodesOf(markup ?? ""));
  const room = document.body.clientWidth - tooltip.offsetWidth - GAP;
  tooltip.style.left = `${Math.max(0, Math.min(left / scale + x + GAP, room))}px`;
  tooltip.style.top = `${Math.max(0, top / scale + y - tooltip.offsetHeight - GAP)}px`;
  return tooltip.textContent ?? "";
}
