/** Builds the page from the server's tables, and keeps it in step with the explorer. */
/** @import {Content, Remedy} from "./types.js" */
import { connectActions } from "./actions.js";
import { browserQuery } from "./address.js";
import { request } from "./api.js";
import { showWords } from "./caption.js";
import { byId } from "./dom.js";
import { Explorer } from "./explorer.js";
import { Follower } from "./follower.js";
import { hideParts } from "./hiding.js";
import { connectHomes } from "./homes.js";
import { connectLessons } from "./lesson.js";
import { connectMenus } from "./menus.js";
import { addPictures } from "./pictures.js";
import { connectPresenter } from "./presenter.js";
import { saved } from "./saved.js";
import { SettingsPanel } from "./settings.js";
import { Side } from "./side.js";
import { site } from "./site.js";
import { LessonState } from "./lesson_state.js";
import { loadFonts } from "./text.js";
import { glossing, termsIn } from "./terms.js";
import { connectToolbar } from "./toolbar.js";

const ADDRESS_PAUSE = 350; // milliseconds: browsers limit how often a page may change its URL
const NO_CLASS = "Following a class needs the address of your teacher's server.";

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

/** @param {string} message @param {Remedy | null} remedy */
function showBanner(message, remedy = null) {
  Object.assign(box("remedy"), { hidden: !remedy, textContent: remedy?.label ?? "" });
  box("banner-text").textContent = message;
  box("banner").hidden = !message;
}

/** The controls take the pictures' colours. @param {Explorer} explorer @param {Content} content */
function showColours({ viewpoint: { theme }, tables: { styles } }, content) {
  const root = document.documentElement;
  const accent = styles.inks[content.scenes[0].accent];
  root.dataset.theme = theme;
  root.style.setProperty("--accent", accent[theme]);
  root.style.setProperty("--accent-fill", accent.light);
  for (const [name, ink] of Object.entries(styles.inks))
    root.style.setProperty(`--${name}`, ink[theme]);
}

/** @param {Explorer} explorer @param {LessonState} lessonState @param {string} search */
async function openAddress(explorer, lessonState, search) {
  const given = new URLSearchParams(search);
  const isBare = [...given.keys()].every((name) =>
    ["lesson", "card", "embed", "follow", "hide", "theme"].includes(name),
  );
  // A saved lesson has no picture but those of its cards.
  if (saved?.lesson)
    explorer.viewpoint.themeChoice = given.get("theme") ?? explorer.viewpoint.themeChoice;
  else await explorer.followAddress(search);
  const { rules } = explorer;
  await lessonState.followMarks(given);
  if (lessonState.lesson && isBare) await lessonState.showPlace();
  else if (explorer.rules !== rules) await explorer.followAddress(search);
}

/**
 * The host may need its own keys to serve the page again, so this visitor's addresses keep them.
 * Links for other people do not.
 * @param {Explorer} explorer @param {string} url
 */
function withForeignKeys({ tables }, url) {
  const foreign = String(browserQuery(tables).foreign);
  return foreign ? `${url}${url.includes("?") ? "&" : "?"}${foreign}` : url;
}

/**
 * A new event or screen is a new entry in the browser's history.
 * @param {Explorer} explorer @param {LessonState} lessonState
 */
function keepAddress(explorer, lessonState) {
  let [pause, isStale] = [0, false];
  const write = () => {
    isStale = pause !== 0;
    // A branching that is still held is not worth a link, and a drag has no time to spare.
    if (isStale || !explorer.content || explorer.offers("drop")) return;
    const subject = `${explorer.screen}?${explorer.content.query}`;
    const isNew =
      !explorer.marks.has("follow") && history.state !== null && history.state !== subject;
    const url = withForeignKeys(explorer, explorer.url());
    history[isNew ? "pushState" : "replaceState"](subject, "", url);
    pause = window.setTimeout(() => {
      pause = 0;
      if (isStale) write();
    }, ADDRESS_PAUSE);
  };
  explorer.addEventListener("changed", write);
  explorer.addEventListener("moved", write);
  lessonState.addEventListener("changed", write);
  addEventListener("popstate", () =>
    openAddress(explorer, lessonState, String(browserQuery(explorer.tables).own)),
  );
}

/** An exported page has a place of its own, for an address that names none. @param {Explorer} explorer */
function openingQuery({ tables }) {
  const given = browserQuery(tables).own;
  const isBare = [...given.keys()].every((name) => ["theme", "embed", "hide"].includes(name));
  const own = saved?.start ?? (isBare ? site?.start : "") ?? "";
  if (saved) return new URLSearchParams(`${own}&theme=${given.get("theme") ?? "system"}`);
  return new URLSearchParams([...new URLSearchParams(own), ...given]);
}

/** Shows the first place, in the form that suits this page. @param {Explorer} explorer @param {LessonState} lessonState */
async function arrive(explorer, lessonState) {
  const given = openingQuery(explorer);
  const hasAddress = /^(https?|file):$/.test(location.protocol); // a notebook's frame has none
  const embed = new URLSearchParams(location.search).get("embed");
  const hidden = new URLSearchParams(location.search).get("hide");
  const complaint = hideParts(hidden ?? "");
  if (hidden) explorer.marks.set("hide", hidden);
  const { classList } = document.documentElement;
  classList.toggle("saved", saved !== null);
  classList.toggle("saved-lesson", Boolean(saved?.lesson));
  classList.toggle("site", site !== null);
  classList.toggle("addressless", !hasAddress);
  if (classList.toggle("embedded", embed !== null && embed !== "off"))
    explorer.marks.set("embed", "on");
  const whole = byId("whole-page", HTMLAnchorElement);
  explorer.addEventListener(
    "changed",
    () =>
      (whole.href = withForeignKeys(explorer, saved ? location.pathname : explorer.url("embed"))),
  );
  if (!saved && hasAddress) keepAddress(explorer, lessonState);
  const opened = openAddress(explorer, lessonState, String(given));
  // These are slow the first time, which is better spent while the first reply is awaited.
  setTimeout(() => [loadFonts(explorer.tables.styles), termsIn(explorer.tables, "α")]);
  await opened;
  if (complaint) explorer.refuse(complaint);
  if (given.has("follow") && site) explorer.refuse(NO_CLASS);
  else if (given.has("follow")) new Follower(explorer, lessonState);
  site?.keepOffline();
}

async function start() {
  const explorer = new Explorer(site?.tables ?? (await (await request("settings")).json()));
  const lessonState = new LessonState(explorer);
  const canvases = addPictures(explorer);
  const [side, settings] = [new Side(explorer, lessonState), new SettingsPanel(explorer)];
  explorer.addEventListener(
    "failed",
    () => settings.complain() || showBanner(explorer.message, explorer.remedy),
  );
  explorer.addEventListener("changed", () => {
    const { content } = explorer;
    if (!content) return;
    if (!explorer.isProgressing) showBanner("");
    showColours(explorer, content);
    box("caption").ariaBusy = String(content.job?.state === "running");
    showWords(box("caption"), content.caption, glossing(explorer.tables));
  });
  connectHomes(explorer);
  connectToolbar(explorer);
  connectMenus(explorer, lessonState);
  connectLessons(explorer, lessonState);
  connectPresenter(explorer, lessonState);
  connectActions(explorer, lessonState, side, canvases[0]);
  addEventListener("pagehide", () => Object.values(explorer.jobs).map((job) => job.stop()));

  await arrive(explorer, lessonState);
}

start().catch((error) => showBanner(error.message));
