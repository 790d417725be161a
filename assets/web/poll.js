/** A class's poll on a lesson's card: its bars, and how it came out. The rules are the server's, in poll.h. */
/** @import {LessonState} from "./lesson_state.js" */
import { element } from "./dom.js";
import { nodesOf } from "./markup.js";

/** @typedef {{label: string, counts: number[], percents: number[]}} Round */

/**
 * See docs/http.md. Only the presenter gets the last three.
 * @typedef {object} Poll
 * @property {string} lesson
 * @property {number} card the prediction, from 1
 * @property {"unasked" | "open" | "closed" | "shown" | "answered"} state
 * @property {number} [round] the id of the open round
 * @property {string} [prompt]
 * @property {number} [choice] this voter's
 * @property {Round[]} [rounds]
 * @property {string} [outcome]
 * @property {number} [answered]
 * @property {string} [turnout]
 * @property {{name: string, label: string}[]} [actions]
 */

/** The card places these two: one above its answers, and one under the right answer. */
export const pollBox = element("div", { id: "poll", hidden: true });
export const pollOutcome = element("p", { id: "poll-outcome", className: "outcome", hidden: true });

/** What the two hold, as text. */
let drawn = "";

/** Whether the poll belongs on the card that this page shows. @param {LessonState} lessonState @param {Poll} poll */
export function isOnCard({ lesson, card, index }, poll) {
  const question = poll.state === "answered" ? card?.question : index;
  return poll.lesson === lesson?.name && poll.card - 1 === question;
}

/** The latest round has the strong colour. @param {Round[]} rounds @param {Round} round */
const shadeOf = (rounds, round) => (round === rounds.at(-1) ? "latest" : "earlier");

/** @param {Round[]} rounds @param {Round} round @param {number} choice */
function barOf(rounds, round, choice) {
  const [count, percent] = [round.counts[choice], round.percents[choice]];
  const fill = element("span");
  fill.style.width = `${percent}%`;
  return element(
    "div",
    {
      className: `poll-bar ${shadeOf(rounds, round)}`,
      role: "img",
      title: `${round.label}: ${count}`,
      ariaLabel: `${round.label}: ${count}, or ${percent} %`,
    },
    element("span", { className: "track" }, fill),
    element("b", {}, `${percent}\u00a0%`),
  );
}

/** @param {string[]} answers @param {Poll} poll */
function barsOf(answers, { rounds = [], choice: own }) {
  const rows = answers.map((text, choice) =>
    element(
      "li",
      {},
      ...nodesOf(text),
      choice === own ? element("small", {}, "your answer") : "",
      ...rounds.map((round) => barOf(rounds, round, choice)),
    ),
  );
  const keys = rounds.map((round) =>
    element("span", { className: shadeOf(rounds, round) }, round.label),
  );
  return [element("ul", {}, ...rows), element("p", { className: "legend" }, ...keys)];
}

/**
 * The presenter's poll has its counts even while they are hidden, and the presenter's screen is on
 * the projector. So the state decides whether there are bars.
 * @param {LessonState} lessonState @param {Poll | undefined} given @param {string} note for a voter
 */
export function showPoll(lessonState, given, note = "") {
  const poll = given && isOnCard(lessonState, given) ? given : undefined;
  const hasBars = poll?.state === "shown";
  const wanted = JSON.stringify([hasBars && poll, poll?.outcome, poll && note]);
  if (wanted === drawn) return;
  drawn = wanted;
  Object.assign(pollOutcome, { hidden: !poll?.outcome, textContent: poll?.outcome ?? "" });
  pollBox.hidden = !hasBars && !(poll && note);
  pollBox.className = hasBars ? "bars" : "prompt";
  pollBox.replaceChildren(...(hasBars ? barsOf(lessonState.card?.answers ?? [], poll) : [note]));
  if (hasBars) pollBox.scrollIntoView({ block: "nearest" });
}

/** Scrolls the card as little as will show its answers. */
export function revealAnswers() {
  [...document.querySelectorAll("#lesson .answer")].at(-1)?.scrollIntoView({ block: "nearest" });
  pollBox.scrollIntoView({ block: "nearest" });
}
