// The presenter's channel, sharing and lessons.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { fixture, serve } from "../support/program.js";

const server = await serve();
const { api, json, statusOf, assertRefused, finished } = clientOf(server.url);
const asPresenter = (body) => post(body, { authorization: `Bearer ${server.token}` });
const MOST_FOLLOWERS = 1000;
const OWN = readFileSync(fixture("own-v1.lesson"), "utf8");

test("only the token leads or shares", async () => {
  const near = server.token.slice(0, -1);
  for (const authorization of ["", "Bearer ", `Bearer ${near}`, `Bearer ${near}!`, server.token])
    for (const route of ["class/lead", "class/share"])
      await assertRefused(route, 403, null, /only the presenter/, post({}, { authorization }));
  assert.equal((await json("class")).state, "waiting");
  assert.doesNotMatch(await (await api("settings")).text(), new RegExp(server.token));
});

test("a follower waits for the next lead", async () => {
  const { version } = await json("class");
  const waiting = json(`class?after=${version}`);
  await json("class/lead", asPresenter({ query: "step=2" }));
  assert.deepEqual(await waiting, {
    version: version + 1,
    state: "leading",
    query: "step=2",
    job: 0,
  });
  assert.equal((await json("class/lead", asPresenter({}))).state, "private");
  await assertRefused(
    "class/lead",
    400,
    "query",
    /12288/,
    asPresenter({ query: "x".repeat(13000) }),
  );
});

test("followers see the presenter's job, but learn no id that stops it", async () => {
  const { job } = await finished({ configurations: [{}], events: 100 });
  assert.equal((await json("class/lead", asPresenter({ query: "screen=ensemble", job }))).job, 1);
  const content = await (await api("screen/ensemble?job=1")).text();
  assert.equal(JSON.parse(content).job.state, "done");
  assert.ok(!content.includes(job));
  await assertRefused("jobs/1", 404, "job", /no such job/, { method: "DELETE" });
});

test("a lesson is read for anyone, and kept for the presenter alone", async () => {
  const { name, cards } = await json("lessons/a.lesson", post(OWN));
  assert.equal(cards.length, 4);
  await assertRefused(`lessons/${name}`, 404, "lesson", /sudakov/);
  await json("lessons/a.lesson", asPresenter(OWN));
  assert.deepEqual((await json(`lessons/${name}`)).cards, cards);
  await assertRefused(
    "lessons/a.lesson",
    400,
    null,
    /^a.lesson:7: /,
    post(OWN.replace("kt", "pt")),
  );
  await assertRefused(
    `lessons/${encodeURIComponent(fixture("own-v1.lesson"))}`,
    404,
    "lesson",
    /give/,
  );
});

test("the server stops cleanly, under a full class and a running job", async () => {
  await json("jobs", post({ configurations: [{}], events: 1e8 }));
  const path = `/api/v1/class?after=${(await json("class")).version}`;
  const followers = Array.from({ length: MOST_FOLLOWERS + 1 }, () => statusOf(path));
  // The one too many proves that all the others have arrived.
  assert.equal(await Promise.race(followers), 429);
  const [statuses] = await Promise.all([Promise.all(followers), server.stop()]);
  assert.equal(statuses.filter((status) => status === 200).length, MOST_FOLLOWERS);
});
