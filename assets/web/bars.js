/** The bars above the pictures: a welcome, the settings that are not at their defaults, and on a phone the fold of the toolbar. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { byId, element } from "./dom.js";

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

/** @param {boolean} isOpen */
export function unfoldSettings(isOpen) {
  box("fold").ariaExpanded = String(isOpen);
}

/** @param {Explorer} explorer */
function showResets(explorer) {
  if (explorer.isProgressing) return;
  const buttons = (explorer.content?.resets ?? []).map(({ label, change }) =>
    element(
      "button",
      { title: "Back to the default", onclick: () => explorer.change(change) },
      `${label} ✕`,
    ),
  );
  box("resets").replaceChildren("Changed:", ...buttons);
  box("resets").hidden = buttons.length === 0;
}

/** @param {Explorer} explorer @param {LessonState} lessonState @param {boolean} isNewcomer */
export function connectBars(explorer, lessonState, isNewcomer) {
  const { text, offer, lesson } = explorer.tables.welcome;
  const hideWelcome = () => (box("welcome").hidden = true);
  box("welcome").hidden = !isNewcomer;
  box("welcome-text").textContent = text;
  Object.assign(box("first-lesson"), {
    textContent: offer,
    onclick: () => lessonState.start(lesson),
  });
  box("close-welcome").onclick = hideWelcome;
  box("fold").onclick = () => unfoldSettings(box("fold").ariaExpanded !== "true");
  lessonState.addEventListener("changed", () => lessonState.lesson && hideWelcome());
  explorer.addEventListener("changed", () => {
    const { screen, file } = explorer;
    if (file || screen !== explorer.tables.screens[0].name) hideWelcome();
    showResets(explorer);
  });
}
