// What a release promises, as data. record.js stores it, and release.test.js compares with it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { clientOf, post } from "../support/client.js";
import { fixture, output } from "../support/program.js";

const MODES = [
  "--shower apollo",
  "--shower apollo --sectors on",
  "--shower vincia",
  "--shower vincia --sectors on",
  "--shower vincia --recoil dipole",
  "--shower vincia --recoil panglobal",
];
const OTHER_SETTINGS = [
  "--preset vincia-tune",
  "--preset monash",
  "--mec 0",
  "--colour leading --flavours 0",
  "--running 0 --alphas 0.2 --cutoff 2",
  "--running 1 --cmw off --flavours 3",
  "--energy 3000 --nlo on",
  "--seed 9007199254740991 --event 9007199254740000",
  "--scale-factor 2",
  "--quark c --masses on --charm-mass 1.3",
  "--process hqq --masses on --bottom-mass 30",
  "--process hgg --spin on --colour full --masses on",
  "--hadrons primary",
  "--hadrons on --process hgg",
  "--hadrons on --lund-a 0.7 --lund-b 1 --kick 0.4 --strangeness 0.3 --popcorn 1",
  "--hadrons on --input HARD",
  "--preset lep",
  "--preset lep --energy 500 --quark b",
];
const MASSIVE_MODES = MODES.filter((mode) => !mode.includes("panglobal"));

/** The flags of every sample of events. */
export const SAMPLES = [
  ...MODES.flatMap((mode) => ["z", "hqq", "hgg"].map((name) => `${mode} --process ${name}`)),
  ...MODES.slice(0, 4).map((mode) => `${mode} --mec 2`),
  ...MODES.map((mode) => `${mode} --input HARD`),
  ...MODES.flatMap((mode) => [`${mode} --spin on`, `${mode} --colour full`]),
  ...MASSIVE_MODES.map((mode) => `${mode} --masses on --quark b`),
  ...OTHER_SETTINGS.flatMap((flags) => [flags, `--shower vincia ${flags}`]),
];

const withFiles = (line) =>
  line.split(" ").map((word) => word.replace("HARD", fixture("hard.lhe")));
const sum = (list, term) => list.reduce((total, each, n) => total + term(each, n + 1), 0);

const momentumSum = (particles) =>
  sum(particles, ({ p: [e, x, y, z] }, n) => Math.sqrt(n) * (4 * e + x + 2 * y + 3 * z));

const hadronSums = ({ strings, particles }) => [
  strings.length,
  sum(particles, ({ pdg, parent }, n) => n * (pdg + 3 * parent)),
  momentumSum(particles),
];

/** Numbers that every parton, branching, vetoed trial and hadron of an event goes into. */
function fingerprint({ steps, hadrons, weight = 1 }) {
  const { partons } = steps.at(-1);
  const trials = steps.flatMap(({ branching, vetoed }) => [branching ?? [], vetoed].flat());
  return [
    partons.length,
    trials.length,
    sum(partons, ({ pdg, colour, anticolour }, n) => n * (pdg + 3 * colour + 7 * anticolour)),
    sum(trials, ({ emitter, spectator }, n) => n * (emitter + 3 * spectator)),
    sum(trials, ({ t }) => Math.log(t)),
    momentumSum(partons),
    weight,
    ...(hadrons ? hadronSums(hadrons) : []),
  ].map((value) => Number(value.toPrecision(12)));
}

/** With `mec=2`, 0.1.0 vetoed the trials whose factor passes its cap. That was a wrong result. */
const lostACappedTrial = ({ steps }) => steps[1]?.vetoed.some(({ correction }) => correction === 0);

/** By the event's place in the sample. */
export function fingerprintsOf(flags) {
  const lines = output(withFiles(`generate -n 40 --format jsonl ${flags}`))
    .trim()
    .split("\n");
  const events = lines.map((line, n) => [n, JSON.parse(line)]);
  return Object.fromEntries(
    events.filter(([, event]) => !lostACappedTrial(event)).map(([n, e]) => [n, fingerprint(e)]),
  );
}

