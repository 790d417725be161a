// Asks a server's API.
import assert from "node:assert/strict";
import { request } from "node:http";
import { setTimeout } from "node:timers/promises";

export const post = (body, headers = {}) => ({
  method: "POST",
  headers,
  body: typeof body === "string" ? body : JSON.stringify(body),
});

export function clientOf(url) {
  // A connection that was kept could time out unnoticed, while a test waits for a command.
  const api = (route, options) =>
    fetch(`${url}api/v1/${route}`, {
      ...options,
      headers: { Connection: "close", ...options?.headers },
    });
  const json = async (route, options) => (await api(route, options)).json();

  // For what fetch() will not send. The body is never sent.
  const statusOf = (path, options) =>
    new Promise((resolve, reject) => {
      const sent = request(url, { path, agent: false, ...options }, (reply) => {
        resolve(reply.statusCode);
        sent.destroy();
      });
      sent.on("error", reject).flushHeaders();
    });

  async function assertRefused(route, status, parameter, message, options) {
    const reply = await api(route, options);
    const { error } = await reply.json();
    assert.deepEqual([reply.status, error.parameter], [status, parameter], route);
    assert.match(error.message, message);
  }

  async function settled(job) {
    for (;;) {
      const state = await json(`jobs/${job}`);
      if (state.state !== "running") return state;
      await setTimeout(50);
    }
  }
  const finished = async (order) => settled((await json("jobs", post(order))).job);

  return { api, json, statusOf, assertRefused, settled, finished };
}
