// A picture's numbers, and the table of events, against the scenes, the events' JSON and `analyse`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { clientOf } from "../support/client.js";
import { rowsOf } from "../support/csv.js";
import { analysis, assertFails, output, scratch, serve, written } from "../support/program.js";

const EVENTS = 2000;
const WRITTEN = 1e-9; // a file has ten digits
const DRAWN = 2e-4; // a scene is rounded for its size

const server = await serve();
const { api, json, assertRefused, finished } = clientOf(server.url);

async function textOf(route) {
  const reply = await api(route);
  const text = Buffer.from(await reply.arrayBuffer()).toString();
  assert.deepEqual([reply.status, reply.headers.get("content-type")], [200, "text/csv"], text);
  return text;
}

const numbersOf = async (view, query) => rowsOf(await textOf(`image/${view}.csv?${query}`));
const marksOf = async (view, query) => (await json(`scene/${view}?${query}`)).marks;
const pointsOf = (marks, id) => marks.find((mark) => mark.id === id).points.flat();
const sum = (list) => list.reduce((a, b) => a + b, 0);

function assertClose(own, expected, tolerance = WRITTEN) {
  assert.ok(expected.length > 0);
  assert.equal(own.length, expected.length);
  expected.forEach((x, n) =>
    assert.ok(Math.abs(own[n] - x) <= tolerance * Math.max(1, Math.abs(x)), `${own[n]} and ${x}`),
  );
}

const order = { configurations: [{}, { shower: "vincia" }], events: EVENTS };
const [{ job }, vincia] = [await finished(order), analysis(`-n ${EVENTS} --shower vincia`)];

test("every view has a table, whose columns have plain names", async () => {
  const event = "preset=lep&event=3&step=3";
  const jobs = {
    ensemble: await finished({ configurations: ["preset=lep"], events: 1500 }),
    accuracy: await finished({ configurations: [{}], check: "dpsi", events: 500 }),
  };
  const queries = [
    ...(await json("settings")).views.map(({ name }) => [name, ""]),
    ["density", "map=dead-cone"],
    ["density", "map=b-spectrum"],
    ["compare-lund", "pairing=fork"],
    ["compare-lund", "pairing=independent"],
    ["sudakov", "panel=sudakov&rolls=2"],
    ["lund", "panel=sudakov&futures=10"],
  ];
  for (const [name, more] of queries) {
    const { job: id } = name.startsWith("nll-") ? jobs.accuracy : jobs.ensemble;
    const settings = name.startsWith("mec-") ? "" : event;
    const text = await textOf(`image/${name}.csv?${settings}&job=${id}&${more}`);
    assert.match(text, /^\uFEFF?\w+(,\w+)+\n/, name);
    assert.equal(text.startsWith("\uFEFF"), /[^\n -~]/.test(text), name);
    assert.ok(rowsOf(text).length > 0, name);
    assert.doesNotMatch(text, /[{}]|\bnan\b|\binf\b/, name);
  }
});

test("a histogram's numbers are those of analyse, and lie where its curve does", async () => {
  for (const observable of ["c_parameter", "y23"]) {
    const query = `job=${job}&observable=${observable}`;
    const all = await numbersOf("histogram", query);
    const rows = all.filter(({ series }) => series.startsWith("B: Vincia"));
    const { low, high, y, error, count } = vincia.histograms[observable];
    for (const [n, row] of rows.entries()) {
      const bin = low.indexOf(row.bin_low);
      const perLog = (high[bin] - low[bin]) / Math.log(high[bin] / low[bin]);
      const factor = observable === "y23" ? perLog : 1;
      assertClose(
        [row.bin_high, row.value, row.error, row.entries],
        [high[bin], factor * y[bin], factor * error[bin], count[bin]],
      );
      if (all[n].value > 0) assertClose([row.ratio_to_A], [row.value / all[n].value], 3 * WRITTEN);
    }
    // Two of the axis's ticks say what a height in the scene means.
    const marks = await marksOf("histogram", query);
    const scale = observable === "y23" ? (x) => x : Math.log;
    const [a, b] = marks
      .filter(({ id, label }) => id.startsWith("tick-y") && /^[\d.]+$/.test(label))
      .map(({ label, points }) => ({ value: scale(Number(label)), at: points.flat()[1] }));
    const height = (value) =>
      a.at + ((scale(value) - a.value) * (b.at - a.at)) / (b.value - a.value);
    const heights = pointsOf(marks, "curve-1").filter((_, n) => n % 4 === 1);
    assert.equal(heights.length, rows.length);
    assertClose(
      rows.filter(({ entries }) => entries).map(({ value }) => height(value)),
      heights.filter((_, n) => rows[n].entries),
      5 * DRAWN,
    );
  }
});

