// Events of Les Houches files that are awkward to shower or to hadronise.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { clientOf, post } from "../support/client.js";
import {
  backToBack,
  distance,
  finalDescendants,
  halvesOf,
  hepmcEvents,
  lheEvent,
  lheFile,
  massOf,
  singlet,
  totalOf,
  withEventsRepeated,
} from "../support/event_files.js";
import {
  analysis,
  assertFails,
  eventOf,
  fixture,
  output,
  run,
  serve,
  written,
} from "../support/program.js";

const caseFile = (name) => fixture(`cases/${name}.lhe`);
const repeated = (name, times) =>
  written(`${name}.lhe`, withEventsRepeated(readFileSync(caseFile(name), "utf8"), times));
const near = (a, b, tolerance) => assert.ok(Math.abs(a - b) <= tolerance, `${a} is not ${b}`);
const isFinal = ({ status }) => status === 1;
const withCode = (particles, code) => particles.filter(({ pdg }) => Math.abs(pdg) === code);

/** The mean number of charged particles, and its error. */
const charged = (flags) => analysis(`--preset lep --charged ${flags}`).means.partons;

function assertSameMean([a, errorOfA], [b, errorOfB]) {
  near(a, b, 4 * Math.hypot(errorOfA, errorOfB));
}

/** The events as HepMC3, and the notices. */
function generated(flags) {
  const { status, stdout, stderr } = run(`generate --format hepmc3 ${flags}`);
  assert.equal(status, 0, stderr);
  return { events: hepmcEvents(stdout), notices: stderr };
}

/** A file of one event, as often as is asked for. */
const fileOf = (energy, rows, times = 1, more = {}) =>
  written("made.lhe", lheFile(energy, lheEvent(rows, more).repeat(times)));

/** A singlet of this mass, opposite a photon. */
function besidePhoton(energy, codes, mass, quarkMass = 0) {
  const [system, photon] = backToBack(energy, mass, 0);
  return [...singlet(codes, system, { mass: quarkMass }), { pdg: 22, p: photon }];
}

test("b quarks below their threshold give a light string of that energy", () => {
  const light = charged("-n 1500 --quark light --energy 10.3");
  assertSameMean(light, [7.2, 0.05]);
  assertSameMean(charged(`-i ${repeated("bb-below-threshold", 1500)}`), light);
  assertSameMean(charged("-n 1500 --process hqq --energy 10.3"), light);
  assertSameMean(
    charged("-n 1500 --quark b --energy 10.58"),
    charged("-n 1500 --quark light --energy 10.58"),
  );
});

test("so do c quarks below theirs", () => {
  assertSameMean(
    charged(`-i ${fileOf(20, besidePhoton(20, [4, -4], 3.3, 1.5), 1500)}`),
    charged(`-i ${fileOf(20, besidePhoton(20, [2, -2], 3.3), 1500)} --seed 2`),
  );
});

test("each W's descendants weigh 80.4 GeV, whatever its light strings need", () => {
  for (const flags of [
    `-i ${caseFile("two-singlets")} --hadrons primary --seed 126`,
    `-i ${repeated("two-singlets", 60)} --hadrons primary`,
    `-i ${repeated("two-singlets", 60)} --preset lep -n 10`,
  ]) {
    const { events, notices } = generated(flags);
    assert.equal(notices, "");
    for (const w of events.flatMap((particles) => withCode(particles, 24))) {
      const descendants = totalOf(finalDescendants(w));
      near(massOf(descendants), 80.4, 1e-6);
      near(distance(descendants, w.p), 0, 1e-6);
    }
  }
});

test("a string that becomes one hadron leaves the other W where it was", () => {
  const { hadrons, steps } = eventOf(`-i ${caseFile("two-singlets")} --hadrons primary --seed 126`);
  assert.ok(hadrons.strings.some(({ breaks }) => breaks.length === 2));
  const isOfFirstW = (id) => (id < 4 ? id < 2 : isOfFirstW(steps[id - 3].branching.emitter)); // step n makes parton n + 3
  const ofFirstW = hadrons.strings
    .filter(({ partons }) => isOfFirstW(partons[0]))
    .flatMap(({ first_hadron: first, breaks }) =>
      hadrons.particles.slice(first, first + breaks.length - 1),
    );
  near(distance(totalOf(ofFirstW), totalOf(steps[0].partons.slice(0, 2))), 0, 1e-7);
});

