// Today's program against what each release did. A later one may add, and must not take or change.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { output, serve } from "../support/program.js";
import { assertComputationHolds, assertEventsHold } from "./corrections.js";
import * as observe from "./observe.js";
import { RELEASES, assertHasAll, assertHolds, unpacked } from "./releases.js";

const WITH_PYTHON = { skip: !process.env.SHS_PYTHON && "this system's NumPy is too old" };

const server = await serve();
const { api, json } = clientOf(server.url);
after(server.stop);

for (const { version, folder, record } of RELEASES) {
  const stored = (kind) =>
    readdirSync(`${folder}stored`)
      .filter((name) => name.startsWith(kind) && name.endsWith(".gz"))
      .map((name) => `${folder}stored/${name}`);

  test(`${version}: settings, seed and number give the same event`, () => {
    for (const [flags, events] of Object.entries(record.events))
      assertEventsHold(observe.fingerprintsOf(flags), events, flags);
  });

  test(`${version}: twins, analyses and studies give the same numbers`, () => {
    for (const [line, result] of Object.entries(record.computations))
      assertComputationHolds(observe.computed(line), result, line);
  });

  test(`${version}: every command has its flags`, () => {
    const flags = observe.flagsByCommand();
    for (const [command, then] of Object.entries(record.flags))
      assertHasAll(flags[command], then, command);
  });

  test(`${version}: every parameter has its default, its choices and its range`, async () => {
    const tables = await json("settings");
    // 0.1.0's Lund plane contradicted its caption unless this was chosen. No number depends on it.
    assertHolds(observe.defaultsOf(tables), { ...record.defaults, coordinates: "tree" }, "default");
    const lessons = tables.lessons.map(({ name }) => name);
    assertHasAll(lessons, record.builtInLessons, "the list of lessons");
    const operations = observe.operationsOf(await json("openapi.json"));
    for (const [operation, parameters] of Object.entries(record.operations))
      for (const [name, then] of Object.entries(parameters)) {
        const [now, what] = [operations[operation]?.[name], `${name} in ${operation}`];
        assert.equal(now?.type, then.type, what);
        assert.ok(!(now.minimum > then.minimum || now.maximum < then.maximum), what);
        // 0.1.0 listed screens that it could not export. The next test asks for those that it could.
        if (!what.endsWith("export/{screen}") || name !== "screen")
          assertHasAll(now.enum, then.enum ?? [], what);
      }
  });

  test(`${version}: every route answers with its status, media type and JSON keys`, async () => {
    const replies = await observe.repliesOf(server, record.views, record.screens);
    for (const [kind, facts] of Object.entries(record.replies))
      assertHasAll(replies[kind], facts, kind);
  });

  test(`${version}: saved events open whole`, () => {
    assert.ok(stored("event").length > 0);
    for (const path of stored("event")) {
      const opened = JSON.parse(output(["event", "--input", path, "--format", "json"]));
      assertHolds(opened, unpacked(path), path);
    }
  });

  test(`${version}: saved results and studies open whole, merge and plot`, () => {
    const merged = (...paths) => JSON.parse(output(["merge", ...paths, "--format", "json"]));
    for (const path of [...stored("result"), ...stored("study")]) {
      const { verdicts, ...numbers } = unpacked(path); // their words may improve
      const now = merged(path);
      assertHolds(now, numbers, path);
      assertHasAll([...observe.keysOf(now.verdicts)], [...observe.keysOf(verdicts)], path);
      output(["plot", path, "-o", "stored.svg"]);
    }
    const whole = observe.computed("analyse -n 200");
    assertHolds(merged(...stored("result-1"), ...stored("result-2")).sums, whole.sums, "sums");
  });

  if (record.python)
    test(`${version}: Python programs get the same names and numbers`, WITH_PYTHON, () => {
      const { parameters, event, ...values } = record.python;
      const { hadrons, ...partons } = event; // the hadrons are corrected, as in corrections.js
      const now = observe.pythonFacts();
      assertHolds(now, { ...values, event: partons }, "showerscope");
      assertHasAll(Object.keys(now.event.hadrons), Object.keys(hadrons), "Event.hadrons");
      for (const [name, then] of Object.entries(parameters))
        assertHasAll(now.parameters[name], then, name);
    });

  test(`${version}: teachers' lessons have the same cards, places and numbers`, async () => {
    for (const [name, { cards, ...rest }] of Object.entries(record.lessons)) {
      const text = readFileSync(`${folder}stored/${name}`, "utf8");
      const now = await json("lessons/own", post(text));
      assertHolds(now, { cards, ...rest }, name);
      for (const { place } of cards) {
        const query = new URLSearchParams(place);
        const screen = query.get("screen");
        for (const own of ["screen", "start", "pin"]) query.delete(own);
        const reply = await api(`screen/${screen}?${query}`);
        assert.equal(reply.status, 200, `${name}: ${place}: ${await reply.text()}`);
      }
    }
  });
}
