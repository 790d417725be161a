import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { clientOf, post } from "../support/client.js";
import { STORED_EVENT, fixture, output, scratch, serve } from "../support/program.js";

const server = await serve();
const { api, json, statusOf, assertRefused, settled, finished } = clientOf(server.url);

test("the server gives the command line's event and picture", async () => {
  const event = await api("event?shower=vincia&sectors=on&process=hgg&event=7");
  assert.equal(event.headers.get("content-type"), "application/json");
  assert.equal(
    await event.text(),
    output("event --format json --shower vincia --sectors on --process hgg --event 7"),
  );
  output("render event --step 2 --yaw 40 -o same.png");
  const image = await api("image/event.png?step=2&yaw=40");
  assert.ok(Buffer.from(await image.arrayBuffer()).equals(readFileSync(scratch("same.png"))));
});

test("the Sudakov factor of a file's event starts at the file's scale", async () => {
  const file = readFileSync(fixture("hard.lhe"), "utf8").replace(
    "7.830454e+01 7.8e-03",
    "3 7.8e-03",
  );
  const { marks } = await json("scene/sudakov?step=0", post(file));
  const [x, y] = marks.find(({ id }) => id === "curve-0").points[0];
  assert.deepEqual([Math.exp(-x).toFixed(3), y], ["3.000", 1]);
});

test("every view has a scene and three kinds of image", async () => {
  const types = { png: "image/png", svg: "image/svg+xml", pdf: "application/pdf" };
  const { views, styles } = await json("settings");
  assert.ok(views.length >= 3);
  const { job } = await finished({ configurations: [{ hadrons: "on" }], events: 100 });
  for (const { name } of views) {
    const { view, marks } = await json(`scene/${name}?step=1&hadrons=on&job=${job}`);
    assert.equal(view, name);
    assert.ok(
      marks.length > 5 && marks.every(({ role, ink }) => styles.roles[role] && styles.inks[ink]),
    );
    for (const [format, type] of Object.entries(types)) {
      const reply = await api(`image/${name}.${format}?width=300&height=300&job=${job}`);
      assert.equal(reply.headers.get("content-type"), type);
      assert.ok((await reply.arrayBuffer()).byteLength > 1000);
    }
  }
});

test("the table of settings has the defaults that events use", async () => {
  const { settings } = await json("settings");
  const defaults = Object.fromEntries(settings.map((row) => [row.name, row.default]));
  const usual = await json("event?hadrons=on");
  assert.deepEqual({ ...defaults, ...(await json("event")).settings }, defaults);
  assert.deepEqual(
    await json(`event?${new URLSearchParams({ ...defaults, hadrons: "on" })}`),
    usual,
  );
});

test("OpenAPI names the bodies' types, the token, and only the screens that export", async () => {
  const { paths, components } = await json("openapi.json");
  const posted = (route) => paths[`/api/v1/${route}`].post;
  const typesOf = (route) => Object.keys(posted(route).requestBody.content);
  const files = ["text/plain", "application/octet-stream"];
  assert.deepEqual(typesOf("event"), ["application/json", ...files]);
  for (const route of ["data/{name}", "lessons/{lesson}", "export/lessons/{lesson}"])
    assert.deepEqual(typesOf(route), files);
  assert.deepEqual(typesOf("jobs"), ["application/json"]);

  const { type, scheme } = components.securitySchemes.presenter;
  assert.deepEqual([type, scheme], ["http", "bearer"]);
  for (const [path, { post: operation }] of Object.entries(paths).filter(
    ([name]) => !name.includes("{"),
  )) {
    const status = operation && (await fetch(new URL(path, server.url), post({}))).status;
    assert.equal(status === 403, operation?.security?.every((way) => way.presenter) ?? false, path);
  }

  const listed = posted("export/{screen}").parameters[0].schema.enum;
  for (const { name } of (await json("settings")).screens)
    assert.equal((await api(`export/${name}?energy=6`)).ok, listed.includes(name), name);
});

test("a screen says what each action would change", async () => {
  const actionsOf = async (route) => (await json(`screen/${route}`)).actions;
  const [first, last] = [await actionsOf("explore?step=0"), await actionsOf("explore?step=-1")];
  assert.deepEqual(
    [first["next-step"], first["previous-step"], first["previous-event"]],
    ["step=1", undefined, undefined],
  );
  assert.deepEqual([last["next-step"], last.forward], ["hadrons=on&step=11", "event=1&step=0"]);
  const lab = await actionsOf("lab");
  assert.deepEqual([lab["next-step"], lab.vincia, lab.play], ["eta2=-1.5", undefined, undefined]);
  assert.equal(
    (await json("screen/explore?step=-1&select=2&trials=off")).carried_options,
    "step=-1&trials=off",
  );
});