test("a singlet too light by itself takes momentum from another, which keeps its mass", () => {
  const [light, heavy] = backToBack(100, 0.5, 80);
  const rows = [...singlet([4, -3], light), ...singlet([1, -2], heavy, { tag: 502 })];
  const file = fileOf(100, rows, 20);
  assert.match(
    generated(`-i ${file} --hadrons on`).notices,
    /in 20 of 20 events: .* took momentum/,
  );
  const { hadrons, source } = eventOf(`-i ${file} --hadrons primary`);
  const [meson, ...others] = hadrons.particles;
  assert.ok([431, 433].includes(meson.pdg));
  near(massOf(totalOf(others)), 80, 1e-7);
  near(distance(totalOf(hadrons.particles), [100, 0, 0, 0]), 0, 1e-7);
  assert.deepEqual(source.notices, ["recoil"]);
});

test("a pair of a third of a GeV becomes one hadron, and the photon recoils", () => {
  const { events, notices } = generated(`-i ${caseFile("one-light-event")} --preset lep`);
  assert.equal(events.length, 3);
  assert.match(notices, /in 1 of 3 events: .* took momentum/);
  for (const particles of events)
    near(distance(totalOf(particles.filter(isFinal)), [10.58, 0, 0, 0]), 0, 1e-7);
  assert.equal(events[1].find(({ status }) => status === 71).children.length, 1);
  const flags = `-i ${caseFile("one-light-event")} --preset lep`;
  const counts = events.map((particles) => particles.filter(isFinal).length);
  near(analysis(flags).means.partons[0], (counts[0] + counts[1] + counts[2]) / 3, 1e-9);
});

test("an event that cannot be made is skipped and counted", () => {
  const good = lheEvent(singlet([2, -2], [10, 0, 0, 0]));
  const tooLight = lheEvent(singlet([5, -2], [3, 0, 0, 0]));
  const collinear = lheEvent(besidePhoton(10, [1, -1], 1e-6));
  const file = written("skips.lhe", lheFile(10, good + tooLight + good + collinear + good));
  const { events, notices } = generated(`-i ${file} --hadrons on`);
  assert.equal(events.length, 3);
  assert.match(notices, /2 of 5 events were skipped.*the first is event 1\n/);
  assert.equal(output(`generate -i ${file}`).match(/<event>/g).length, 4);

  for (const n of [1, 2]) output(`analyse -i ${file} --hadrons on --shard ${n}/2 -o ${n}.json`);
  const merged = run("merge 1.json 2.json --format json");
  assert.deepEqual([JSON.parse(merged.stdout).events, merged.stderr], [3, ""]);
  assertFails(`event -i ${file} --hadrons on --event 1`, 1, /too little mass/);
  assertFails(`generate -i ${file} --hadrons on --event 1 -n 1`, 1, /no event could be made/);
});

test("a listed resonance's decay starts at its mass, whatever the event's scale", async () => {
  const low = charged(`-i ${repeated("low-scale-resonances", 400)}`);
  assertSameMean(low, [38, 0.5]); // Pythia's, to the nearest particle
  assertSameMean(low, charged(`-i ${repeated("two-singlets", 400)} --seed 2`));
  const text = output(`event -i ${caseFile("low-scale-resonances")} --format json`);
  const { source } = JSON.parse(text);
  assert.equal(source.scale, 5);
  for (const { scale } of source.singlets) near(scale, 80.4, 1e-6);
  assert.equal(output(`event -i ${written("low.json", text)} --format json`), text);

  const server = await serve();
  const reply = await clientOf(server.url).api(
    "screen/explore?details=inspector&step=1",
    post(text),
  );
  const captions = await reply.text();
  await server.stop();
  assert.match(captions, /From 80\.4.GeV down to/);
});

test("the event's scale holds for the hard process, and for what we have showered", () => {
  const [w, rest] = backToBack(240, 80, 100);
  const rows = [
    { pdg: 24, p: w, status: 2 },
    ...singlet([2, -1], w, { mother: 3 }),
    ...singlet([3, -4], rest, { tag: 502 }),
  ];
  const hardest = [0, 0];
  const lines = output(`generate -i ${fileOf(240, rows, 30, { scale: 5 })} --format jsonl`);
  for (const { steps } of lines.trim().split("\n").map(JSON.parse))
    for (const { branching, partons } of steps.slice(1)) {
      const { colour, anticolour } = partons[branching.emitter];
      const index = Number(Math.max(colour, anticolour) > 2000);
      hardest[index] = Math.max(hardest[index], Math.sqrt(branching.t));
    }
  assert.ok(hardest[0] > 10 && hardest[1] > 3 && hardest[1] <= 5, `${hardest}`);

  for (const source of ["-n 20", `-i ${repeated("two-singlets", 20)}`]) {
    output(`generate ${source} -o showered.lhe`);
    assert.deepEqual(
      analysis("-i showered.lhe").means.partons,
      analysis("showered.lhe").means.partons,
    );
  }
});

