// A class on loopback answers a prediction. Each follower does as the page does: it waits for the
// presenter on one connection, votes on a second one as soon as it hears the question, and waits
// again. Time counts from the presenter's request to open the round.
import assert from "node:assert/strict";
import { Agent, request } from "node:http";
import { loadavg } from "node:os";
import { setTimeout } from "node:timers/promises";
import { clientOf, post } from "../support/client.js";
import { fixture, serve } from "../support/program.js";

const [FOLLOWERS, ANSWERS, RUNS] = [500, 3, 7];
const TARGET = 5000; // milliseconds

/** A client on one connection, which it opens at its first request. */
function connection(url) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const ask = (route, body) =>
    new Promise((resolve, reject) => {
      const options = { agent, method: body ? "POST" : "GET" };
      request(`${url}api/v1/${route}`, options, async (reply) =>
        resolve(JSON.parse(Buffer.concat(await reply.toArray()))),
      )
        .on("error", reject)
        .end(JSON.stringify(body));
    });
  return { ask, close: () => agent.destroy() };
}

/** Calls `onCounted` when the server has taken the vote, and ends when the bars have arrived. */
async function follow(url, voter, onCounted) {
  const [waiting, voting] = [connection(url), connection(url)];
  for (let lead = { version: 0 }; lead.poll?.state !== "shown";) {
    lead = await waiting.ask(`class?after=${lead.version}&voter=${voter}`);
    const { round, choice } = lead.poll ?? {};
    if (round && choice === undefined)
      voting.ask("class/vote", { voter, round, choice: voter % ANSWERS }).then(onCounted);
  }
  for (const line of [waiting, voting]) line.close();
}

async function lecture() {
  const server = await serve(["serve", "--port", "0", "--lesson", fixture("poll.lesson")]);
  const { json } = clientOf(server.url);
  const tell = (route, order) =>
    json(route, post(order, { authorization: `Bearer ${server.token}` }));
  const { query } = await json("class");
  await tell("class/lead", { query: query.replace("card=1", "card=2") });

  const [expected, votes, followers] = [Array(ANSWERS).fill(0), [], []];
  for (let voter = 1; voter <= FOLLOWERS; voter++) {
    expected[voter % ANSWERS]++;
    votes.push(new Promise((resolve) => followers.push(follow(server.url, voter, resolve))));
  }
  while ((await tell("class/poll", {})).following < FOLLOWERS) await setTimeout(100);
  await setTimeout(500);

  const asked = performance.now();
  await tell("class/poll", { action: "ask" });
  await Promise.all(votes);
  const { poll } = await tell("class/poll", {});
  const counted = performance.now();
  await tell("class/poll", { action: "show" });
  await Promise.all(followers);
  const shown = performance.now();
  assert.deepEqual(poll.rounds[0].counts, expected);
  await server.stop();
  return { voting: counted - asked, showing: shown - counted };
}

const runs = [];
for (let n = 0; n < RUNS; n++) runs.push(await lecture());
function summaryOf(key) {
  const times = runs.map((run) => Math.round(run[key])).sort((a, b) => a - b);
  return `median ${times[RUNS >> 1]} ms, worst ${times.at(-1)} ms`;
}
console.log(`${FOLLOWERS} followers, ${RUNS} runs, load average ${loadavg()[0].toFixed(1)}`);
console.log(`From the question to the exact count: ${summaryOf("voting")}`);
console.log(`From "show" to the bars at every follower: ${summaryOf("showing")}`);
assert.ok(
  runs.every(({ voting }) => voting < TARGET),
  "the class took more than five seconds",
);