test("every path of the OpenAPI document answers", async () => {
  const { openapi, paths } = await json("openapi.json");
  assert.match(openapi, /^3\./);
  assert.ok(Object.keys(paths).length >= 6);
  for (const [template, { get }] of Object.entries(paths)) {
    if (!get || /\{job\}|numbers/.test(template)) continue;
    const example = (_, name) =>
      get.parameters.find((row) => row.name === name).schema.enum?.[0] ?? "recoil";
    const reply = await fetch(new URL(template.replace(/\{(\w+)\}/g, example), server.url));
    assert.equal(reply.status, 200, template);
    await reply.arrayBuffer();
  }
});

test("a screen fits the step to the event", async () => {
  const content = await json("screen/explore?step=900&select=900&energy=91.1876&event=2");
  assert.deepEqual([content.options.step, content.options.select], [content.last_step, -1]);
  assert.equal(content.query, "event=2");
  assert.match(content.caption.note, /ends here/);
});

test("comparisons and studies are the command line's", async () => {
  assert.equal(
    await (await api("compare?with=panglobal&event=3")).text(),
    output("compare --with panglobal --event 3 --format json"),
  );
  assert.equal(
    await (await api("study/recoil?kt1=1e-3")).text(),
    output("study recoil --kt1 1e-3 --format json"),
  );
  const { leader } = JSON.parse(output("compare --striking --format json"));
  assert.equal((await json("striking")).event, leader.settings.event);
});

test("wrong parameters are named", async () => {
  await assertRefused("event?energy=nan", 400, "energy", /5 to 100000/);
  await assertRefused("event?cutoff=0.1", 400, "cutoff", /Landau pole/);
  await assertRefused("event?enrgy=1", 400, "enrgy", /unknown parameter/);
  await assertRefused("event?step=1", 400, "step", /unknown parameter/);
  await assertRefused("settings?x=1", 400, "x", /unknown parameter/);
  await assertRefused("event?seed=1&seed=2", 400, "seed", /twice/);
  await assertRefused("event?seed=1%002", 400, "seed", /not valid/);
  await assertRefused("event?%ff=1", 400, "\ufffd", /unknown/);
  await assertRefused("event?shower=vincia&recoil=panglobal&sectors=1", 400, "sectors", /bound/);
  await assertRefused("event?running=0&alphas=1&cutoff=1e-9", 400, "cutoff", /1000 partons/);
  await assertRefused("scene/lund?step=999", 400, "step", /steps 0 to/);
  await assertRefused("image/lund.png?width=99999", 400, "width", /100 to 2400/);
  await assertRefused("scene/plane", 404, "view", /lund/);
  await assertRefused("image/lund.gif", 404, null, /\.png/);
  await assertRefused("nothing", 404, null, /no such route/);
  await assertRefused("event", 405, null, /not allowed/, { method: "DELETE" });
});

test("a saved event can be posted", async () => {
  const body = readFileSync(STORED_EVENT, "utf8");
  assert.equal(await (await api("event", { method: "POST", body })).text(), body);
  await assertRefused("event?seed=2", 400, "seed", /own settings/, { method: "POST", body });
  await assertRefused("scene/lund", 400, null, /cut short/, {
    method: "POST",
    body: body.slice(0, 900),
  });
  await assertRefused("settings", 405, null, /use GET/, { method: "POST", body });
});