test("a file's taus decay, with their branching fractions and their lifetime", () => {
  const lines = output(
    `generate -i ${repeated("tau", 500)} --hadrons on --cutoff 44 --format jsonl`,
  );
  let [taus, leptonic, lifetimes] = [0, 0, 0];
  for (const { hadrons } of lines.trim().split("\n").map(JSON.parse))
    hadrons.particles.forEach((tau, index) => {
      if (tau.bystander === undefined) return;
      const products = hadrons.particles.filter(({ parent }) => parent === index);
      taus++;
      leptonic += withCode(products, 11).length + withCode(products, 13).length;
      lifetimes += (products[0].origin[0] * tau.mass) / tau.p[0];
    });
  assert.equal(taus, 1000);
  near(leptonic / taus, 0.352, 4 * Math.sqrt((0.352 * 0.648) / taus));
  near(lifetimes / taus, 0.087, (4 * 0.087) / Math.sqrt(taus));

  const [particles] = generated(`-i ${caseFile("tau")} --preset lep`).events;
  assert.deepEqual(
    withCode(particles, 15).map(({ status }) => status),
    [2, 2],
  );
  near(massOf(totalOf(finalDescendants(withCode(particles, 25)[0]))), 125, 1e-6);
  const kept = generated(`-i ${caseFile("tau")} --hadrons primary`).events[0];
  assert.equal(withCode(kept.filter(isFinal), 15).length, 2);
});

test("massless taus get their mass within their resonance, and a file's hadrons decay too", () => {
  const [z, rest] = backToBack(240, 91, 125);
  const withPair = (pdg, mass) => [
    { pdg: 25, p: rest, status: 2 },
    ...halvesOf(rest, mass).map((p, n) => ({ pdg: pdg[n], p, mother: 3 })),
    ...singlet([1, -1], z),
  ];
  const decayed = (pdg, mass) => generated(`-i ${fileOf(240, withPair(pdg, mass))} --hadrons on`);
  const taus = decayed([15, -15], 0);
  assert.match(taus.notices, /lacked its mass/);
  for (const [{ events }, code] of [
    [taus, 15],
    [decayed([443, 443], 3.0969), 443],
  ]) {
    const products = finalDescendants(withCode(events[0], 25)[0]);
    assert.deepEqual(withCode(products, code), []);
    near(distance(totalOf(products), rest), 0, 1e-6);
  }
  assert.match(decayed([23, 23], 60).notices, /left undecayed among the hadrons/);
  assert.equal(decayed([13, -13], 0).notices, "");
});

test("stable tops with hadrons are a fault of the file, and the message says what to do", () => {
  for (const flags of ["generate --preset lep", "analyse --hadrons on", "event --preset lep"])
    assertFails(
      `${flags} -i ${caseFile("stable-tops")}`,
      1,
      /stable-tops.lhe:6: .*top quark.*let the generator decay it, or .* hadrons off/,
    );
});

test("junctions are named as unsupported, and broken colours are not", () => {
  const text = readFileSync(caseFile("junction"), "utf8");
  const anti = text.replace(/^(\d) 1 3 3 (50\d) 0/gm, "-$1 1 3 3 0 $2");
  const ofSquark = text
    .replace("1000022 2 1 2 0 0", "-1000006 2 1 2 0 504")
    .replace("2 1 3 3 501 0", "22 1 3 3 0 0")
    .replace("1000022 1 1 2 0 0", "5 1 1 2 504 0");
  for (const contents of [text, anti, ofSquark])
    assertFails(
      `generate -i ${written("j.lhe", contents)}`,
      1,
      /j.lhe:6: .*junctions are not supp/,
    );
  assertFails(
    `generate -i ${written("j.lhe", text.replace(" 503 ", " 502 "))}`,
    1,
    /do not join up/,
  );
});
