// The site's engine in Node, through the worker's own script.
import { readFileSync } from "node:fs";

const read = (path) => readFileSync(new URL(path, import.meta.url));

/** Gives a function like fetch(), of a path and a query. Its `exports()` are the running engine's. */
export function startEngine() {
  const file = read(`${process.env.SHS_BUILD}/wasm/engine.wasm`);
  let deliver;
  const script = `let onmessage; ${read("../../wasm/worker.js")}; 
    return [(data) => onmessage({ data }), () => engine]`;
  const [send, exports] = new Function("postMessage", script)((answer) => deliver(answer));
  for (const piece of [file, null]) send(piece);
  const ask = async (target, body) => {
    const [path, query = ""] = target.replace(/^(?!\/)/, "/api/v1/").split("?");
    const answer = await new Promise((resolve) => {
      deliver = resolve;
      send({ method: body === undefined ? "GET" : "POST", path, query, body });
    });
    if (answer.crash) throw new Error(`${target}: ${answer.crash}`);
    return { status: answer.status, text: Buffer.from(answer.body).toString() };
  };
  return Object.assign(ask, { exports });
}

/** Where two JSON values differ by more than `slack(a, b, path)` allows, or null. */
export function difference(a, b, slack, path = "") {
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= slack(a, b, path) ? null : `${path}: ${a} and ${b}`;
  if (!(a instanceof Object && b instanceof Object))
    return a === b ? null : `${path}: ${a} and ${b}`;
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const found = difference(a[key], b[key], slack, `${path}/${key}`);
    if (found) return found;
  }
  return null;
}