test("the Lund density and the jet rates are those of analyse", async () => {
  const cells = await numbersOf("density", `job=${job}&map=b`);
  const { eta, log_q_over_kt: depth, y } = vincia.lund;
  const indexOf = (cell) =>
    eta.findIndex(
      (x, n) => x === cell.eta_low && Math.abs(depth[n] + Math.log(cell.kt_over_Q_high)) < 1e-6,
    );
  assertClose(
    cells.map(({ density }) => density),
    cells.map((cell) => y[indexOf(cell)]),
  );
  const rates = (await numbersOf("jet-rates", `job=${job}`)).filter(
    ({ series, jets }) => series.startsWith("B") && jets === 3,
  );
  assertClose(
    rates.flatMap((row) => [row.y_cut, row.share_of_events]),
    vincia.jet_rates.flatMap((entry) => [entry.y_cut, entry.rates[1]]),
  );
});

test("an event's pictures give the momenta and the branchings of its JSON", async () => {
  const { steps, hadrons } = await json("event?event=3&hadrons=on");
  const momenta = (rows) =>
    rows.flatMap((row) => [row.pdg, row.E_GeV, row.px_GeV, row.py_GeV, row.pz_GeV]);
  const stored = (particles) => particles.flatMap(({ pdg, p }) => [pdg, ...p]);
  const final = stored(hadrons.particles.filter((particle) => particle.final));
  assertClose(momenta(await numbersOf("event", "event=3&step=2")), stored(steps[2].partons));
  assertClose(momenta(await numbersOf("event", "event=3&hadrons=on")), final);
  assertClose(momenta(await numbersOf("detector", "event=3&hadrons=on&step=1")), final);
  assertClose(
    (await numbersOf("spacetime", "event=3&hadrons=on")).map((row) => row.ct_fm),
    hadrons.strings.flatMap(({ breaks }) => breaks.slice(1, -1).map(({ place }) => place[0])),
  );
  assertClose(
    (await numbersOf("tree", "event=3")).flatMap((row) => [row.sqrt_t_GeV, row.z]),
    steps.slice(1).flatMap(({ branching }) => [Math.sqrt(branching.t), branching.z]),
  );
  for (const pairing of ["fork", "twins"]) {
    const { follower } = await json(`compare?event=3&pairing=${pairing}`);
    const rows = await numbersOf("follower-event", `event=3&step=2&pairing=${pairing}`);
    assertClose(
      momenta(rows.filter(({ series }) => series !== "before")),
      stored(follower.steps[2].partons),
    );
  }
});

test("the points of flat pictures lie where their rows say", async () => {
  const query = "event=3&step=3";
  const lund = await marksOf("lund", query);
  const emissions = (await numbersOf("lund", query)).filter(({ series }) => series === "emission");
  assert.equal(emissions.length, 3);
  const curve = (await numbersOf("sudakov", query)).filter(
    ({ series, step }) => series === "Sudakov factor" && step === 3,
  );
  const breaks = (await numbersOf("spacetime", "event=3&hadrons=on")).toSorted(
    (a, b) => a.ct_fm - b.ct_fm,
  );
  const dots = (await marksOf("spacetime", "event=3&hadrons=on"))
    .filter(({ id }) => /^break-\d+$/.test(id))
    .map(({ points }) => points.flat())
    .toSorted((a, b) => a[1] - b[1]);
  assertClose(
    breaks.slice(0, dots.length).flatMap((row) => [row.along_axis_fm, row.ct_fm]),
    dots.flat(),
    DRAWN,
  );
  const kicks = await numbersOf("kicks", query);
  const kickMarks = await marksOf("kicks", query);
  assertClose(
    [
      ...emissions.flatMap((row) => [row.eta, Math.log(row.kt_GeV)]),
      ...curve.flatMap((row) => [-Math.log(row.sqrt_t_GeV), row.chance_of_no_branching]),
      ...kicks.map((row) => row.delta_eta),
    ],
    [
      ...emissions.flatMap(({ id }) => pointsOf(lund, `point-${id}`)),
      ...pointsOf(await marksOf("sudakov", query), "curve-3"),
      ...kicks.map(
        ({ step, id, series }) =>
          pointsOf(kickMarks, `kick-${step}-${Number(/Vincia/.test(series))}-${id}`)[0],
      ),
    ],
    DRAWN,
  );
});