test("a Les Houches file can be posted, with settings", async () => {
  const file = post(readFileSync(fixture("hard.lhe"), "utf8"));
  assert.equal(
    await (await api("event?shower=vincia&event=1", file)).text(),
    output(`event --format json --shower vincia --event 1 -i ${fixture("hard.lhe")}`),
  );
  await assertRefused("event?energy=50", 400, "energy", /file's events decide/, file);
  await assertRefused("scene/lund?singlet=2", 400, "singlet", /has 1/, file);
});

test("a job gives the command line's histograms, in the bins of posted data", async () => {
  const { tables } = await json("data/a.csv", post(readFileSync(fixture("thrust.csv"), "utf8")));
  tables[0].observable = "one_minus_thrust";
  const job = await finished({
    configurations: [{ sectors: true }, "shower=vincia"],
    events: 700,
    data: tables,
  });
  assert.deepEqual(
    [job.state, job.progress, job.configurations],
    ["done", 1, ["sectors=on", "shower=vincia"]],
  );
  const flags = `--data ${fixture("thrust.csv")} --assign =one_minus_thrust`;
  const direct = JSON.parse(output(`analyse -n 700 --shower vincia --format json ${flags}`));
  assert.deepEqual(job.results[1].histograms, direct.histograms);
  assert.deepEqual(job.results[1].histograms.one_minus_thrust.low, [0, 0.05, 0.15]);
});

test("a table's name stays text in a scene", async () => {
  const { tables } = await json("data/a.csv", post(readFileSync(fixture("thrust.csv"), "utf8")));
  Object.assign(tables[0], { observable: "one_minus_thrust", credit: 'a"b\\c</d>' });
  const { job } = await finished({ configurations: [{}], events: 10, data: tables });
  const { marks } = await json(`scene/histogram?job=${job}`);
  assert.ok(marks.some(({ label }) => label?.includes('a"b\\\\c</d>')));
});

test("jobs are checked, limited and stopped", async () => {
  await assertRefused("jobs", 400, "configurations", /one to four/, post({}));
  await assertRefused("jobs", 400, "energy", /5 to/, post({ configurations: [{ energy: 1 }] }));
  await assertRefused(
    "jobs",
    400,
    "events",
    /100000000|1e\+?08/,
    post({ configurations: [{}], events: 1e9 }),
  );
  await assertRefused("jobs", 400, "evnts", /unknown/, post({ configurations: [{}], evnts: 1 }));
  await assertRefused("jobs", 405, null, /use POST/);
  await assertRefused("jobs/7", 404, "job", /no such job/);

  const long = post({ configurations: [{}], events: 1e8 });
  const jobs = [];
  for (let n = 0; n < 8; n++) jobs.push((await json("jobs", long)).job);
  await assertRefused("jobs", 429, null, /8 running/, long);
  assert.equal((await api("event")).status, 200);
  while ((await json(`jobs/${jobs[0]}`)).progress === 0) await setTimeout(50);
  for (const job of jobs) await json(`jobs/${job}`, { method: "DELETE" });
  const { state, results } = await settled(jobs[0]);
  assert.equal(state, "stopped");
  assert.ok(results[0].events > 0);

  const failed = await finished({ configurations: ["running=0&alphas=1&cutoff=0.01&energy=300"] });
  assert.match(failed.failure, /1000 partons/);
});

test("a test of accuracy is the command line's, also when continued", async () => {
  const first = await finished({ check: "fc1", configurations: ["shower=vincia"], events: 100 });
  const second = await finished({ continue: first.job });
  const direct = output("study nll --observable fc1 --shower vincia -n 200 --format json");
  assert.deepEqual(second.results[0], JSON.parse(direct));
  assert.equal(second.results[1].options.shower, "apollo");
  const table = await (await api(`numbers.csv?job=${second.job}`)).text();
  assert.match(
    table,
    /^recoil,sectors,observable,curve,x,y,error,colour,running,spin,process\nantenna,off,fc1,0.02,-0.5,/,
  );
  await assertRefused("numbers.csv", 400, "job", /test of accuracy/);
  await assertRefused("jobs", 400, "check", /dpsi/, post({ check: "c", configurations: [{}] }));
  assert.match((await json("typical")).query, /^screen=compare&.*alphas=0.1/);
});

test("the controller takes one input after another, and refuses with a remedy", async () => {
  const take = (state, input) => json(`control?${state}&${new URLSearchParams(input)}`);
  const first = await take("", { input: "open", "input-text": "" });
  assert.deepEqual([first.address, first.begun], ["step=0", false]);
  const drop = { input: "drop", "input-handle": "emit", "input-x": 1, "input-y": Math.log(5) };
  const placed = await take(first.state, drop);
  const { branching } = (await json(`event?${placed.query}`)).steps[1];
  assert.ok(Math.abs(Math.sqrt(branching.t) - 5) < 0.01);
  const undone = await take(placed.state, { input: "action", "input-text": "undo" });
  assert.equal(undone.address, first.address);

  const { error } = await take(placed.state, { input: "change", "input-text": "alphas=0.236" });
  assert.equal(error.field, "alphas");
  const mended = await take(placed.state, { input: "change", "input-text": error.remedy.change });
  assert.equal(mended.settings.alphas, 0.236);
  await assertRefused("control?input=action&input-text=fly", 400, "action", /no key or button/);
  await assertRefused("control?input=drag&input-handle=x", 400, "handle", /no picture has/);
});

test("foreign hosts and origins, large bodies and files are refused", async () => {
  assert.equal(await statusOf("/", { headers: { host: "localhost:1" } }), 200);
  assert.equal(await statusOf("/", { headers: { host: "other.example" } }), 403);
  const upload = (headers) => statusOf("/api/v1/event", { method: "POST", headers });
  assert.equal(await upload({ origin: "http://other.example", "content-length": 1 }), 403);
  assert.equal(await upload({ "content-length": 1 << 30 }), 413);
  for (const path of ["/../meson.build", "/%2e%2e/web/main.js", "/main.js/"])
    assert.equal(await statusOf(path), 404);
});

test("requests at once do not disturb each other", async () => {
  const routes = Array.from(
    { length: 24 },
    (_, n) => `image/lund.png?width=200&height=200&event=${n % 3}`,
  );
  const images = await Promise.all(
    routes.map(async (route) => Buffer.from(await (await api(route)).arrayBuffer())),
  );
  images.forEach((image, n) => assert.ok(image.equals(images[n % 3])));
});

test("the server stops cleanly", () => server.stop());
