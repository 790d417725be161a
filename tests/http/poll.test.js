// A class that answers a lesson's predictions.
import assert from "node:assert/strict";
import { after, beforeEach, test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { assertFails, fixture, serve, written } from "../support/program.js";

const [BEFORE, PREDICTION, BETWEEN, CHECK] = [1, 2, 3, 4]; // the lesson's cards
const CLASS = 500;

const server = await serve(["serve", "--port", "0", "--lesson", fixture("poll.lesson")]);
const { api, json, assertRefused } = clientOf(server.url);
const asPresenter = (body) => post(body, { authorization: `Bearer ${server.token}` });
const opening = await json("class");
const lesson = new URLSearchParams(opening.query).get("lesson");

const lead = (query) => json("class/lead", asPresenter({ query }));
const turnTo = (card) => lead(`lesson=${lesson}&card=${card}`);
const act = async (action) => (await json("class/poll", asPresenter({ action }))).poll;
const look = () => act(undefined);
const seenBy = async (voter) => (await json(`class?voter=${voter}`)).poll;
const vote = (voter, round, choice) => json("class/vote", post({ voter, round, choice }));
const countsOf = ({ rounds }) => rounds.map(({ counts }) => counts);
const offersOf = ({ actions }) => actions.map(({ name }) => name);
const assertNotCounted = (round, message) =>
  assertRefused("class/vote", 409, "round", message, post({ voter: 9, round, choice: 0 }));

/** Opens a round, in which voter n + 1 makes the nth choice. Gives the round's id. */
async function hold(action, choices) {
  const { round } = await act(action);
  for (const [n, choice] of choices.entries()) await vote(n + 1, round, choice);
  return round;
}

beforeEach(async () => {
  await turnTo(CHECK); // which closes any round
  await turnTo(PREDICTION);
  await act("clear");
});
after(() => server.stop());

test("serve --lesson begins with the lesson, for the presenter and the class", async () => {
  assert.equal(server.firstLine, `${server.url}?lesson=${lesson}`);
  assert.equal(server.presentersLink, `${server.firstLine}#token=${server.token}`);
  assert.match(opening.query, /^lesson=own-\w+&card=1&.*step=1/);
  assert.equal((await json(`lessons/${lesson}`)).title, "A question");
  assert.equal((await api(`export/lessons/${lesson}`)).status, 200);
  assertFails("serve --port 0 --lesson recoyl", 2, /recoil/);
  const bad = written("bad.lesson", "lesson: A\ntell: B\n{nothing}");
  assertFails(`serve --port 0 --lesson ${bad}`, 1, /bad.lesson:3/);
});

test("followers are counted by their numbers, and not by their requests or addresses", async () => {
  for (const route of ["class?voter=1", "class?voter=2", "class?voter=1", "class"])
    await json(route);
  assert.equal((await json("class/poll", asPresenter({}))).following, 2);
});

test("500 followers at one address vote at once, some twice, and the count is exact", async () => {
  const { round } = await act("ask");
  const expected = [0, 0, 0];
  async function attend(voter) {
    const choice = voter % 7 < 4 ? 1 : voter % 7 < 6 ? 0 : 2;
    expected[choice]++;
    if (voter % 5 === 0) await vote(voter, round, (choice + 1) % 3);
    assert.equal((await vote(voter, round, choice)).poll.choice, choice);
  }
  await Promise.all(Array.from({ length: CLASS }, (_, n) => attend(n + 1)));
  const poll = await look();
  assert.deepEqual([poll.answered, countsOf(poll)], [CLASS, [expected]]);
});

test("only the presenter asks, reveals or sees a hidden count", async () => {
  assert.equal(await seenBy(1), undefined);
  const round = await hold("ask", [2, 2, 0]);
  for (const headers of [{}, { authorization: "Bearer 0" }])
    for (const order of [{}, { action: "show" }])
      await assertRefused("class/poll", 403, null, /only the presenter/, post(order, headers));
  const { prompt } = await seenBy(1);
  const open = { lesson, card: PREDICTION, state: "open", round, prompt };
  assert.deepEqual(await seenBy(4), open);
  assert.deepEqual((await vote(1, round, 2)).poll, { ...open, choice: 2 });
  assert.deepEqual(countsOf(await look()), [[1, 0, 2]]);
  await act("show");
  assert.deepEqual((await seenBy(4)).rounds, [
    { label: "3 votes", counts: [1, 0, 2], percents: [33, 0, 67] },
  ]);
  await assertNotCounted(round, /not open/);
});

test("a question wakes the followers, and a vote does not", async () => {
  const { version } = await json("class");
  const waiting = json(`class?after=${version}`);
  const { round } = await act("ask");
  assert.equal((await waiting).poll.round, round);
  assert.equal((await vote(1, round, 0)).version, version + 1);
});

test("a second round asks afresh, and then stands beside the first", async () => {
  const first = await hold("ask", [0, 0, 1, 2]);
  await act("show");
  const second = await hold("ask-again", [1, 1, 1]);
  await assertNotCounted(first, /not open/);
  const { rounds, choice, round } = await seenBy(4);
  assert.deepEqual([rounds, choice, round], [undefined, undefined, second]);
  assert.deepEqual(offersOf(await look()), ["show"]);
  assert.deepEqual(offersOf(await act("show")), ["clear"]);
  assert.deepEqual(countsOf(await seenBy(4)), [
    [2, 1, 1],
    [0, 3, 0],
  ]);
  await turnTo(CHECK);
  assert.match((await seenBy(1)).outcome, /^25\s% .* 100\s%/);
  assert.deepEqual([(await seenBy(1)).choice, (await seenBy(4)).choice], [1, 2]);
});

test("a round that nobody has answered leaves no trace", async () => {
  await act("ask");
  assert.equal((await act("show")).state, "unasked");
  await hold("ask", [0]);
  await act("ask-again");
  assert.deepEqual(offersOf(await act("show")), ["ask-again", "clear"]);
});

test("a round pauses on another card, and closes unseen on the card with the answer", async () => {
  const round = await hold("ask", [1]);
  for (const leave of [() => turnTo(BEFORE), () => turnTo(BETWEEN), () => lead(undefined)]) {
    assert.equal((await leave()).poll, undefined);
    await assertNotCounted(round, /not asking/);
    assert.equal((await turnTo(PREDICTION)).poll.round, round);
  }
  await turnTo(CHECK);
  assert.deepEqual(await seenBy(1), { lesson, card: PREDICTION, state: "answered", choice: 1 });
  await turnTo(PREDICTION);
  assert.deepEqual(await seenBy(2), { lesson, card: PREDICTION, state: "closed" });
  await assertNotCounted(round, /not open/);
  assert.deepEqual(countsOf(await act("show")), [[0, 1, 0]]);
});

test("a built-in lesson has polls too, and another lesson forgets the counts", async () => {
  await hold("ask", [1]);
  const { cards } = await json("lessons/dead-cone");
  await lead(`lesson=dead-cone&card=${cards.findIndex(({ kind }) => kind === "predict") + 1}`);
  assert.equal((await act("ask")).lesson, "dead-cone");
  await turnTo(PREDICTION);
  assert.equal((await look()).state, "unasked");
});

test("an action that does not apply is refused with the reason", async () => {
  const refused = (action, ...refusal) =>
    assertRefused("class/poll", ...refusal, asPresenter({ action }));
  await refused("show", 409, "action", /unasked/);
  await refused("peek", 400, null, /"action" must be ask, show/);
  for (const query of [`lesson=${lesson}&card=-7`, "lesson=none&card=2", "step=1", "%zz"]) {
    await lead(query);
    assert.equal(await look(), undefined);
    await refused("ask", 409, "action", /no prediction/);
  }
});

test("a bad vote is refused with the reason, and changes nothing", async () => {
  const round = await hold("ask", [1]);
  const good = { voter: 1, round, choice: 0 };
  for (const [body, parameter, message] of [
    [{ ...good, choice: 3 }, "choice", /from 0 to 2/],
    [{ ...good, choice: 2 ** 32 }, "choice", /from 0 to 2/],
    [{ ...good, choice: -1 }, null, /"choice" must be a whole number/],
    [{ ...good, choice: "0" }, null, /"choice" must be a whole number/],
    [{ ...good, voter: 0 }, null, /"voter" must be a random number/],
    [{ ...good, round: undefined }, null, /"round" must be/],
    [{ ...good, name: "Ada" }, "name", /voter, round, choice/],
    ["[]", null, /one JSON object/],
    [" ".repeat(2000), null, /1024 bytes/],
  ])
    await assertRefused("class/vote", 400, parameter, message, post(body));
  assert.deepEqual(countsOf(await look()), [[0, 1, 0]]);
});
