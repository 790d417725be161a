/** The keyboard's way into a picture. ui/canvas_keys.c is its counterpart. */
/** @import {ProjectedMark} from "./types.js" */

/** The marks that answer, in the scene's order. @param {ProjectedMark[]} marks */
const answering = (marks) => marks.filter(({ mark }) => mark.tooltip);

/**
 * The id of the mark so many after this one.
 * @param {ProjectedMark[]} marks @param {string} id "" for none @param {number} by
 */
export function neighbour(marks, id, by) {
  const ids = answering(marks).map(({ mark }) => mark.id);
  const at = ids.indexOf(id);
  return ids[(at < 0 ? Math.min(by, 0) + ids.length : at + by + ids.length) % ids.length] ?? "";
}

/** The middle of a mark. @param {ProjectedMark} projected */
export const middleOf = ({ pixels }) => ({
  x: pixels.reduce((sum, { x }) => sum + x, 0) / pixels.length,
  y: pixels.reduce((sum, { y }) => sum + y, 0) / pixels.length,
});
