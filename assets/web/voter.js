/** A follower's part in a poll: it sends the student's answer, and shows what the server has counted. */
/** @import {LessonState} from "./lesson_state.js" */
/** @import {Poll} from "./poll.js" */
import { Refusal, request } from "./api.js";
import { shrink } from "./pictures.js";
import { isOnCard, revealAnswers, showPoll } from "./poll.js";

// Milliseconds.
const VOTER_LIFE = 12 * 3600 * 1000;
const LONGEST_WAIT = 10000;
const RETRY = 1500;

const WORDS = {
  sending: "Sending your answer…",
  counted: "✓ Counted. You can still change it.",
  closed: "The vote is closed.",
};

/**
 * A random number by which the server tells this browser from the others. It outlasts a reload and
 * a second scan of the address, so that neither votes twice, but it does not last to the next day.
 */
function voterNumber() {
  const [high, low] = crypto.getRandomValues(new Uint32Array(2));
  const fresh = { number: (high >>> 12) * 2 ** 32 + low + 1, until: Date.now() + VOTER_LIFE };
  try {
    const kept = JSON.parse(localStorage.getItem("voter") ?? "null");
    if (kept?.until > Date.now()) return Number(kept.number);
    localStorage.setItem("voter", JSON.stringify(fresh));
  } catch {
    // A frame may have no storage. The number then lasts as long as the page.
  }
  return fresh.number;
}

export class Voter {
  number = voterNumber();
  /** @type {Poll | undefined} */
  #poll;
  /** The student's last tap, until a round has counted or refused it. @type {{card: unknown, choice: number} | null} */
  #tap = null;
  /** What became of the last tap that was sent. @type {{round?: number, choice?: number, refusal?: string}} */
  #receipt = {};
  #isSending = false;
  #isLost = false;
  /** The round whose answers have been scrolled into view. @type {number | undefined} */
  #revealed;
  #lessonState;

  /** @param {LessonState} lessonState */
  constructor(lessonState) {
    this.#lessonState = lessonState;
    lessonState.addEventListener("answered", () => {
      const { card, answers, index } = lessonState;
      this.#tap = { card, choice: answers.get(index) ?? 0 };
    });
    lessonState.addEventListener("changed", () => this.#show());
  }

  /** Takes the presenter's poll, or its absence. @param {Poll | undefined} poll @param {boolean} isLost the connection */
  hear(poll, isLost) {
    if (poll?.round !== this.#poll?.round) this.#receipt = {};
    [this.#poll, this.#isLost] = [poll, isLost];
    this.#show();
  }

  #show() {
    const lessonState = this.#lessonState;
    const poll = this.#poll && isOnCard(lessonState, this.#poll) ? this.#poll : undefined;
    const isOpen = poll?.state === "open";
    // The next card would give the answer away. But the end of the vote may never reach a lost page.
    lessonState.isHeld = document.body.classList.toggle("voting", isOpen && !this.#isLost);
    if (!poll) return showPoll(lessonState, poll);

    // The receipt may be newer than the poll, since a vote wakes no follower.
    const receipt = isOpen && this.#receipt.round === poll.round ? this.#receipt : {};
    const counted = receipt.choice ?? poll.choice;
    const tap = this.#tap?.card === lessonState.lesson?.cards[poll.card - 1] ? this.#tap : null;
    const choice = tap?.choice ?? counted;
    const status = receipt.refusal ?? (counted === undefined ? poll.prompt : WORDS.counted);
    if (isOpen) showPoll(lessonState, poll, tap ? WORDS.sending : status);
    else showPoll(lessonState, poll, poll.state === "closed" ? WORDS.closed : "");
    if (isOpen || choice !== undefined) lessonState.setAnswer(poll.card - 1, choice);
    const isNew = isOpen && poll.round !== this.#revealed;
    this.#revealed = poll.round;
    if (isNew) this.#bringCardForward();
    if (isOpen && tap) this.#send(poll.round, tap);
  }

  /** An enlarged picture or the settings may cover the card. The settings give way to a changed lesson. */
  #bringCardForward() {
    shrink();
    this.#lessonState.dispatchEvent(new Event("changed"));
    revealAnswers();
  }

  /** One vote is under way at a time, so the last tap is the one that counts. @param {number | undefined} round @param {{choice: number}} tap */
  async #send(round, tap) {
    if (this.#isSending) return;
    this.#isSending = true;
    const vote = JSON.stringify({ voter: this.number, round, choice: tap.choice });
    const sending = new AbortController();
    const timer = setTimeout(() => sending.abort(), LONGEST_WAIT);
    try {
      await request("class/vote", undefined, vote, sending.signal);
      this.#settle(tap, { round, choice: tap.choice });
    } catch (error) {
      if (error instanceof Refusal && error.status)
        this.#settle(tap, { round, refusal: `Sorry, ${error.message}.` });
      else await new Promise((resolve) => setTimeout(resolve, RETRY)); // the connection is lost
    }
    clearTimeout(timer);
    this.#isSending = false;
    this.#show();
  }

  /** @param {object} tap @param {{round?: number, choice?: number, refusal?: string}} receipt */
  #settle(tap, receipt) {
    this.#receipt = receipt;
    if (this.#tap === tap) this.#tap = null;
  }
}
