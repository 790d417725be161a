import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { test } from "node:test";
import { STORED_EVENT, output, scratch, serve } from "../support/program.js";

const server = await serve();
const api = (route, options) => fetch(`${server.url}api/v1/${route}`, options);
const json = async (route, options) => (await api(route, options)).json();

// For what fetch() will not send. The body is never sent.
const statusOf = (path, options) =>
  new Promise((resolve, reject) => {
    const sent = request(server.url, { path, agent: false, ...options }, (reply) => {
      resolve(reply.statusCode);
      sent.destroy();
    });
    sent.on("error", reject).flushHeaders();
  });

async function assertRefused(route, status, parameter, message, options) {
  const reply = await api(route, options);
  const { error } = await reply.json();
  assert.deepEqual([reply.status, error.parameter], [status, parameter], route);
  assert.match(error.message, message);
}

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

test("every view has a scene and three kinds of image", async () => {
  const types = { png: "image/png", svg: "image/svg+xml", pdf: "application/pdf" };
  const { views, styles } = await json("settings");
  assert.ok(views.length >= 3);
  for (const { name } of views) {
    const { view, marks } = await json(`scene/${name}?step=1`);
    assert.equal(view, name);
    assert.ok(
      marks.length > 5 && marks.every(({ role, ink }) => styles.roles[role] && styles.inks[ink]),
    );
    for (const [format, type] of Object.entries(types)) {
      const reply = await api(`image/${name}.${format}?width=300&height=300`);
      assert.equal(reply.headers.get("content-type"), type);
      assert.ok((await reply.arrayBuffer()).byteLength > 1000);
    }
  }
});

test("the table of settings has the defaults that events use", async () => {
  const { settings } = await json("settings");
  const defaults = Object.fromEntries(settings.map((row) => [row.name, row.default]));
  assert.deepEqual(defaults, (await json("event")).settings);
});

test("every path of the OpenAPI document answers", async () => {
  const { openapi, paths } = await json("openapi.json");
  assert.match(openapi, /^3\./);
  assert.ok(Object.keys(paths).length >= 6);
  for (const [template, { get }] of Object.entries(paths)) {
    if (!get) continue;
    const example = (_, name) => get.parameters.find((row) => row.name === name).schema.enum[0];
    const reply = await fetch(new URL(template.replace(/\{(\w+)\}/g, example), server.url));
    assert.equal(reply.status, 200, template);
    await reply.arrayBuffer();
  }
});

test("a screen fits the step to the event", async () => {
  const board = await json("screen/explore?step=900&select=900&energy=91.1876&event=2");
  assert.deepEqual([board.options.step, board.options.select], [board.last_step, -1]);
  assert.equal(board.query, "event=2");
  assert.match(board.caption.note, /ends here/);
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
  assert.deepEqual(await json("striking"), { event: leader.settings.event });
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
  await assertRefused("settings", 405, null, /posted/, { method: "POST", body });
});

test("foreign hosts and origins, large bodies and files are refused", async () => {
  assert.equal(await statusOf("/", { headers: { host: "localhost:1" } }), 200);
  assert.equal(await statusOf("/", { headers: { host: "other.example" } }), 403);
  const post = (headers) => statusOf("/api/v1/event", { method: "POST", headers });
  assert.equal(await post({ origin: "http://other.example", "content-length": 1 }), 403);
  assert.equal(await post({ "content-length": 1 << 30 }), 413);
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
