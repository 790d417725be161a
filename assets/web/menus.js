/** The header's menus: export, share, files, theme and help. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { showSections, showWords } from "./caption.js";
import { byId } from "./dom.js";
import { exportRows, pageRows } from "./files.js";
import { partBoxes, untickedParts } from "./hiding.js";

/** A menu is a <details>. It closes at Escape, at a click outside it, and when an action is chosen. */
function closeMenusWhenDone() {
  const open = () => document.querySelectorAll("details[open]");
  document.addEventListener("click", ({ target }) => {
    const clicked = target instanceof Element ? target : null;
    for (const menu of open())
      if (!menu.contains(clicked) || clicked?.closest("button:not(.segments *)"))
        menu.removeAttribute("open");
  });
  document.addEventListener("keyup", ({ key }) => {
    if (key !== "Escape") return;
    for (const menu of open()) {
      menu.removeAttribute("open");
      if (menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    }
  });
  document.addEventListener("focusin", ({ target }) => {
    for (const menu of open())
      if (target instanceof Node && !menu.contains(target)) menu.removeAttribute("open");
  });
}

/** @param {Explorer} explorer @param {LessonState} lessonState */
function connectOpening(explorer, lessonState) {
  /** @param {File} file */
  const openLesson = (file) => lessonState.start(file);
  /** @param {File} file */
  const openEvent = (file) =>
    file.name.endsWith(".lesson") ? openLesson(file) : explorer.open(file);
  /** @param {File} file */
  const openData = async (file) => {
    let notice;
    await explorer.changeJobs(
      async () => (notice = await explorer.data.add(file, explorer.tables)),
    );
    if (notice) explorer.refuse(notice);
  };
  for (const [id, open] of Object.entries({
    file: openEvent,
    "data-file": openData,
    "lesson-file": openLesson,
  })) {
    const chooser = byId(id, HTMLInputElement);
    chooser.addEventListener("change", async () => {
      for (const file of chooser.files ?? []) await open(file);
      chooser.value = "";
    });
  }
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    const file = event.dataTransfer?.files[0];
    if (file)
      (explorer.subject === "ensemble" && !file.name.endsWith(".lesson") ? openData : openEvent)(
        file,
      );
  });
}

/** @param {Explorer} explorer */
function connectSharing(explorer) {
  const link = byId("link", HTMLInputElement);
  const hiding = byId("hiding", HTMLElement);
  const showLink = () => {
    const hidden = untickedParts(hiding);
    link.value = explorer.url("follow", "hide") + (hidden && `&hide=${hidden}`);
    const source = `${link.value}&embed=on`.replaceAll("&", "&amp;");
    byId("embedding", HTMLInputElement).value =
      `<iframe src="${source}" title="Showerscope" width="1000" height="600"></iframe>`;
  };
  hiding.addEventListener("change", showLink);
  byId("share", HTMLDetailsElement).addEventListener("toggle", () => {
    if (!hiding.querySelector("input")) hiding.append(...partBoxes());
    showLink();
    link.select();
    byId("link-note", HTMLElement).hidden = !explorer.file;
  });
  // Browsers give the clipboard to secure pages alone; elsewhere the selected link serves.
  const copy = byId("copy", HTMLButtonElement);
  copy.hidden = !navigator.clipboard;
  copy.addEventListener("click", () =>
    navigator.clipboard.writeText(link.value).catch((error) => explorer.refuse(error)),
  );
}

/** @param {Explorer} explorer @param {LessonState} lessonState */
export function connectMenus(explorer, lessonState) {
  closeMenusWhenDone();
  connectOpening(explorer, lessonState);
  connectSharing(explorer);
  byId("share", HTMLDetailsElement).addEventListener("toggle", () =>
    byId("exports", HTMLElement).replaceChildren(
      ...exportRows(explorer),
      ...pageRows(explorer, lessonState),
    ),
  );

  const theme = byId("theme", HTMLSelectElement);
  theme.addEventListener("change", () => explorer.viewpoint.setTheme(theme.value));
  explorer.addEventListener("changed", () => (theme.value = explorer.viewpoint.themeChoice));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
    explorer.viewpoint.setTheme(explorer.viewpoint.themeChoice),
  );
  showWords(byId("help-text", HTMLElement), explorer.tables.help);
  showSections(byId("help-sections", HTMLElement), explorer.tables.help.sections);
}