/** Commands whose JSON is a function of events alone, so that its numbers are held too. */
export const COMPUTATIONS = [
  "compare --event 3",
  "compare --event 3 --shower vincia --pairing independent",
  "compare --event 5 --sectors on --with panglobal",
  "analyse -n 300 --shower vincia --seed 5",
  "analyse --input HARD",
  "study recoil --dphi 1",
  "study nlo --process hgg",
  "study subtraction --scheme sectors",
  "compare --event 3 --masses on --quark b --pairing fork",
  "analyse -n 200 --preset lep --charged --band string",
  "analyse -n 100 --spin on --colour full --band scale",
  "study spin -n 300",
];

export const computed = (line) => JSON.parse(output(withFiles(`${line} --format json`)));

/** Each command's flags, as its help lists them. */
export function flagsByCommand() {
  const studies = output("study --help").match(/(?<=^ {2})study \w+/gm);
  const commands = output("--help").match(/(?<=^ {2})[a-z]+/gm);
  const flagsOf = (command) =>
    [...output(`${command} --help`).matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)]
      .flatMap((match) => match.slice(1))
      .filter(Boolean);
  return Object.fromEntries([...commands, ...studies].map((name) => [name, flagsOf(name)]));
}

/** "steps[].partons[].pdg: number", for every value in a JSON document. */
export function keysOf(value, path = "", found = new Set()) {
  if (Array.isArray(value)) for (const each of value) keysOf(each, `${path}[]`, found);
  else if (value === null) found.add(path);
  else if (typeof value === "object")
    for (const [key, each] of Object.entries(value)) keysOf(each, `${path}.${key}`, found);
  else found.add(path).add(`${path}: ${typeof value}`);
  return found;
}

/** Each operation's parameters, with their types, ranges and choices. */
export function operationsOf({ paths }) {
  const schemas = ({ parameters }) =>
    Object.fromEntries(parameters.map(({ name, schema }) => [name, schema]));
  return Object.fromEntries(
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, each]) => [`${method} ${path}`, schemas(each)]),
    ),
  );
}

export const defaultsOf = ({ settings, options, image }) =>
  Object.fromEntries([...settings, ...options, ...image].map((row) => [row.name, row.default]));

/**
 * Calls every route. Replies of one kind are pooled, since a picture may change its marks.
 * Gives each kind's statuses, media types and JSON keys.
 */
