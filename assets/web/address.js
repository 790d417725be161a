/**
 * The page's URL, which holds its whole state: the API's own parameters, and beside them `screen`,
 * `theme`, `start`, a `pin` for each pinned configuration, one `camera.NAME=yaw,pitch,zoom,panX,panY`
 * for each view that has been moved, and the marks below. Learning platforms and mail add keys of
 * their own, which the page ignores.
 */
/** @import {Camera, Tables} from "./types.js" */
import { MAX_ZOOM, MIN_ZOOM, STEEPEST_PITCH } from "./camera.js";

const CAMERA = "camera.";
const THEMES = ["system", "light", "dark"];
const MARKS = ["lesson", "card", "embed", "follow", "hide"];
const OTHER_KEYS = ["screen", "theme", "start", "pin", "unfolded", "grab", "grab-x", "grab-y"];
const DIGITS = 3;

/**
 * @typedef {object} Address
 * @property {string} query for the controller
 * @property {string} theme
 * @property {Map<string, Camera>} cameras
 * @property {URLSearchParams} marks what is shown around the pictures
 */

/**
 * Splits the query in the browser's address into the page's own keys and all others.
 * @param {Tables} tables
 */
export function browserQuery({ settings, options }) {
  const names = [...MARKS, ...OTHER_KEYS, ...[...settings, ...options].map(({ name }) => name)];
  const [own, foreign] = [new URLSearchParams(), new URLSearchParams()];
  for (const [name, value] of new URLSearchParams(location.search))
    (names.includes(name) || name.startsWith(CAMERA) ? own : foreign).append(name, value);
  return { own, foreign };
}

/** @param {string} text @returns {Camera | null} */
function readCamera(text) {
  const numbers = text.split(",").map(Number);
  const [yaw, pitch, zoom, panX, panY] = numbers;
  const isValid =
    numbers.length === 5 &&
    Math.abs(yaw) <= 360 &&
    Math.abs(pitch) <= STEEPEST_PITCH &&
    zoom >= MIN_ZOOM &&
    zoom <= MAX_ZOOM &&
    Math.max(Math.abs(panX), Math.abs(panY)) <= 0.5;
  return isValid ? { yaw, pitch, zoom, panX, panY } : null;
}

/**
 * @param {string} search
 * @returns {{address: Address, complaints: string[]}}
 */
export function readAddress(search) {
  const query = new URLSearchParams(search);
  /** @type {string[]} */
  const complaints = [];
  const cameras = new Map();
  for (const [name, text] of [...query].filter(([key]) => key.startsWith(CAMERA))) {
    const camera = readCamera(text);
    query.delete(name);
    if (camera) cameras.set(name.slice(CAMERA.length), camera);
    else complaints.push(`${name}: '${text}' is not a camera; give yaw,pitch,zoom,panX,panY`);
  }
  const wanted = query.get("theme") ?? THEMES[0];
  const theme = THEMES.includes(wanted) ? wanted : THEMES[0];
  if (theme !== wanted)
    complaints.push(`theme: '${wanted}' is not valid; give ${THEMES.join(" or ")}`);
  const marks = new URLSearchParams([...query].filter(([name]) => MARKS.includes(name)));
  for (const name of ["theme", ...MARKS]) query.delete(name);
  return {
    address: { query: String(query).replaceAll("+", "%20"), theme, cameras, marks },
    complaints,
  };
}

/** @param {Address} address */
export function searchOf({ query, theme, cameras, marks }) {
  const all = new URLSearchParams([...marks, ...new URLSearchParams(query)]);
  if (theme !== THEMES[0]) all.set("theme", theme);
  for (const [name, { yaw, pitch, zoom, panX, panY }] of cameras)
    all.set(CAMERA + name, [yaw, pitch, zoom, panX, panY].map((x) => +x.toFixed(DIGITS)).join());
  return all.toString().replaceAll("%2C", ",").replaceAll("%3A", ":");
}
