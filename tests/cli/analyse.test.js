// Results: their formats, measured data, threads and shards.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  PROGRAM,
  analysis,
  assertFails,
  fixture,
  output,
  run,
  scratch,
  written,
} from "../support/program.js";
import { variantsOf } from "../support/variants.js";

const HARD = fixture("hard.lhe");
const counts = ({ events, histograms, lund }) => [
  events,
  lund.count,
  ...Object.values(histograms).map(({ count, example }) => [count, example]),
];
const merged = (files) => JSON.parse(output(`merge --format json ${files}`));
const withData = (file) =>
  analysis(`-n 50 --data ${file} --assign =one_minus_thrust`).histograms.one_minus_thrust;
const near = (a, b) => assert.ok(Math.abs(a - b) <= 1e-7 * Math.abs(b), `${a} is not ${b}`);

test("histograms are normalised, and a bin's example lies in it", () => {
  const { histograms, means } = analysis("-n 500");
  const integral = ({ low, high, y }) =>
    y.reduce((sum, value, n) => sum + value * (high[n] - low[n]), 0);
  near(integral(histograms.multiplicity), 1);
  near(integral(histograms.log_inverse_xp), means.partons[0]);
  const { low, high, example } = histograms.one_minus_thrust;
  const [value] = analysis(`-n 1 --event ${example[5]}`).means.one_minus_thrust;
  assert.ok(value >= low[5] && value < high[5]);
});

test("YODA and CSV hold the same numbers as JSON", () => {
  const { y } = analysis("-n 50").histograms.one_minus_thrust;
  const rows = output("analyse -n 50 --format csv")
    .split("\n")
    .filter((line) => line.startsWith("one_minus_thrust,"));
  assert.deepEqual(
    rows.map((line) => Number(line.split(",")[3])),
    y.map((value) => Number(value.toPrecision(9))),
  );
  output("analyse -n 50 -o ours.yoda.gz");
  const again = analysis("-n 50 --data ours.yoda.gz --assign /one_minus_thrust=one_minus_thrust");
  assert.ok(again.histograms.one_minus_thrust.data.chi2 < 1e-9);
});

test("all four formats of data give the same table, however they are written", () => {
  const expected = withData(fixture("thrust.csv"));
  assert.deepEqual(
    [expected.low, expected.high],
    [
      [0, 0.05, 0.15],
      [0.05, 0.15, 0.3],
    ],
  );
  assert.match(expected.data.credit, /10.0000\/made.up/);
  const errors = [0.5, 0.5, expected.y[2] > 0.6 ? 0.13 : 0.05];
  near(
    expected.data.chi2,
    [11, 3, 0.6].reduce(
      (sum, y, n) => sum + ((expected.y[n] - y) / Math.hypot(errors[n], expected.error[n])) ** 2,
      0,
    ),
  );
  for (const name of ["thrust.csv", "thrust.json", "thrust-1.yoda", "thrust-2.yoda"])
    for (const contents of Object.values(variantsOf(readFileSync(fixture(name), "utf8"))))
      near(withData(written("data", contents)).data.chi2, expected.data.chi2);
});

test("LEP tables are recognised, and damaged data is refused", () => {
  const yoda = readFileSync(fixture("thrust-1.yoda"), "utf8");
  const named = written("named.yoda", yoda.replaceAll("MADE_UP/d01", "DELPHI_1996_S3430090/d11"));
  assert.match(
    output(`analyse -n 50 --data ${named} --plot data.svg`),
    /one_minus_thrust .* 3 +DELPHI[^]*partons, and the data are hadrons/,
  );
  assertFails(
    `analyse -n 5 --data ${written("cut.yoda", yoda.slice(0, -40))}`,
    1,
    /cut.yoda:\d+: /,
  );
  assertFails(
    `analyse -n 5 --data ${written("bad.yoda", yoda.replace("3.0e+00", "three"))}`,
    1,
    /bad.yoda:8: /,
  );
  const csv = readFileSync(fixture("thrust.csv"), "utf8").replace("0.1,0.05", "#N/A,0.05");
  assertFails(`analyse -n 5 --data ${written("bad.csv", csv)}`, 1, /bad.csv:8: /);
  assertFails(`analyse -n 5 --data ${named} --assign d99=y23`, 2, /0 tables end in 'd99'/);
});