export async function repliesOf({ url, token }, views, screens) {
  const { api, finished } = clientOf(url);
  const found = {};
  async function ask(kind, route, options) {
    const reply = await api(route, options);
    const type = reply.headers.get("content-type");
    const body = type === "application/json" ? await reply.json() : await reply.arrayBuffer();
    const facts = (found[kind] ??= new Set());
    facts.add(`${route.replace(/(?<=job=|jobs\/)\d+/, "ID")} gives ${reply.status} ${type}`);
    keysOf(body, "", facts);
    return body;
  }
  const file = (name) => post(readFileSync(fixture(name), "utf8"));
  const leader = { Authorization: `Bearer ${token}` };

  const { tables } = await ask("data", "data/thrust.csv", file("thrust.csv"));
  const data = [{ ...tables[0], observable: "one_minus_thrust" }];
  const { job } = await finished({ configurations: [{}, "sectors=on"], events: 200, data });
  const check = await finished({ check: "dpsi", configurations: [{}], events: 300 });
  const lep = await finished({ configurations: [{ preset: "lep" }], events: 100, band: "string" });
  await ask("ensemble job", `jobs/${job}`);
  await ask("ensemble job", `jobs/${lep.job}`);
  await ask("lep", "lep");
  await ask("accuracy job", `jobs/${check.job}`);
  await ask("numbers", `numbers.csv?job=${check.job}`);
  const sequel = await ask("start", "jobs", post({ continue: check.job }));
  await ask("stop", `jobs/${sequel.job}`, { method: "DELETE" });
  found.stop = new Set([...found.stop].filter((fact) => !fact.startsWith(".results")));

  const jobFor = (name) => (/^(nll|accuracy)/.test(name) ? check.job : job);
  for (const name of views) await ask("scene", `scene/${name}?step=2&job=${jobFor(name)}`);
  for (const name of screens) await ask("screen", `screen/${name}?job=${jobFor(name)}`);
  await ask("screen", "screen/explore?details=inspector&step=1");
  await ask("screen", "screen/lab?grab=rapidity&grab-x=1&grab-y=0");
  await ask("screen", "screen/explore?event=1", file("hard.lhe"));
  for (const format of ["png", "svg", "pdf"]) await ask("image", `image/lund.${format}?width=200`);
  await ask("screen", "screen/explore?preset=lep&step=-1");
  for (const query of ["", "sectors=on&mec=2&nlo=on", "shower=vincia", "preset=lep&quark=b"])
    await ask("event", `event?${query}`);
  await ask("event", "event?event=2", file("hard.lhe"));
  await ask("event", "event", file("event-v1.json"));
  for (const route of ["compare", "striking", "typical", "study/recoil", "settings", "class"])
    await ask(route, route);
  await ask("lesson", "lessons/first-emission");
  await ask("lesson", "lessons/own", file("own-v1.lesson"));
  for (const name of ["explore", "compare", "lessons/first-emission"])
    await ask("export", `export/${name}?${name.includes("/") ? "" : "energy=10"}`);
  await ask("lead", "class/lead", post({ query: "event=2", job }, leader));
  await ask("share", "class/share", post({}, leader));
  await ask("error", "event?energy=1");
  await ask("error", "scene/none");
  await ask("error", "class/lead", post({}));
  return Object.fromEntries(Object.entries(found).map(([kind, set]) => [kind, [...set].sort()]));
}

/** Files that users keep, by name, with the commands that write them. */
export const STORED = {
  ...Object.fromEntries(
    MODES.map((mode, n) => [`event-${n}.json.gz`, `event --event ${n} --energy 30 ${mode}`]),
  ),
  "event-weighted.json.gz": "event --mec 2 --nlo on --event 1 --energy 30",
  "event-from-file.json.gz": "event --input HARD --event 2",
  "event-vincia-tune.json.gz": "event --preset vincia-tune --shower vincia --sectors on --event 2",
  "event-apollo-vincia-tune.json.gz": "event --preset vincia-tune --energy 30",
  "event-massive-sectors.json.gz": "event --sectors on --masses on --quark b --event 4",
  "event-spin.json.gz": "event --spin on --colour full --process hgg --energy 30",
  "event-hadrons.json.gz": "event --preset lep --quark b --event 1",
  "event-hadrons-primary.json.gz": "event --hadrons primary --process hgg --energy 30",
  "event-hadrons-below-threshold.json.gz": "event --preset lep --quark b --energy 10.58",
  "event-hadrons-from-file.json.gz": "event --input HARD --event 1 --hadrons on",
  "result-lep.json.gz": "analyse -n 100 --preset lep --charged --band string",
  "result-vincia-tune.json.gz": "analyse -n 100 --preset vincia-tune --shower vincia",
  "result-1.json.gz": "analyse -n 200 --shard 1/2",
  "result-2.json.gz": "analyse -n 200 --shard 2/2",
  "result-from-file.json.gz": "analyse --input HARD",
  "study-dpsi.json.gz": "study dpsi -n 400 --alphas 0.04,0.02 --shower vincia",
  "study-nll.json.gz": "study nll -n 40 --alphas 0.04,0.02 --observable all",
  "study-running.json.gz": "study nll -n 100 --alphas 0.02,0.01 --colour full --running --sectors",
};

export const store = (line, path) => output([...withFiles(`${line} --format json`), "-o", path]);

/** What observe.py finds with the Python package of the checkout, on the library $SHS_LIBRARY. */
export const pythonFacts = () =>
  JSON.parse(
    execFileSync(process.env.SHS_PYTHON, [fileURLToPath(new URL("observe.py", import.meta.url))]),
  );
