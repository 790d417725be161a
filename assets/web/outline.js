/** The SVG path of each shape. src/paint/outline.c is its counterpart. */
/** @import {ProjectedMark, Pixel} from "./types.js" */

const COIL_PITCH = 2.3;
const COIL_LEAN = 0.85;
const DIAMOND_REACH = 1.3;
const POINTS_PER_LOOP = 10;
const MOST_LOOPS = 200;

/** @param {{x: number, y: number}[]} points */
const through = (points) =>
  `M${points.map(({ x, y }) => `${Math.round(100 * x) / 100} ${Math.round(100 * y) / 100}`).join("L")}`;

/** @param {Pixel[]} pixels */
function rayOf(pixels) {
  const [a, b] = [pixels[0], pixels[pixels.length - 1]];
  const length = Math.max(Math.hypot(b.x - a.x, b.y - a.y), 1e-9);
  const [ux, uy] = [(b.x - a.x) / length, (b.y - a.y) / length];
  /** @param {number} along @param {number} across */
  const at = (along, across) => ({
    x: a.x + along * ux - across * uy,
    y: a.y + along * uy + across * ux,
  });
  return { length, at };
}

/** A helix seen from the side. @param {Pixel[]} pixels @param {number} radius */
function coil(pixels, radius) {
  const { length, at } = rayOf(pixels);
  const pitch = Math.max(COIL_PITCH * radius, length / MOST_LOOPS);
  const count = Math.ceil((length / pitch) * POINTS_PER_LOOP);
  return Array.from({ length: count + 1 }, (_, n) => {
    const along = (length * n) / count;
    const phase = (2 * Math.PI * along) / pitch;
    const size = radius * Math.min(1, Math.min(along / 2, length - along) / pitch);
    return at(along + COIL_LEAN * size * Math.cos(phase), size * Math.sin(phase));
  });
}

/** @param {ProjectedMark} projected @param {number} r */
export function body({ mark, pixels }, r) {
  const { x, y } = pixels[0];
  const reach = Number((DIAMOND_REACH * r).toFixed(2));
  switch (mark.shape) {
    case "coil":
      return through(coil(pixels, r));
    case "dot":
      return `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
    case "diamond":
    case "scatter":
      return pixels
        .map(
          (at) =>
            `M${(at.x + reach).toFixed(2)} ${at.y.toFixed(2)}l${-reach} ${reach} ${-reach} ${-reach} ${reach} ${-reach}Z`,
        )
        .join("");
    case "cross":
      return `M${x - r} ${y - r}L${x + r} ${y + r}M${x - r} ${y + r}L${x + r} ${y - r}`;
    default:
      return through(pixels) + (mark.shape === "area" ? "Z" : "");
  }
}

/** The arrowhead, or "". @param {ProjectedMark} projected @param {number} fullRadius */
export function head({ mark, pixels }, fullRadius) {
  if (mark.shape !== "arrow" && mark.shape !== "fermion") return "";
  const { length, at } = rayOf(pixels);
  const radius = Math.min(fullRadius, length / 2);
  const tip = mark.shape === "arrow" ? length + radius / 2 : length / 2 + radius;
  return `${through([at(tip, 0), at(tip - 2 * radius, radius), at(tip - 2 * radius, -radius)])}Z`;
}
