/** Presenter mode: full screen and large type; and with the token, leading a class. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { Refusal, leaveClass, request, token } from "./api.js";
import { byId, clamp, svgElement } from "./dom.js";
import { PollDesk } from "./poll_desk.js";

// The page is laid out for a screen of this size, and magnified to fill the real one.
const WIDTH = 1152;
const HEIGHT = 648;
const LARGEST_SCALE = 4;
const QR_MARGIN = 4;
const FORBIDDEN = 403;
const RETRY = 2000; // milliseconds

const root = document.documentElement;

function fit() {
  const scale = clamp(Math.min(innerWidth / WIDTH, innerHeight / HEIGHT), 1, LARGEST_SCALE);
  root.style.setProperty("--scale", String(root.classList.contains("presenting") ? scale : 1));
}

/** @param {boolean} isOn */
export function present(isOn = !root.classList.contains("presenting")) {
  root.classList.toggle("presenting", isOn);
  byId("present", HTMLElement).ariaPressed = String(isOn);
  fit();
  // A browser may refuse full screen, and the large type is of use without it.
  if (isOn) root.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {string[]} rows */
function qrCode(rows) {
  const size = rows.length + 2 * QR_MARGIN;
  const d = rows
    .flatMap((row, y) =>
      [...row].map((bit, x) => (bit === "1" ? `M${x + QR_MARGIN} ${y + QR_MARGIN}h1v1h-1z` : "")),
    )
    .join("");
  const code = svgElement("svg", {
    viewBox: `0 0 ${size} ${size}`,
    role: "img",
    "aria-label": "The address as a QR code",
  });
  code.append(svgElement("path", { d }));
  return code;
}

/** Opens or closes the server to the network, or only asks. @param {Explorer} explorer @param {boolean} [network] */
async function share(explorer, network) {
  const join = byId("join", HTMLDialogElement);
  try {
    const { url, qr } = await (
      await request("class/share", undefined, JSON.stringify({ network }))
    ).json();
    byId("join-closed", HTMLElement).hidden = Boolean(url);
    byId("join-open", HTMLElement).hidden = !url;
    byId("join-url", HTMLElement).textContent = url ?? "";
    byId("join-code", HTMLElement).replaceChildren(qr.length > 0 ? qrCode(qr) : "");
    if (!join.open) join.showModal();
  } catch (error) {
    join.close();
    explorer.refuse(error);
  }
}

/** @param {Explorer} explorer */
export function showJoin(explorer) {
  const join = byId("join", HTMLDialogElement);
  return join.open ? join.close() : share(explorer);
}

/** One request is under way at a time, with the latest state. @param {Explorer} explorer @param {LessonState} lessonState */
function lead(explorer, lessonState) {
  const desk = new PollDesk(explorer, lessonState);
  let [sent, isSending] = ["", false];
  async function send() {
    const { file, content, sharedQuery, job } = explorer;
    const order = JSON.stringify(file ? {} : { query: sharedQuery, job });
    if (isSending || order === sent || !content) return;
    isSending = true;
    try {
      await request("class/lead", undefined, order);
      sent = order;
      desk.look();
    } catch (error) {
      explorer.refuse(error);
      if (error instanceof Refusal && error.status === FORBIDDEN) return; // for good: the token is old
      await new Promise((resolve) => setTimeout(resolve, RETRY));
    }
    isSending = false;
    send();
  }
  addEventListener("pagehide", () => {
    sent = "";
    leaveClass();
  });
  addEventListener("pageshow", send);
  for (const type of ["changed", "moved"]) explorer.addEventListener(type, send);
  lessonState.addEventListener("changed", () => queueMicrotask(() => explorer.isBusy || send()));
}

/** @param {Explorer} explorer @param {LessonState} lessonState */
export function connectPresenter(explorer, lessonState) {
  addEventListener("resize", fit);
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
  byId("join-share", HTMLElement).addEventListener("click", () => share(explorer, true));
  byId("join-stop", HTMLElement).addEventListener("click", () => share(explorer, false));
  if (token && !new URLSearchParams(location.search).has("follow")) lead(explorer, lessonState);
}