test("threads change nothing", () => {
  for (const line of [
    "generate -n 3100 --shower vincia",
    "generate -n 200 --format hepmc3",
    "analyse -n 3100 --format json",
  ])
    assert.ok(output(`${line} --threads 1`) === output(`${line} --threads 3`), line);
});

test("shards give the same events", () => {
  for (const source of ["-n 10 --event 5", `-i ${HARD}`]) {
    const lines = (flags) => output(`generate --format jsonl ${source}${flags}`).trim().split("\n");
    assert.deepEqual([1, 2, 3].flatMap((n) => lines(` --shard ${n}/3`)).sort(), lines("").sort());
  }
  assertFails("generate -n 9 --shard 4/3", 2, /shard: '4\/3'/);
});

test("GNU parallel's shards merge into the whole", () => {
  for (const source of ["-n 1001", `-i ${HARD}`, HARD]) {
    const job = `${PROGRAM} analyse ${source} --threads 1 --shard {}/3 -o part-{}.json`;
    execFileSync("parallel", [job, ":::", "1", "2", "3"], { cwd: scratch(), stdio: "pipe" });
    const [sum, whole] = [merged("part-3.json part-1.json part-2.json"), analysis(source)];
    assert.deepEqual(counts(sum), counts(whole));
    near(sum.means.y23[0], whole.means.y23[0]);
    near(sum.means.y23[1], whole.means.y23[1]);
    assertFails("merge part-1.json part-2.json part-1.json", 1, /part-1.json.*overlap/);
  }
});

test("one task of the manual's Slurm array, run again alone, does its own events", () => {
  const manual = readFileSync(new URL("../../docs/many-events.md", import.meta.url), "utf8");
  const [script] = manual.match(/^#!\/bin\/bash.*?(?=^```)/ms);
  const [, tasks] = script.match(/--array=1-(\d+)/);
  const small = script.replace("build/showerscope", PROGRAM).replace(/-n \d+/, `-n ${5 * tasks}`);
  const slurm = { SLURM_CPUS_PER_TASK: 1, SLURM_ARRAY_TASK_ID: 17, SLURM_ARRAY_TASK_COUNT: 1 };
  execFileSync("bash", ["-c", small], { cwd: scratch(""), env: { ...process.env, ...slurm } });
  const { means } = JSON.parse(readFileSync(scratch("part-17.json")));
  assert.deepEqual(means, JSON.parse(output("analyse -n 5 --event 80 --format json")).means);
});

test("merge names the shards that are missing", () => {
  const noticeOf = (files) => run(`merge ${files} -o sum.json`).stderr;
  const study = "study dpsi -n 60 --alphas 0.04";
  for (const command of ["analyse -n 60", `analyse ${HARD}`, study]) {
    for (const n of [1, 2, 3, 4, 5, 6]) output(`${command} --shard ${n}/6 -o ${n}.json`);
    assert.match(noticeOf("2.json"), /lacks shards 1, 3 to 6 of 6/, command);
    assert.match(noticeOf("1.json 2.json 3.json 4.json 5.json"), /lacks shard 6 of 6/);
    assert.equal(noticeOf("sum.json 6.json"), "");
    assert.equal(JSON.parse(readFileSync(scratch("sum.json"))).sharding, undefined);
  }
  for (const first of [0, 30]) output(`analyse -n 10 --event ${first} -o ${first}.json`);
  assert.match(noticeOf("30.json 0.json"), /lacks events 10 to 29/);
});

test("merge refuses what does not add up", () => {
  output("analyse -n 20 --shard 1/2 -o first.json");
  for (const [flags, message] of [
    ["-n 20 --shard 2/3", /overlap, from event 7/],
    ["-n 20 --shard 2/2 --seed 2", /differ in the setting seed: 1 and 2/],
    [`-n 20 --shard 2/2 --data ${fixture("thrust.csv")} --assign =y23`, /bins of y23/],
    [`-i ${HARD}`, /where their events come from/],
  ]) {
    output(`analyse ${flags} -o second.json`);
    assertFails("merge first.json second.json", 1, message);
  }
  output("plot first.json second.json --map b-over-a -o both.pdf");
  assert.match(readFileSync(scratch("both.pdf"), "latin1"), /^%PDF/);
});

// This file stays as it is: it stands for what users have saved in format version 1.
test("a version 1 result opens whole", () => {
  const stored = JSON.parse(execFileSync("gzip", ["-dc", fixture("analysis-v1.json.gz")]));
  assert.deepEqual(merged(fixture("analysis-v1.json.gz")), stored);
});

test("a sum with a version 1 result has the B spectrum of the newer events", () => {
  const old = fixture("analysis-v1.json.gz");
  const { settings } = merged(old);
  const flags = Object.entries({ ...settings, event: 1000000 }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ]);
  output(["analyse", "-n", "100", "-o", "newer.json", ...flags]);
  const { xb } = merged("newer.json").histograms;
  assert.ok(xb.sum_of_entries > 0);
  assert.deepEqual(merged(`${old} newer.json`).histograms.xb, xb);
});

