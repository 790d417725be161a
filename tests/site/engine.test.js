// The engine as WebAssembly gives what the program does.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { clientOf } from "../support/client.js";
import { rowsOf } from "../support/csv.js";
import { difference, startEngine } from "../support/engine.js";
import { fixture, output, serve } from "../support/program.js";

const EVENTS = Number(process.env.SHS_SITE_EVENTS ?? 500);
const AT_A_TIME = 1000;
const STACK = 4 << 20; // bytes, as wasm/meson.build sets it
const MODES = [
  "shower=apollo",
  "shower=apollo&sectors=on",
  "shower=vincia",
  "shower=vincia&sectors=on",
  "shower=vincia&recoil=dipole",
  "shower=vincia&recoil=panglobal",
];
const OTHERS = ["process=hgg&energy=1000", "mec=2&nlo=on", "seed=9007199254740991&process=hqq"];

const [ask, server] = [startEngine(), await serve()];
const rounding = (a) => 1e-11 * Math.max(1, Math.abs(a));
const lastDigit = (a) => 2e-4 * Math.max(1, Math.abs(a)); // scenes are rounded for their size

async function both(target, body) {
  const reply = await fetch(`${server.url}api/v1/${target}`, body && { method: "POST", body });
  const own = await ask(target, body);
  assert.equal(own.status, reply.status, target);
  return [JSON.parse(own.text), await reply.json()];
}

for (const [query, count] of [...MODES.map((m) => [m, EVENTS]), ...OTHERS.map((o) => [o, 50])])
  test(`${count} events of ${query} are the program's, with every trial`, async () => {
    const flags = query.replace(/(?:^|&)(\w+)=/g, " --$1 ");
    let worst = 0;
    const slack = (a, b) => {
      worst = Math.max(worst, Math.abs(a - b) / Math.max(1, Math.abs(a)));
      return rounding(a);
    };
    for (let first = 0; first < count; first += AT_A_TIME) {
      const size = Math.min(AT_A_TIME, count - first);
      const lines = output(`generate -n ${size} --event ${first} --format jsonl${flags}`)
        .trim()
        .split("\n");
      assert.equal(lines.length, size);
      for (const [n, line] of lines.entries()) {
        const { steps } = JSON.parse((await ask(`event?${query}&event=${first + n}`)).text);
        assert.equal(difference(steps, JSON.parse(line).steps, slack), null, `event ${first + n}`);
      }
    }
    console.log(`${query}: the largest difference is ${worst.toExponential(1)}`);
  });

test("hadrons are the program's", async () => {
  const lines = output(`generate -n ${EVENTS / 5} --hadrons on --format jsonl`)
    .trim()
    .split("\n");
  for (const [n, line] of lines.entries()) {
    const { hadrons } = JSON.parse((await ask(`event?hadrons=on&event=${n}`)).text);
    const slack = (a) => 1e-6 * Math.max(1, Math.abs(a)); // each break and decay magnifies rounding
    assert.equal(difference(hadrons, JSON.parse(line).hadrons, slack), null, `event ${n}`);
  }
});

test("the tables, the lessons and their cards' screens are the server's", async () => {
  const [own, { lessons }] = await both("settings");
  assert.deepEqual(own, (await both("settings"))[1]);
  for (const { name } of lessons) {
    const [lesson, native] = await both(`lessons/${name}`);
    assert.deepEqual(lesson, native);
    for (const place of new Set(lesson.cards.map((card) => card.place))) {
      const query = new URLSearchParams(place);
      const screen = query.get("screen");
      for (const key of ["screen", "start", "pin"]) query.delete(key);
      assert.equal(
        difference(...(await both(`screen/${screen}?${query}`)), lastDigit),
        null,
        place,
      );
    }
  }
});

test("pictures' numbers and the table of events are the server's", async () => {
  const tenDigits = (a) => 2e-9 * Math.max(1, Math.abs(a));
  for (const target of [
    "image/lund.csv?event=3",
    "image/event.csv?event=3&step=2",
    "image/lab-curves.csv",
    ...MODES.map((mode) => `events.csv?events=${EVENTS}&${mode}`),
  ]) {
    const native = await (await clientOf(server.url).api(target)).text();
    assert.equal(difference(rowsOf((await ask(target)).text), rowsOf(native), tenDigits), null);
  }
});

test("every kind of file is read as the server reads it", async () => {
  const posts = [
    ...["xz", "zst", "bz2"].map((packing) => ["event", `cases/packed.lhe.${packing}`]),
    ["event", "../release/0.1.0/stored/event-1.json.gz"],
    ["event?event=1", "decays.lhe"],
    ...["thrust.csv", "thrust.json", "thrust-2.yoda", "cases/table.yaml"].map((n) => [
      "data/a b",
      n,
    ]),
    ["lessons/own", "own-v1.lesson"],
  ];
  for (const [target, name] of posts) {
    const [own, native] = await both(target, new Uint8Array(readFileSync(fixture(name))).buffer);
    assert.equal(own.error, undefined, name);
    assert.equal(difference(own, native, rounding), null, name);
  }
});