test("the command line writes the same files", async () => {
  output(`render histogram --observable y23 --events ${EVENTS} -o y23.csv`);
  assert.equal(
    readFileSync(scratch("y23.csv"), "utf8"),
    await textOf(`image/histogram.csv?job=${job}&observable=y23`),
  );
  assert.equal(
    output("generate -n 40 --event 7 --hadrons on --charged --format csv"),
    await textOf("events.csv?events=40&event=7&hadrons=on&charged=on"),
  );
});

test("users' text stays text", async () => {
  const points = written("t.csv", "x LOW,x HIGH,y,error\n0,0.1,8,0.5\n0.1,0.2,1.5,0.25\n");
  const body = readFileSync(scratch(points));
  const [table] = (await json("data/t", { method: "POST", body })).tables;
  const credits = {
    '=HYPERLINK("x", "y")': `'=HYPERLINK("x", "y")`,
    " +1;@a\n-2": "' +1;'@a\n'-2",
    "*é*_{a}, <b>": "*é*_{a}, <b>",
  };
  for (const [credit, cell] of Object.entries(credits)) {
    const data = [{ ...table, credit, observable: "one_minus_thrust" }];
    const made = await finished({ configurations: [{}], events: 20, data });
    const { series, value, error } = (await numbersOf("histogram", `job=${made.job}`)).at(-1);
    assert.deepEqual([series, value, error], [cell, 1.5, 0.25]);
  }
});

test("the table of events fills the histograms of analyse", async () => {
  const rows = rowsOf(await textOf(`events.csv?events=${EVENTS}&shower=vincia`));
  assert.deepEqual(
    rows.map(({ event }) => event),
    [...Array(EVENTS).keys()],
  );
  const observables = Object.keys(rows[0]).slice(2);
  assert.equal(observables.length, 10);
  for (const name of observables) {
    const { low, high, count } = vincia.histograms[name];
    const within = (bin) => rows.filter((row) => row[name] >= low[bin] && row[name] < high[bin]);
    // Two partons have shapes of 0 only to rounding, so the first bin is left out.
    assert.deepEqual(low.map((_, bin) => within(bin).length).slice(1), count.slice(1), name);
  }
});

test("a row's C parameter is that of its event's momenta", async () => {
  const [row] = rowsOf(await textOf("events.csv?events=1&event=3"));
  const momenta = (await json("event?event=3")).steps.at(-1).partons.map(({ p }) => p);
  const sine2 = (a, b) => 1 - ((a[1] * b[1] + a[2] * b[2] + a[3] * b[3]) / (a[0] * b[0])) ** 2;
  const pairs = sum(momenta.flatMap((a) => momenta.map((b) => a[0] * b[0] * sine2(a, b))));
  assertClose(
    [row.event, row.multiplicity, row.c_parameter],
    [3, momenta.length, (1.5 * pairs) / sum(momenta.map(([e]) => e)) ** 2],
  );
});

test("what has no table is refused with the reason", async () => {
  await assertRefused("image/explore.csv", 400, null, /numbers of one/);
  await assertRefused("image/histogram.csv", 400, null, /shows no numbers/);
  await assertRefused("events.csv?events=100001", 400, "events", /100000/);
  await assertRefused("events.csv?charged=on", 400, "charged", /turn hadrons on/);
  assertFails("generate -n 1 --charged", 2, /only to --format csv/);
  assertFails("study spin --plot spin.csv", 2, /numbers of one/);
});

test("the server stops cleanly", () => server.stop());