test("Ctrl-C leaves the result of the first events", async () => {
  const child = spawn(PROGRAM, "analyse -i - -o partial.json".split(" "), {
    cwd: scratch(),
    stdio: ["pipe", "ignore", "ignore"],
  });
  const ended = once(child, "exit");
  const lhe = output("generate -n 3000 --cutoff 20");
  const middle = lhe.indexOf("<event>", lhe.length / 2);
  // Half is more than a pipe holds, so the run has begun once it is written.
  await new Promise((resolve) => child.stdin.write(lhe.slice(0, middle), resolve));
  child.kill("SIGINT");
  child.stdin.on("error", () => {}).end(lhe.slice(middle));
  assert.deepEqual(await ended, [1, null]);
  const partial = merged("partial.json");
  assert.ok(partial.events > 0 && partial.events < 3000);
  assert.deepEqual(
    counts(partial),
    counts(analysis(`-i ${written("all.lhe", lhe)} -n ${partial.events}`)),
  );
});

/**
 * Sends a command's input through a pipe, and then Ctrl-C. Resolves to what the command printed.
 * @type {(line: string, input: string | Buffer, writerEnds: boolean) => Promise<string>}
 */
async function interrupted(line, input, writerEnds) {
  const child = spawn(PROGRAM, line.split(" "), { cwd: scratch() });
  const ended = once(child, "close");
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  child.stdin.on("error", () => {});
  await new Promise((resolve) => child.stdin.write(input, resolve));
  child.kill("SIGINT");
  if (writerEnds) child.stdin.end();
  assert.deepEqual(await ended, [1, null], errors);
  child.stdin.destroy();
  return errors;
}

test("Ctrl-C on a pipe keeps every whole event, wherever the stream is cut", async () => {
  // The blank lines are more than a pipe holds, so the events are there once they are written.
  const padding = `${" ".repeat(999)}\n`.repeat(1000);
  const hepmc = output("generate -n 6 --cutoff 10 --format hepmc3");
  const lhe = output("generate -n 6 --cutoff 10");
  const [lastE, lastEvent] = [hepmc.lastIndexOf("\nE "), lhe.lastIndexOf("<event>")];
  const whole = counts(analysis(`${written("all.hepmc3", hepmc)} -n 5`));
  for (const [text, start, end, writerEnds] of [
    [hepmc, lastE, lastE + 200, true],
    [hepmc, lastE, hepmc.lastIndexOf("\nHepMC") - 9, true],
    [hepmc, lastE, lastE + 1, true],
    [hepmc, lastE, lastE + 200, false],
    [lhe, lastEvent, lastEvent + 100, true],
  ]) {
    const input = `${text.slice(0, start)}\n${padding}${text.slice(start, end)}`;
    assert.match(await interrupted("analyse - -o cut.json", input, writerEnds), /holds 5 events/);
    assert.deepEqual(counts(merged("cut.json")), whole);
  }
  const input = lhe.slice(0, lastEvent) + padding + lhe.slice(lastEvent, lastEvent + 100);
  await interrupted("generate -i - --cutoff 10 -o cut.lhe", input, true);
  assert.deepEqual(counts(analysis("cut.lhe")), whole);
  const uninterrupted = run("analyse -", { input });
  assert.deepEqual([uninterrupted.status, uninterrupted.stdout], [1, ""]);
});

test("bench showers the events that analyse does", () => {
  const { events, partons } = JSON.parse(output("bench -n 300 --format json"));
  assert.equal(events, 300);
  near(partons, analysis("-n 300").means.partons[0]);
});
