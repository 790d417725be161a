/** The presenter's part in a poll: how many follow and have answered, and the buttons under the card. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
/** @import {Poll} from "./poll.js" */
import { request } from "./api.js";
import { byId, element } from "./dom.js";
import { isOnCard, revealAnswers, showPoll } from "./poll.js";

const LOOK_INTERVAL = 500; // milliseconds

/** @typedef {{following: number, attendance: string, poll?: Poll}} Report */

export class PollDesk {
  /** @type {Report} */
  #report = { following: 0, attendance: "" };
  /** Requests go one after another, so that an old report cannot replace a newer one. */
  #requests = Promise.resolve();
  #waiting = 0;
  #turnout = element("b");
  #attendance = element("span");
  #progress = element("progress", { ariaLabel: "The share of the class that has answered" });
  #buttons = [element("button"), element("button"), element("button")];
  #joined = element("p", { id: "join-count" });
  #desk = element(
    "div",
    { id: "poll-desk", role: "group", ariaLabel: "The class's answers", hidden: true },
    element("p", {}, this.#turnout, this.#attendance),
    this.#progress,
    element("div", {}, ...this.#buttons),
  );
  #explorer;
  #lessonState;

  /** @param {Explorer} explorer @param {LessonState} lessonState */
  constructor(explorer, lessonState) {
    this.#explorer = explorer;
    this.#lessonState = lessonState;
    byId("lesson-steps", HTMLElement).before(this.#desk);
    byId("join-url", HTMLElement).after(this.#joined);
    for (const button of this.#buttons) button.onclick = () => this.#send(button.value);
    lessonState.addEventListener("changed", () => this.#show());
    setInterval(() => this.look(), LOOK_INTERVAL);
  }

  /** Asks for a new report, if anything on the screen needs one. */
  look() {
    if (this.#waiting > 0) return;
    const { card } = this.#lessonState;
    const lacksOutcome = card?.question !== undefined && !this.#poll;
    if (card?.kind === "predict" || lacksOutcome || byId("join", HTMLDialogElement).open)
      this.#send();
  }

  /** @param {string} [action] */
  #send(action) {
    this.#waiting++;
    this.#requests = this.#requests.then(async () => {
      try {
        const reply = await request("class/poll", undefined, JSON.stringify({ action }));
        this.#report = await reply.json();
        this.#show();
        if (action && this.#poll?.state === "open") revealAnswers();
      } catch (error) {
        if (action) this.#explorer.refuse(error); // a look is soon repeated
      }
      this.#waiting--;
    });
  }

  /** The poll of the card on screen. The report may still be that of the card before. */
  get #poll() {
    const { poll } = this.#report;
    return poll && isOnCard(this.#lessonState, poll) ? poll : undefined;
  }

  #show() {
    const [poll, { following, attendance }] = [this.#poll, this.#report];
    const { actions = [], answered = 0, turnout = "" } = poll ?? {};
    this.#desk.hidden = actions.length === 0;
    this.#turnout.textContent = turnout;
    this.#attendance.textContent = this.#joined.textContent = attendance;
    this.#progress.hidden = poll?.state !== "open";
    this.#progress.value = answered / Math.max(following, answered, 1);
    this.#buttons.forEach((button, n) => {
      const { name = "", label = "" } = actions[n] ?? {};
      if (button.value !== name) Object.assign(button, { value: name, textContent: label });
      button.hidden = !name;
    });
    showPoll(this.#lessonState, poll);
    // An answer that is marked on the projector would sway the vote.
    if (poll?.state === "open") this.#lessonState.setAnswer(poll.card - 1, undefined);
  }
}
