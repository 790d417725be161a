// record.js VERSION: records the release that $SHOWERSCOPE and $SHS_LIBRARY are, in a new folder
// beside this file. Run it in that release's checkout, with the variables that Meson gives the test
// release/release. The folder never changes afterwards.
import { copyFileSync, cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { clientOf, post } from "../support/client.js";
import { serve } from "../support/program.js";
import { launchBrowser } from "../support/chromium.js";
import * as observe from "./observe.js";
import { LINKS, visit } from "./observe_links.js";

const server = await serve();
const { json } = clientOf(server.url);
const tables = await json("settings");
const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = fromHere(`${process.argv[2]}/`);
const names = (rows) => rows.map(({ name }) => name);
const byName = (list, make) => Object.fromEntries(list.map((name) => [name, make(name)]));

mkdirSync(`${folder}stored`, { recursive: true });
copyFileSync(fromHere("../../src/api/showerscope.h"), `${folder}showerscope.h`);
cpSync(fromHere("../../assets/lessons"), `${folder}stored`, {
  recursive: true,
  filter: (path) => !path.endsWith("glossary.lesson"),
});
for (const [name, line] of Object.entries(observe.STORED))
  observe.store(line, `${folder}stored/${name}`);

const lessons = {};
for (const name of readdirSync(`${folder}stored`).filter((each) => each.endsWith(".lesson")))
  lessons[name] = await json("lessons/own", post(readFileSync(`${folder}stored/${name}`, "utf8")));

const browser = await launchBrowser();
const links = {};
for (const link of LINKS) links[link] = await visit(browser, server.url, link);
await browser.close();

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
  links,
  python: observe.pythonFacts(),
};
writeFileSync(`${folder}record.json.gz`, gzipSync(JSON.stringify(record), { level: 9 }));
await server.stop();
