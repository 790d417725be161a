// Records the release that $SHOWERSCOPE is, into a new folder of this one that has its version as its
// name. Copy its showerscope.h and its lessons there too. Such a folder never changes.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { clientOf, post } from "../support/client.js";
import { serve } from "../support/program.js";
import * as observe from "./observe.js";

const server = await serve();
const { json } = clientOf(server.url);
const tables = await json("settings");
const folder = fileURLToPath(new URL(`${tables.version}/`, import.meta.url));
const names = (rows) => rows.map(({ name }) => name);
const byName = (list, make) => Object.fromEntries(list.map((name) => [name, make(name)]));

mkdirSync(`${folder}stored`, { recursive: true });
for (const [name, line] of Object.entries(observe.STORED))
  observe.store(line, `${folder}stored/${name}`);

const lessons = {};
for (const name of readdirSync(`${folder}stored`).filter((each) => each.endsWith(".lesson")))
  lessons[name] = await json("lessons/own", post(readFileSync(`${folder}stored/${name}`, "utf8")));

const record = {
  events: byName(observe.SAMPLES, observe.fingerprintsOf),
  computations: byName(observe.COMPUTATIONS, observe.computed),
  flags: observe.flagsByCommand(),
  operations: observe.operationsOf(await json("openapi.json")),
  defaults: observe.defaultsOf(tables),
  views: names(tables.views),
  screens: names(tables.screens),
  builtInLessons: names(tables.lessons),
  replies: await observe.repliesOf(server, names(tables.views), names(tables.screens)),
  lessons,
};
writeFileSync(`${folder}record.json.gz`, gzipSync(JSON.stringify(record), { level: 9 }));
await server.stop();