test("a bad request gets the server's words", async () => {
  const targets = ["event?energy=1", "event?a%00b=1", "event?seed=1&seed=2", "event?shower=%41+x"];
  for (const target of [...targets, "event?seed", "scene/none", "jobs/7", "nothing"]) {
    const [own, native] = await both(target);
    assert.ok(own.error.message, target);
    assert.deepEqual(own, native);
  }
  assert.match((await ask("event?shower=%zz")).text, /is not valid/); // libmicrohttpd's versions differ here
  assert.deepEqual(...(await both("event", "<LesHouchesEvents>")));
  assert.match((await ask("class")).text, /needs the server/);
  assert.match((await ask("image/lund.pdf")).text, /PDF needs the installed program/);
});

const start = async (order) => JSON.parse((await ask("jobs", JSON.stringify(order))).text).job;
const state = async (job) => JSON.parse((await ask(`jobs/${job}`)).text);
const fill = async (piece) => (await ask("/fill-piece", piece.text)).text;

// Three pieces are out at a time, and they come back last first.
async function finish(job) {
  const out = [];
  for (let filled = ""; ; filled = await fill(out.pop())) {
    for (let piece; out.length < 3; filled = "", out.push(piece))
      if ((piece = await ask(`/next-piece/${job}`, filled)).status !== 200) break;
    if (out.length === 0) return state(job);
  }
}

test("jobs that are done in pieces give the server's results", async () => {
  const { tables } = JSON.parse(
    (await ask("data/t", readFileSync(fixture("thrust.csv"), "utf8"))).text,
  );
  const orders = [
    { configurations: MODES.slice(0, 3), events: 10000, data: tables },
    { configurations: MODES.slice(3), events: 10000 },
    { configurations: [{}], check: "dpsi", events: 5000 },
  ];
  for (const order of orders) {
    const [own, native] = [
      await finish(await start(order)),
      await clientOf(server.url).finished(order),
    ];
    assert.equal(own.state, "done");
    assert.equal(difference(own.results, native.results, rounding), null);
  }
});

test("a piece counts only after those before it, and its failure is the job's", async () => {
  const job = await start({ configurations: [{}], events: 100000 });
  const [first, second] = [
    await ask(`/next-piece/${job}`, ""),
    await ask(`/next-piece/${job}`, ""),
  ];
  await ask(`/next-piece/${job}`, await fill(second));
  assert.equal((await state(job)).progress, 0);
  const failure = JSON.stringify({ number: JSON.parse(first.text).number, failure: "no memory" });
  assert.equal((await ask(`/next-piece/${job}`, failure)).status, 404);
  const { state: outcome, failure: cause } = await state(job);
  assert.deepEqual([outcome, cause], ["failed", "no memory"]);
});

// These have the largest frames on the stack: both overflow one of 64 KiB.
for (const target of [
  "screen/matching",
  "screen/matching?limit=collinear&partner=gluon",
  "screen/explore?mec=2&step=2",
])
  test(`a new engine answers ${target} as the server does`, async () => {
    const own = JSON.parse((await startEngine()(target)).text);
    const native = await clientOf(server.url).json(target);
    assert.equal(own.error, undefined);
    assert.equal(difference(own.scenes, native.scenes, lastDigit), null);
  });

// The stack starts as zeros and grows downwards, so its lowest byte that is set shows its greatest depth.
test("all the requests above, and the deepest files, use under an eighth of the stack", async () => {
  await ask("screen/matching");
  const { state: held } = JSON.parse((await ask("control?input=open&input-text=step%3D2")).text);
  for (const input of ["drag", "drop"])
    assert.equal(
      (await ask(`control?${held}&input=${input}&input-handle=emit&input-x=1`)).status,
      200,
    );
  await ask("screen/explore?process=hgg&energy=10000&hadrons=on&step=-1");
  for (const opening of ["a: ", '{"a": '])
    assert.equal((await ask("data/deep", opening + "[".repeat(100000))).status, 400);
  const { memory, emscripten_stack_get_current: stackPointer } = ask.exports();
  const top = stackPointer();
  assert.ok(top >= STACK, `the stack ends at ${top}`);
  const depth = STACK - new Uint8Array(memory.buffer, top - STACK, STACK).findIndex(Boolean);
  console.log(`the stack's greatest depth is ${depth} bytes`);
  assert.ok(depth < STACK / 8, String(depth));
});

test("the server stops cleanly", () => server.stop());
