/** Saving events, and exporting pictures and their numbers. */
/** @import {Scene} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { request } from "./api.js";
import { cargo } from "./cargo.js";
import { element } from "./dom.js";
import { site } from "./site.js";

const FORMATS = site ? ["png", "svg"] : ["png", "svg", "pdf"];
const DOWNLOAD_GRACE = 60000; // milliseconds for which the browser may still read the file

/** @param {Explorer} explorer @param {Promise<Response>} reply @param {string} name */
async function download(explorer, reply, name) {
  try {
    const href = URL.createObjectURL(await (await reply).blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
  } catch (error) {
    explorer.refuse(error);
  }
}

/** @param {Explorer} explorer @param {string} ending */
const nameFor = (explorer, ending) =>
  `${explorer.value("shower")}-${explorer.value("event")}-${ending}`;

/** @param {Explorer} explorer */
export function saveNumbers(explorer) {
  const query = new URLSearchParams({ job: String(explorer.job) });
  return download(explorer, request("numbers.csv", query), `${explorer.value("check")}.csv`);
}

/** @param {Explorer} explorer */
export function saveLicences(explorer) {
  return download(explorer, cargo("licences.txt"), "licences.txt");
}

/** @param {Explorer} explorer */
export function saveEvent(explorer) {
  return download(
    explorer,
    explorer.ask("event", new URLSearchParams(explorer.content?.query)),
    nameFor(explorer, "event.json"),
  );
}

/**
 * The picture as it is on screen: its step, selection, camera and theme.
 * @param {Explorer} explorer @param {string} picture @param {Scene} scene whose camera to use @param {string} format
 */
function exportPicture(explorer, picture, scene, format) {
  const query = new URLSearchParams(`${explorer.query}&theme=${explorer.viewpoint.theme}`);
  query.set("job", String(explorer.job));
  for (const [prefix, of] of Object.entries({
    "": scene,
    "right-": explorer.content?.scenes[1] ?? scene,
  })) {
    const { yaw, pitch, zoom, panX, panY } = explorer.viewpoint.camera(of);
    for (const [key, value] of Object.entries({ yaw, pitch, zoom, "pan-x": panX, "pan-y": panY }))
      query.set(prefix + key, String(value));
  }
  const name = `${picture}.${format}`;
  return download(explorer, explorer.ask(`image/${name}`, query), nameFor(explorer, name));
}

/** The first events of the settings on screen, as Ensemble showers them. @param {Explorer} explorer */
function saveEventTable(explorer) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(explorer.content?.settings ?? {}))
    if (name !== "event" && name !== "edit") query.set(name, String(value));
  if (explorer.subject === "ensemble" && explorer.value("hadrons") !== "off")
    query.set("charged", explorer.value("charged"));
  return download(explorer, request("events.csv", query), `${explorer.value("shower")}-events.csv`);
}

/** @param {string} label @param {string[]} formats @param {(format: string) => unknown} save */
function formatRow(label, formats, save) {
  const buttons = formats.map((format) => {
    const ariaLabel = `${label} as ${format.toUpperCase()}`;
    return element("button", { onclick: () => save(format), ariaLabel }, format.toUpperCase());
  });
  const group = element("span", { className: "linked" }, ...buttons);
  return element("div", { className: "setting" }, label, group);
}

/** A row of buttons for each picture on screen, for the whole screen and for a table of events. @param {Explorer} explorer */
export function exportRows(explorer) {
  const scenes = explorer.content?.scenes ?? [];
  const views = scenes.flatMap((scene) =>
    explorer.tables.views
      .filter(({ name }) => name === scene.view)
      .map((view) => ({ ...view, scene })),
  );
  const hasTable =
    ["event", "ensemble"].includes(explorer.subject) && explorer.content?.origin !== "lhe";
  return [
    ...views.map(({ name, label, scene }) =>
      formatRow(label, [...FORMATS, "csv"], (format) =>
        exportPicture(explorer, name, scene, format),
      ),
    ),
    formatRow("Whole screen", FORMATS, (format) =>
      exportPicture(explorer, explorer.screen, scenes[0], format),
    ),
    ...(hasTable
      ? [formatRow("Table of 10,000 events", ["csv"], () => saveEventTable(explorer))]
      : []),
  ];
}

/** What can be saved as a page of its own. @param {Explorer} explorer @param {LessonState} lessonState */
export function pageRows(explorer, { lesson, file }) {
  const { screen, query } = explorer;
  /** @param {string} label @param {() => Promise<Response>} ask @param {string} name */
  const row = (label, ask, name) =>
    formatRow(label, ["html"], () => download(explorer, ask(), name));
  const name = encodeURIComponent(file?.name ?? lesson?.name ?? "");
  return [
    ...(explorer.subject === "event"
      ? [
          row(
            "All steps, offline",
            () => explorer.ask(`export/${screen}`, query),
            nameFor(explorer, `${screen}.html`),
          ),
        ]
      : []),
    ...(lesson && (file || lesson.name !== site?.lesson?.name)
      ? [
          row(
            "This lesson, offline",
            () => request(`export/lessons/${name}`, undefined, file?.bytes),
            `${lesson.name}.html`,
          ),
        ]
      : []),
  ];
}
