// A saved event opens with the hadrons that it holds, whatever this release would make.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { clientOf, post } from "../support/client.js";
import {
  assertFails,
  eventOf,
  fixture,
  output,
  scratch,
  serve,
  written,
} from "../support/program.js";

// Release 0.2.0 wrote these, and the file stays as it is. The first four have hadrons that are made
// otherwise now: b quarks below their threshold in a file, a W that lost momentum to the other,
// undecayed taus, and generated b quarks at 10.58 GeV. Then come a Z decay and a loop of gluons.
const RELEASED = String(gunzipSync(readFileSync(fixture("events-hadrons-0.2.0.jsonl.gz"))))
  .trim()
  .split("\n");
const Z_DECAY = RELEASED[4];

const saved = (event) => written("saved.json", JSON.stringify(event));
const opened = (event) => eventOf(`-i ${saved(event)}`);

/** A copy of an event in JSON text, with a change. */
function changed(text, change) {
  const event = JSON.parse(text);
  change(event.hadrons, event);
  return event;
}

test("events of release 0.2.0 open with the hadrons that they stored", () => {
  RELEASED.forEach((text, n) => {
    const { hadrons, ...rest } = JSON.parse(text);
    assert.deepEqual(opened({ ...rest, hadrons }), { ...rest, hadrons });
    if (n < 4) assert.notDeepEqual(opened(rest).hadrons.particles, hadrons.particles);
  });
  assert.match(output(`event -i ${written("bb.json", RELEASED[0])}`), /made light[^]*π0/);
});

test("the routes and the pictures have the stored hadrons", async () => {
  const server = await serve();
  const { api, json } = clientOf(server.url);
  try {
    for (const text of RELEASED) {
      const { hadrons, steps, source } = JSON.parse(text);
      assert.deepEqual((await json("event", post(text))).hadrons, hadrons);
      let tracks = 0;
      for (let singlet = 1; singlet <= (source?.singlets.length ?? 1); singlet++) {
        const route = `screen/explore?singlet=${singlet}`;
        const { last_step: last } = await json(route, post(text));
        const screen = await (await api(`${route}&step=${last}`, post(text))).text();
        tracks += Number(screen.match(/(\d+) particles, and no quark/)[1]);
      }
      assert.equal(tracks, hadrons.particles.filter(({ final }) => final).length);
      if (source) continue;
      const strings = await api(`screen/explore?step=${steps.length}`, post(text));
      assert.match(await strings.text(), /strings? forms?/);
    }
  } finally {
    await server.stop();
  }
});

test("the string of a saved event is drawn as that of the event itself", () => {
  for (const flags of ["--hadrons primary --event 4", "--preset lep --process hgg --energy 30"]) {
    const event = eventOf(flags);
    const [live, reopened] = [flags, `-i ${saved(event)}`].map((from) => {
      output(`render event --step ${event.steps.length + 6} ${from} -o string.svg`);
      return readFileSync(scratch("string.svg"), "utf8")
        .match(/-?\d+\.\d+/g)
        .map(Number);
    });
    assert.equal(reopened.length, live.length);
    reopened.forEach((x, n) => assert.ok(Math.abs(x - live[n]) < 0.05, `${x} is not ${live[n]}`));
  }
});

test("sound hadrons open though the seed and the string's settings would give others", () => {
  const event = changed(Z_DECAY, (_, { settings }) =>
    Object.assign(settings, { seed: 7, kick: 1 }),
  );
  assert.deepEqual(opened(event).hadrons, event.hadrons);
});

test("momenta that were rounded to seven digits open as they are", () => {
  const event = JSON.parse(Z_DECAY, (_, value) =>
    typeof value === "number" ? Number(value.toPrecision(7)) : value,
  );
  assert.deepEqual(opened(event).hadrons, event.hadrons);
});

test("bystanders that have recoiled or decayed are saved, and open again", () => {
  for (const name of ["tau.lhe", "one-light-event.lhe --event 1"]) {
    const event = eventOf(`-i ${fixture("cases")}/${name} --preset lep`);
    assert.ok(event.hadrons.particles.some(({ bystander }) => bystander === 0));
    assert.deepEqual(opened(event), event);
    assert.match(output("event -i saved.json"), /ν_τ|γ/);
    output("render explore -i saved.json -o saved.svg");
    event.hadrons.particles.find(({ bystander }) => bystander === 0).bystander = 5;
    assertFails(`event -i ${saved(event)}`, 1, /no bystander of its kind/);
  }
});

test("damaged hadrons are refused, with the place and the cause", () => {
  const reverse = (particle) => (particle.p = particle.p.map((x, n) => (n ? -x : x)));
  const pion = ({ particles }) => particles.find(({ pdg, parent }) => pdg === -211 && parent < 0);
  const product = ({ particles }) => particles.findLast(({ pdg }) => Math.abs(pdg) === 211);
  for (const [damage, message] of [
    [(h) => (h.particles[1].p[0] *= 1.001), /particles\[1\]: it is not on its mass shell/],
    [(h) => reverse(pion(h)), /miss the momentum of the partons/],
    [(h) => reverse(product(h)), /its products miss its momentum/],
    [(h) => (product(h).pdg *= -1), /do not have its charge/],
    [(h) => (pion(h).pdg = 211), /does not have the flavours of its two breaks/],
    [(h) => (pion(h).pdg = 2212), /cannot have a mass of/],
    [(h) => (pion(h).pdg = 999), /is no particle/],
    [(h) => (h.particles.at(-1).parent = 9999), /"parent" must be/],
    [(h) => (h.particles[0].origin = [0, 0]), /particles\[0\]: "origin"/],
    [(h) => h.particles.splice(-1), /miss its momentum/],
    [(h) => h.particles.splice(1), /"particles" must be/],
    [(h) => (pion(h).final = false), /"final" must be/],
    [(h) => h.strings.pop(), /"strings" has/],
    [(h) => h.strings[0].partons.reverse(), /strings\[0\]: .*do not follow the colours/],
    [(h) => (h.strings[0].first_hadron = 3), /"first_hadron" must be 0/],
    [(h) => (h.strings[0].breaks[1].flavour = 77), /break 1 has the flavour of no quark/],
    [(_, { settings }) => (settings.hadrons = "primary"), /the settings have no decays/],
    [(_, { settings }) => (settings.hadrons = "off"), /its settings have hadrons off/],
  ])
    assertFails(`event -i ${saved(changed(Z_DECAY, damage))}`, 1, message);
});
