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
