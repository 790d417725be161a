/** Requests. They go to the server; or to the engine or the saved pictures, if the page carries those. */
/** @import {Remedy, Tables} from "./types.js" */
import { saved } from "./saved.js";
import { site } from "./site.js";

export class Refusal extends Error {
  /** @type {Remedy | null} */
  remedy = null;
  /** The control whose value was refused, or "". */
  field = "";

  /** @param {string} message @param {string | null} parameter @param {number} status or 0 */
  constructor(message, parameter = null, status = 0) {
    super(message);
    this.parameter = parameter;
    this.status = status;
  }
}

/** It leaves the address at once, so that no projector or copied link shows it. */
function takeToken() {
  const [, given] = location.hash.match(/^#token=(\w+)$/) ?? [];
  if (given) history.replaceState(null, "", location.pathname + location.search);
  try {
    if (given) sessionStorage.setItem("token", given);
    return sessionStorage.getItem("token");
  } catch {
    return given ?? null; // a frame may have no storage
  }
}

/** The presenter's, or null. */
export const token = saved || site ? null : takeToken();

/**
 * A server refuses a large file before it has been sent, and a browser then sees no reply at all.
 * @param {File} file @param {Tables} tables
 */
export async function bytesToPost(file, { upload }) {
  if (file.size > upload.limit) throw new Refusal(`${file.name}: ${upload.refusal}`);
  return file.arrayBuffer();
}

/** Why a request got no reply. @param {boolean} wasUpload */
async function silence(wasUpload) {
  const isRunning = wasUpload && (await fetch("api/v1/class").catch(() => null)) !== null;
  return new Refusal(
    isRunning
      ? "The server has too many uploads at once; try again shortly."
      : "The server does not answer. Is Showerscope still running?",
  );
}

/** @param {string} route @param {URLSearchParams} [query] */
function askSaved(route, query = new URLSearchParams()) {
  const answer = saved?.answer(route, query);
  if (answer) return new Response(JSON.stringify(answer));
  const advice = saved?.lesson ? " Use the buttons under the card." : "";
  throw new Refusal(`This saved page does not hold that picture.${advice}`);
}

/**
 * @param {string} route @param {URLSearchParams | undefined} query
 * @param {RequestInit & {method: string, body?: ArrayBuffer | string}} options
 */
async function send(route, query, options) {
  if (saved) return askSaved(route, query);
  if (site) return site.fetch(route, String(query ?? ""), options);
  try {
    return await fetch(`api/v1/${route}?${query ?? ""}`, options);
  } catch {
    throw await silence(options.body instanceof ArrayBuffer);
  }
}

/**
 * Throws a Refusal with the server's own words.
 * @param {string} route
 * @param {URLSearchParams} [query]
 * @param {ArrayBuffer | string} [body] to post
 * @param {AbortSignal} [signal]
 */
export async function request(route, query, body, signal) {
  const response = await send(route, query, {
    method: body ? "POST" : "GET",
    headers: token && body ? { Authorization: `Bearer ${token}` } : {},
    body,
    signal,
  });
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  const message = error?.words ?? error?.message ?? `The server answered ${response.status}.`;
  throw Object.assign(new Refusal(message, error?.parameter, response.status), {
    remedy: error?.remedy ?? null,
    field: error?.field ?? "",
  });
}

/** Resolves to the job's id. @param {string} order @returns {Promise<number>} */
export async function startJob(order) {
  return (await (await request("jobs", undefined, order)).json()).job;
}

/** A job that has expired is as good as stopped. @param {number} job or 0 */
export async function stopJob(job) {
  if (job)
    await send(`jobs/${job}`, undefined, { method: "DELETE", keepalive: true }).catch(() => {});
}

/** Tells the class that the presenter has gone. */
export function leaveClass() {
  const headers = { Authorization: `Bearer ${token}` };
  fetch("api/v1/class/lead", { method: "POST", headers, body: "{}", keepalive: true }).catch(
    () => {},
  );
}
