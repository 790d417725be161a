// `data get` against a mock, and `study lep`.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { archive, entry, mockHepdata, RECORDS, soundArchive, yodaOf } from "../support/hepdata.js";
import { HEADLESS, PROGRAM, scratch, serve, written } from "../support/program.js";

const mock = await mockHepdata();
const env = {
  ...HEADLESS,
  XDG_CACHE_HOME: scratch("cache"),
  SHOWERSCOPE_HEPDATA: mock.url,
  no_proxy: "*",
};
const folder = scratch("cache/showerscope/lep");
const cache = () =>
  readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]);

/** The mock answers on this thread, so the program must not block it. */
const run = (line, more = {}) =>
  new Promise((resolve) =>
    execFile(
      PROGRAM,
      line.split(" "),
      { env: { ...env, ...more }, cwd: scratch() },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

test("nothing is downloaded unasked", async () => {
  const { status, stderr } = await run("study lep -n 10");
  assert.equal(status, 2);
  assert.match(stderr, /run 'showerscope data get' once, or give --data/);
  const server = await serve(undefined, env);
  assert.deepEqual(await (await fetch(`${server.url}api/v1/lep`)).json(), { tables: [] });
  await server.stop();
  assert.deepEqual(mock.asked, []);
});

test("offline, the message gives both addresses", async () => {
  const closed = await mockHepdata();
  await closed.close();
  const { status, stderr } = await run("data get", { SHOWERSCOPE_HEPDATA: closed.url });
  assert.equal(status, 1);
  assert.match(
    stderr,
    /no answer.*submission\/ins424112\/1\/yoda.* and .*submission\/ins513337\/1\/yoda.* by hand/,
  );
  assert.ok(!existsSync(folder));
});

test("data get keeps both records, where study lep finds them", async () => {
  assert.equal((await run("data get")).status, 0);
  assert.deepEqual(
    cache(),
    Object.values(RECORDS).map((record) => [`${record[0]}.yoda`, yodaOf(...record)]),
  );
  const { stdout } = await run("study lep -n 300 --plot lep.svg --format json");
  const [apollo, antenna] = JSON.parse(stdout).curves;
  assert.deepEqual(
    [apollo.settings.shower, antenna.settings.shower, antenna.settings["lund-b"]],
    ["apollo", "vincia", 0.8],
  );
  const { y, band_low, band_high, charged, data } = apollo.histograms.one_minus_thrust;
  assert.ok(charged && data.chi2 > 0 && !apollo.histograms.y56.charged);
  assert.ok(y.every((value, n) => band_low[n] < value && value < band_high[n]));
  assert.match(readFileSync(scratch("lep.svg"), "utf8"), /<svg/);
  assert.equal(mock.asked.length, 2);
});

test("data get leaves HEPData to answer from its cache", () => {
  assert.deepEqual([mock.asked.length, mock.conversions], [2, 0]);
});

// What HEPData may have called the two analyses when it converted their records.
for (const [kind, names] of Object.entries({
  "a guess": { ins424112: "DELPHI_1996_I424112", ins513337: "JADEOPAL_1999_I513337" },
  "a placeholder": { ins424112: "RIVET_ANALYSIS_NAME", ins513337: "RIVET_ANALYSIS_NAME" },
  "a guess with a space": { ins424112: "_1996_I424112", ins513337: "JADE OPAL_2000_I513337" },
}))
  test(`tables under ${kind} are kept under Rivet's paths`, async () => {
    mock.answer = (response, inspire) => response.end(soundArchive(inspire, 12, names[inspire]));
    const { status, stderr } = await run("data get");
    assert.equal(status, 0, stderr);
    assert.deepEqual(
      cache(),
      Object.values(RECORDS).map((record) => [`${record[0]}.yoda`, yodaOf(...record, 12)]),
    );
  });

test("tables under Rivet's old names are kept as they come", async () => {
  const names = { ins424112: "DELPHI_1996_S3430090", ins513337: "JADE_OPAL_2000_S4300807" };
  mock.answer = (response, inspire) => response.end(soundArchive(inspire, 10, names[inspire]));
  assert.equal((await run("data get")).status, 0);
  assert.deepEqual(
    cache().map(([, text]) => text),
    Object.entries(names).map(([inspire, name]) => yodaOf(name, RECORDS[inspire][1])),
  );
});

test("a file fetched by hand is recognised under HEPData's guess at its analysis", async () => {
  const file = written("guess.yoda", yodaOf("JADEOPAL_1999_I513337", RECORDS.ins513337[1]));
  const { stdout, stderr } = await run(`analyse -n 100 --data ${file} --format json`);
  assert.match(JSON.parse(stdout).histograms.y23.data?.credit ?? stderr, /^JADE–OPAL/);
});

test("study lep fills what analyse does", async () => {
  const data = Object.values(RECORDS)
    .map((record) => `--data ${written(`${record[0]}.yoda`, yodaOf(...record))}`)
    .join(" ");
  const json = async (line) =>
    JSON.parse((await run(`${line} -n 300 ${data} --format json`)).stdout);
  const { histograms } = await json("analyse --hadrons on --band string");
  const [own] = (await json("study lep")).curves;
  for (const name of ["one_minus_thrust", "heavy_jet_mass", "y23", "y56"])
    assert.deepEqual(own.histograms[name], histograms[name]);
  assert.match((await run("study lep --energy 200")).stderr, /Z decays at 91.2 GeV/);
});

const sound = soundArchive("ins513337");
const tables = entry("a.yoda", yodaOf(...RECORDS.ins513337));
const flipped = (bytes, at) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
const hangUp = (response) =>
  response
    .writeHead(200, { "Content-Length": sound.length })
    .write(sound.subarray(0, 99), () => response.destroy());
for (const [name, answer, message] of [
  ["a connection that ends early", hangUp, /cut short/],
  ["half an archive", sound.subarray(0, 150), /cut short/],
  ["half a tar file", gzipSync(tables.subarray(0, 900)), /cut short/],
  ["a tar file without its end", gzipSync(tables), /cut short/],
  ["a changed header", gzipSync(flipped(gunzipSync(sound), 3)), /damaged/],
  ["a changed byte", flipped(sound, 120), /damaged|cut short/],
  ["a download of 17 MiB", randomBytes(17 << 20), /too large/],
  [
    "an archive that unpacks to 17 MiB",
    archive(entry("a", "a".repeat(17 << 20)), tables),
    /too large/,
  ],
  ["an error page", "<!DOCTYPE html><title>Converter error</title>", /a web page/],
  ["a status of 503", (response) => response.writeHead(503).end("busy"), /status 503/],
  ["nothing", "", /not an archive/],
  ["a path with ..", archive(tables, entry("a/../../b")), /leaves its folder/],
  ["an absolute path", archive(entry("/tmp/b"), tables), /leaves its folder/],
  [
    "an extended path with ..",
    archive(entry("h", "18 path=../a.yoda\n", "x"), tables),
    /leaves its folder/,
  ],
  ["a long name with ..", archive(entry("h", "../a.yoda", "L"), tables), /leaves its folder/],
  ["a link", archive(entry("b", "", "2"), tables), /has a link/],
  ["no tables", archive(entry("readme.txt", "hello")), /no file of tables/],
  ["another paper's tables", soundArchive("ins424112"), /lacks the table of y23/],
  [
    "another paper with the same table numbers",
    soundArchive("ins513337", 10, "OTHER_2004_I669402"),
    /lacks the table of y23/,
  ],
  ["an empty file of tables", archive(entry("a.yoda")), /has no table/],
])
  test(`${name} is refused, and the cache stays as it was`, async () => {
    const before = cache();
    mock.answer = (response, inspire) => {
      if (inspire === "ins424112")
        response.end(soundArchive(inspire, 11)); // sound, and new
      else if (answer instanceof Function) answer(response);
      else response.end(answer);
    };
    const { status, stderr } = await run("data get");
    assert.equal(status, 1);
    assert.match(stderr, /cannot get JADE_OPAL_2000_I513337: /);
    assert.match(stderr, message);
    assert.deepEqual(cache(), before);
  });
