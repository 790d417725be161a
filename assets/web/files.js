/** Saving events and exporting pictures. */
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

/** A row of buttons for each picture on screen. @param {Explorer} explorer */
export function exportRows(explorer) {
  const scenes = explorer.content?.scenes ?? [];
  const views = scenes.flatMap((scene) =>
    explorer.tables.views
      .filter(({ name }) => name === scene.view)
      .map((view) => ({ ...view, scene })),
  );
  const screen = { name: explorer.screen, label: "Whole screen", scene: scenes[0] };
  return [...views, screen].map(({ name, label, scene }) => {
    const buttons = FORMATS.map((format) => {
      const onclick = () => exportPicture(explorer, name, scene, format);
      const ariaLabel = `${label} as ${format.toUpperCase()}`;
      return element("button", { onclick, ariaLabel }, format.toUpperCase());
    });
    const group = element("span", { className: "linked" }, ...buttons);
    return element("div", { className: "setting" }, label, group);
  });
}

/** What can be saved as a page of its own. @param {Explorer} explorer @param {LessonState} lessonState */
export function pageRows(explorer, { lesson, file }) {
  const { screen, query } = explorer;
  /** @param {string} label @param {() => Promise<Response>} ask @param {string} name */
  const row = (label, ask, name) => {
    const onclick = () => download(explorer, ask(), name);
    return element(
      "div",
      { className: "setting" },
      label,
      element("button", { onclick, ariaLabel: `${label} as HTML` }, "HTML"),
    );
  };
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
