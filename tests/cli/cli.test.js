import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { openSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import {
  HAS_WINDOW,
  PROGRAM,
  STORED_EVENT,
  eventOf,
  output,
  run,
  scratch,
  serve,
} from "../support/program.js";

function assertFails(line, status, message, options) {
  const result = run(line, options);
  assert.equal(result.status, status, `${line}: ${result.stderr}`);
  assert.match(result.stderr, message);
  assert.equal(result.stdout ?? "", "");
}

const lheEvents = (text) =>
  [...text.matchAll(/<event>\n(.*?)\n<\/event>/gs)].map(([, block]) =>
    block.split("\n").map((line) => line.trim().split(/ +/).map(Number)),
  );

test("help and version", () => {
  assert.match(output("--version"), /^showerscope \d+\.\d+\.\d+\n$/);
  const help = output("--help");
  for (const command of ["gui", "serve", "event", "compare", "render", "generate", "study"]) {
    assert.match(help, new RegExp(`^  ${command} `, "m"));
    assert.match(output(`${command} --help`), new RegExp(`^Usage: showerscope ${command}`));
  }
  for (const name of Object.keys(eventOf().settings))
    assert.match(output("event -h"), new RegExp(`--${name} `));
});

test("an event has the documented form", () => {
  const { format, version, settings, steps } = eventOf("--shower vincia --sectors --event 3");
  assert.deepEqual([format, version], ["showerscope-event", 1]);
  assert.deepEqual([settings.recoil, settings.sectors, settings.event], ["antenna", true, 3]);
  assert.equal(steps[0].branching, null);
  steps.slice(1).forEach(({ branching, partons }, n) => {
    assert.deepEqual(
      partons.map(({ id }) => id),
      [...Array(n + 3).keys()],
    );
    assert.equal(branching.emitted, n + 2);
    assert.ok(branching.t > 0.75 ** 2 && branching.t < (steps[n].branching?.t ?? 91.1876 ** 2));
    assert.ok(Math.abs(partons.reduce((sum, { p }) => sum + p[0], 0) - 91.1876) < 1e-9);
  });
  assert.equal(
    output("event --shower vincia --sectors on --event 3").match(/→/g).length,
    steps.length,
  );
});

test("an event is a function of seed and number alone", () => {
  const lines = output("generate -n 3 --event 1000000000 --format jsonl").trim().split("\n");
  assert.equal(lines.length, 3);
  assert.deepEqual(JSON.parse(lines[2]), eventOf("--event 1000000002"));
  assert.notDeepEqual(eventOf("--seed 2").steps, eventOf("--seed 1").steps);
});

test("LHE holds the final partons, in any locale", () => {
  const text = output("generate -n 4 --process hgg", {
    env: { ...process.env, LC_ALL: "de_DE.UTF-8" },
  });
  assert.match(text, /^<LesHouchesEvents version="3.0">.*<init>.*<\/LesHouchesEvents>\n$/s);
  const events = lheEvents(text);
  assert.equal(events.length, 4);
  const [[count], ...rows] = events[3];
  assert.equal(count, rows.length);
  assert.deepEqual(
    rows.slice(0, 3).map((row) => row.slice(0, 4)),
    [
      [11, -1, 0, 0],
      [-11, -1, 0, 0],
      [25, 2, 1, 2],
    ],
  );
  const expected = eventOf("--process hgg --event 3").steps.at(-1).partons;
  assert.deepEqual(
    rows.slice(3),
    expected.map(({ pdg, colour, anticolour, p: [e, ...p] }) => [
      pdg,
      1,
      3,
      3,
      colour,
      anticolour,
      ...p,
      e,
      0,
      0,
      9,
    ]),
  );
});

test("a saved event reopens unchanged", () => {
  const stored = readFileSync(STORED_EVENT, "utf8");
  assert.equal(output(["event", "--format", "json", "--input", STORED_EVENT]), stored);
  assert.equal(output("event --format json -i -", { input: stored }), stored);
});

test("each view renders in each format", () => {
  const openings = { png: "\x89PNG", svg: "<?xml", pdf: "%PDF" };
  for (const view of ["event", "lund", "tree", "sectors", "compare"]) {
    for (const [format, opening] of Object.entries(openings)) {
      output(`render ${view} --step 2 -o ${view}.${format}`);
      assert.ok(readFileSync(scratch(`${view}.${format}`), "latin1").startsWith(opening));
    }
    output(`render ${view} --energy 100000 --width 300 --height 200 --theme dark -o high.png`);
    const png = readFileSync(scratch("high.png"));
    assert.equal(png.readUInt32BE(16), 600);
  }
});

test("compare gives a leader and its twin", () => {
  const { leader, follower, stopped_at, parting } = JSON.parse(
    output("compare --with dipole --event 2 --format json"),
  );
  assert.deepEqual(leader, eventOf("--event 2"));
  assert.deepEqual([follower.settings.recoil, stopped_at], ["dipole", null]);
  const flavours = ({ steps }) =>
    steps.map(({ partons }) => partons.map(({ id, pdg }) => [id, pdg]));
  assert.deepEqual(flavours(follower), flavours(leader));
  assert.ok(parting[1].distance < 1e-12 && parting.at(-1).distance > 1e-3);
  assert.deepEqual(
    JSON.parse(output("compare --pairing independent --format json")).follower,
    eventOf("--shower vincia"),
  );
  assert.match(output("compare --striking"), /^Leader: .* event [1-9].*Follower: .*median angle/s);
});

test("study recoil gives a curve for each map", () => {
  const { curves } = JSON.parse(
    output("study recoil --dphi 3.14159 --format json --plot recoil.pdf"),
  );
  assert.deepEqual(
    curves.map(({ name, x, y }) => [name, y[x.indexOf(-3)].toFixed(1)]),
    [
      ["global", "1.0"],
      ["antenna", "1.5"],
      ["dipole", "1.5"],
      ["panglobal", "1.0"],
    ],
  );
  assert.match(readFileSync(scratch("recoil.pdf"), "latin1"), /^%PDF/);
  assert.match(output("study recoil"), /eta2 +global +antenna +dipole +panglobal\n/);
  assertFails("study recoil --eta1 20", 2, /eta1: .* give -12\.3 to 12\.3/);
  assertFails("study recoils", 2, /study: 'recoils'/);
});

test("an extension that promises another format is refused", () => {
  assertFails("generate -n 1 -o a.json", 2, /format: 'json' is not valid/);
  output("event -o A.JSON");
  assert.equal(JSON.parse(readFileSync(scratch("A.JSON"))).version, 1);
});

test("wrong usage exits 2 and names the cause", () => {
  assertFails(
    "event --energy nan",
    2,
    /energy: 'nan' is not valid; give a number from 5 to 100000/,
  );
  assertFails("event --cutoff 0.1", 2, /cutoff: .* Landau pole is at 0\.3\d+ GeV/);
  assertFails("event --enrgy 10", 2, /--enrgy/);
  assertFails("event --energy", 2, /--energy/);
  assertFails("event --shower vincia --recoil dipole --sectors on", 2, /no useful bound/);
  assertFails("event --format xml", 2, /format: .* text or json/);
  assertFails("evnt", 2, /'evnt' is not a command/);
  assertFails("event 17", 2, /unexpected '17'/);
  assertFails("generate", 2, /-n 1000/);
  assertFails("generate -n 2 --event 9007199254740991", 2, /events: /);
  assertFails("render lund", 2, /give -o/);
  assertFails("render plane -o x.png", 2, /view: 'plane'/);
  assertFails("render lund -o x.gif", 2, /\.png, \.svg or \.pdf/);
  assertFails("render lund --step 999 -o x.png", 2, /step: this event has steps 0 to/);
  assertFails("serve --port 70000", 2, /port: /);
  assertFails(["event", "-i", STORED_EVENT, "--seed", "2"], 2, /seed: a saved event has its own/);
});

test("a failed run exits 1 and names the cause", () => {
  writeFileSync(scratch("cut.json"), readFileSync(STORED_EVENT).subarray(0, 700));
  assertFails("event -i cut.json", 1, /cut\.json:\d+: the file ends too soon/);
  if (HAS_WINDOW) assertFails("cut.json", 1, /cut\.json:\d+: /);
  assertFails("event -i absent.json", 1, /cannot read absent\.json: No such file/);
  assertFails("event -i .", 1, /cannot read \.: Is a directory/);
  assertFails("render lund -o absent/x.png", 1, /cannot write absent\/x\.png: No such file/);
  assertFails("generate -n 100 -o /dev/full", 1, /cannot write \/dev\/full: No space/);
  assertFails("event", 1, /cannot write standard output/, {
    stdio: [0, openSync("/dev/full", "w"), "pipe"],
  });
  assertFails("gui", 1, /cannot open a display|no window/);
});

test("a run that fails leaves the earlier file as it was", () => {
  writeFileSync(scratch("kept.lhe"), "earlier");
  assertFails(
    "generate -n 2 --running 0 --alphas 1 --cutoff 1e-9 -o kept.lhe",
    1,
    /limit of 1000 partons/,
  );
  assert.equal(readFileSync(scratch("kept.lhe"), "utf8"), "earlier");
  assert.deepEqual(
    readdirSync(scratch()).filter((name) => name.startsWith(".")),
    [],
  );
});

test("Ctrl-C leaves a valid file", async () => {
  const child = spawn(PROGRAM, ["generate", "-n", "1e9"]);
  let text = "";
  child.stdout.on("data", (piece) => (text += piece)).once("data", () => child.kill("SIGINT"));
  assert.deepEqual(await once(child, "close"), [1, null]);
  assert.ok(text.endsWith("</event>\n</LesHouchesEvents>\n"));
});

test("a port in use is named", async () => {
  const server = await serve();
  const { port } = new URL(server.url);
  assertFails(`serve --port ${port}`, 1, new RegExp(`port: ${port} is already in use`));
  await server.stop();
});

test("with no arguments and no display it serves the page", async () => {
  const server = await serve([]);
  assert.match(await (await fetch(server.url)).text(), /<title>Showerscope/);
  await server.stop();
});

test("the window can start the server", { skip: !HAS_WINDOW }, async () => {
  const server = await serve(["--serve", "--port", "0"], {
    ...process.env,
    ASAN_OPTIONS: "detect_leaks=0",
  });
  assert.deepEqual(await (await fetch(`${server.url}api/v1/event`)).json(), eventOf());
  execSync("xdotool search --sync --onlyvisible --name Showerscope", { timeout: 60000 });
  await server.stop();
});
