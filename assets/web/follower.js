/** A student's page: it shows what the presenter does, until the student steers it. */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
/** @import {Poll} from "./poll.js" */
import { readAddress } from "./address.js";
import { request } from "./api.js";
import { byId } from "./dom.js";
import { Voter } from "./voter.js";

// Milliseconds. The server answers within 20 s even if nothing happens.
const LONGEST_SILENCE = 30000;
const RETRY = 1500;
const PAUSE = 80;

/** @typedef {{version: number, state: "waiting" | "leading" | "private", query?: string, job: number, poll?: Poll}} Lead */

const WORDS = {
  lost: "The connection is lost. Trying again…",
  away: "You are exploring on your own.",
  waiting: "Waiting for the presenter.",
  leading: "Following the presenter.",
  private: "The presenter is away, or shows a file that is not shared.",
};

/** @param {number} time */
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));

export class Follower {
  /** @type {Lead} */
  #lead = { version: 0, state: "waiting", job: 0 };
  #isAway = false;
  #isLost = false;
  /** The lead that is on screen, less its cameras. */
  #shown = "";
  #asking = new AbortController();
  #explorer;
  #lessonState;
  #voter;
  /** The open round of a poll, as last heard. @type {number | undefined} */
  #round;

  /** @param {Explorer} explorer @param {LessonState} lessonState */
  constructor(explorer, lessonState) {
    this.#explorer = explorer;
    this.#lessonState = lessonState;
    this.#voter = new Voter(lessonState);
    explorer.marks.set("follow", "on");
    explorer.addEventListener("steered", () => {
      this.#isAway = true;
      this.#tell();
    });
    byId("rejoin", HTMLElement).addEventListener("click", () => this.#rejoin());
    // A phone that wakes up would else wait for a reply that will never come.
    addEventListener("online", () => this.#asking.abort());
    document.addEventListener("visibilitychange", () => document.hidden || this.#asking.abort());
    this.#tell();
    this.#listen();
  }

  #tell() {
    const state = this.#isLost ? "lost" : this.#isAway ? "away" : this.#lead.state;
    Object.assign(byId("following", HTMLElement), { hidden: false, className: state });
    byId("following-text", HTMLElement).textContent = WORDS[state];
    byId("rejoin", HTMLElement).hidden = !this.#isAway;
  }

  #rejoin() {
    [this.#isAway, this.#shown] = [false, ""];
    this.#tell();
    return this.#show();
  }

  async #show() {
    const { query, job } = this.#lead;
    if (this.#isAway || query === undefined) return;
    const { address } = readAddress(query);
    this.#explorer.viewpoint.setCameras(address.cameras);
    const subject = [address.query, address.marks, job].join();
    if (subject === this.#shown) return;
    const outcomes = [
      await this.#lessonState.followMarks(address.marks),
      await this.#explorer.visit(address.query, { cause: "presenter", lent: job }),
    ];
    this.#shown = outcomes.every(Boolean) ? subject : "";
  }

  /** A new question calls back a student who has wandered off, and who may be reading its answer. */
  #hearPoll() {
    const { poll } = this.#lead;
    if (this.#isAway && poll?.round && poll.round !== this.#round)
      [this.#isAway, this.#shown] = [false, ""];
    this.#round = poll?.round;
    this.#voter.hear(poll, this.#isLost);
  }

  async #listen() {
    for (;;) {
      this.#asking = new AbortController();
      const timer = setTimeout(() => this.#asking.abort(), LONGEST_SILENCE);
      try {
        const isBehind =
          this.#isLost || (!this.#isAway && this.#lead.query !== undefined && !this.#shown);
        const query = new URLSearchParams({
          after: String(isBehind ? 0 : this.#lead.version),
          voter: String(this.#voter.number),
        });
        this.#lead = await (await request("class", query, undefined, this.#asking.signal)).json();
        this.#isLost = false;
      } catch {
        this.#isLost = true;
      }
      clearTimeout(timer);
      this.#hearPoll();
      this.#tell();
      if (!this.#isLost) await this.#show();
      const isInStep = this.#isAway || this.#lead.query === undefined || this.#shown;
      await sleep(this.#asking.signal.aborted || (isInStep && !this.#isLost) ? PAUSE : RETRY);
    }
  }
}
