/** Requests to the server. */

export class Refusal extends Error {
  /** @param {string} message @param {string | null} parameter */
  constructor(message, parameter = null) {
    super(message);
    this.parameter = parameter;
  }
}

/**
 * Throws a Refusal with the server's own words.
 * @param {string} route
 * @param {URLSearchParams} [query]
 * @param {ArrayBuffer | string} [body] to post
 */
export async function request(route, query, body) {
  let response;
  try {
    response = await fetch(`api/v1/${route}?${query ?? ""}`, {
      method: body ? "POST" : "GET",
      body,
    });
  } catch {
    throw new Refusal("The server does not answer. Is Showerscope still running?");
  }
  if (response.ok) return response;
  const { error } = await response.json().catch(() => ({}));
  throw new Refusal(error?.message ?? `The server answered ${response.status}.`, error?.parameter);
}

/** Resolves to the job's id. @param {string} order @returns {Promise<number>} */
export async function startJob(order) {
  return (await (await request("jobs", undefined, order)).json()).job;
}

/** A job that has expired is as good as stopped. @param {number} job or 0 */
export async function stopJob(job) {
  if (job) await fetch(`api/v1/jobs/${job}`, { method: "DELETE", keepalive: true }).catch(() => {});
}
