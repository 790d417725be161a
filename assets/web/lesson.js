/** A lesson's card, the menu of lessons and the glossary, as HTML. */
/** @import {Card, Feedback, Phrase} from "./types.js" */
/** @import {Explorer} from "./explorer.js" */
/** @import {LessonState} from "./lesson_state.js" */
import { byId, element } from "./dom.js";
import { nodesOf } from "./markup.js";
import { choosePicture, shrink } from "./pictures.js";
import { pollBox, pollOutcome } from "./poll.js";
import { saved } from "./saved.js";

/** @param {string} id */
const box = (id) => byId(id, HTMLElement);

const LEADING_STOPS = /^[.,:;?!)]*/;

/**
 * A line may break on either side of a button, so a term is tied to the punctuation that follows it.
 * @param {Phrase[]} phrases @param {((term: string) => void) | null} explain
 */
function phraseNodes(phrases, explain) {
  return phrases.flatMap(({ text, term }, n) => {
    if (!explain) return nodesOf(text);
    if (!term) return nodesOf(phrases[n - 1]?.term ? text.replace(LEADING_STOPS, "") : text);
    const link = element(
      "button",
      { className: "term-link", onclick: () => explain(term) },
      ...nodesOf(text),
    );
    link.dataset.key = `term-${term}`;
    const stops = phrases[n + 1]?.text.match(LEADING_STOPS)?.[0] ?? "";
    return [element("span", { className: "tied" }, link, stops)];
  });
}

/** @param {Card} card @param {((term: string) => void) | null} explain */
const paragraphsOf = ({ paragraphs }, explain) =>
  paragraphs.map((phrases) => element("p", {}, ...phraseNodes(phrases, explain)));

/** @param {LessonState} lessonState @param {Card} card */
function answerButtons(lessonState, { answers }) {
  return answers.map((text, n) => {
    const button = element(
      "button",
      { className: "answer", onclick: () => lessonState.answer(n) },
      ...nodesOf(text),
    );
    button.ariaPressed = String(lessonState.answers.get(lessonState.index) === n);
    button.dataset.key = `answer-${n}`;
    return button;
  });
}

/** @param {Feedback} feedback */
const feedbackNodes = ({ lead, answer, reason }) => [
  element("b", {}, ...nodesOf(lead)),
  " ",
  ...nodesOf(answer),
  ...(reason ? [element("span", { className: "reason" }, ...nodesOf(reason))] : []),
];

/** How the prediction came out. @param {LessonState} lessonState @param {Card} card */
function outcomeOf({ lesson, answers }, { question }) {
  if (question === undefined || !lesson) return [];
  const feedback = lesson.cards[question].feedback[(answers.get(question) ?? -1) + 1];
  return [element("p", { className: "outcome" }, ...feedbackNodes(feedback))];
}

/** On the last card: how all the predictions came out. @param {LessonState} lessonState */
function recapOf({ lesson, answers, index }) {
  if (!lesson?.scores.length || index + 1 < lesson.cards.length) return [];
  const asked = lesson.cards
    .map((card, n) => ({ ...card, given: answers.get(n) ?? -1 }))
    .filter(({ recaps }) => recaps.length > 0);
  const hasAnswered = asked.some(({ given }) => given >= 0);
  const right = hasAnswered ? asked.filter((card) => card.given === card.right).length : -1;
  return [
    element(
      "div",
      { id: "recap", className: "outcome" },
      element("h3", {}, lesson.scores[right + 1]),
      ...asked.map(({ recaps, given }) => element("p", {}, ...feedbackNodes(recaps[given + 1]))),
    ),
  ];
}

/** @param {LessonState} lessonState */
function meaningOf(lessonState) {
  const found = lessonState.terms.find(
    ({ title }) => title.toLowerCase() === lessonState.term.toLowerCase(),
  );
  if (!found) return [];
  const all = element("button", { className: "term-link" }, "All terms");
  all.dataset.action = "glossary";
  const paragraphs = paragraphsOf(found, (term) => lessonState.explain(term));
  return [
    element("div", { className: "meaning" }, element("b", {}, found.title), ...paragraphs, all),
  ];
}

/** @param {LessonState} lessonState */
function offerOfNext(lessonState) {
  const { next, next_title: title = "", cards = [] } = lessonState.lesson ?? {};
  if (!next || saved || lessonState.index + 1 < cards.length) return [];
  const onclick = () => lessonState.start(next);
  return [element("button", { id: "next-lesson", onclick }, "Next lesson: ", ...nodesOf(title))];
}

const focusCard = () => box("side-words").focus({ preventScroll: true });

/** A phone turns to the picture that a new card is about. @param {Card} card */
function bringIntoView({ look }) {
  box("side-words").scrollTop = 0;
  shrink();
  if (look !== "all") choosePicture(look);
}

/** @param {LessonState} lessonState */
function showCard(lessonState) {
  const { lesson, card, index } = lessonState;
  document.body.classList.toggle("in-lesson", lesson !== null);
  box("lesson").hidden = box("lesson-steps").hidden = !lesson;
  Object.assign(document.body.dataset, { card: card?.kind ?? "", look: card?.look ?? "" });
  if (!lesson || !card) return;
  const hadFocus = box("lesson").contains(document.activeElement);
  const focused = document.activeElement?.getAttribute("data-key");
  box("lesson").replaceChildren(
    element(
      "p",
      { className: "kicker" },
      element("b", {}, card.label),
      " · ",
      ...nodesOf(lesson.title),
    ),
    element("h2", { className: "headline" }, ...nodesOf(card.title)),
    ...outcomeOf(lessonState, card),
    pollOutcome,
    ...paragraphsOf(card, (term) => lessonState.explain(term)),
    ...meaningOf(lessonState),
    pollBox,
    ...answerButtons(lessonState, card),
    element(
      "p",
      { className: "kicker", hidden: !card.veils },
      "The other pictures return with the next card.",
    ),
    element("p", { id: "progress", hidden: true }),
    element(
      "p",
      { id: "goal", className: "outcome", hidden: true },
      element("b", {}, "✓ Done."),
      " Next tells you what it means.",
    ),
    ...recapOf(lessonState),
    ...offerOfNext(lessonState),
  );
  for (const button of box("lesson").querySelectorAll("button"))
    if (focused && button.dataset.key === focused) button.focus();
  if (hadFocus && !box("lesson").contains(document.activeElement)) focusCard();
  box("lesson").querySelector(".meaning")?.scrollIntoView({ block: "nearest" });
  box("card-number").textContent = `${index + 1} of ${lesson.cards.length}`;
  box("previous-card").ariaDisabled = String(index === 0);
}

/** @param {Explorer} explorer @param {LessonState} lessonState */
function showGoal({ content }, { lesson, card }) {
  if (!lesson || !card || !content) return;
  const { met, words, nearness } = content.goal;
  box("goal").hidden = !card.goal || !met;
  box("next-card").textContent = met || !card.goal ? card.next.met : card.next.unmet;
  box("progress").hidden = !card.goal || !words;
  box("progress").replaceChildren(
    element("progress", { value: nearness ?? 0, ariaLabel: "How near the goal is" }),
    ...nodesOf(words ?? ""),
  );
}

/** @param {LessonState} lessonState */
export function showGlossary(lessonState) {
  const rows = lessonState.terms.flatMap((term) => [
    element("dt", {}, term.title),
    element("dd", {}, ...paragraphsOf(term, null)),
  ]);
  box("glossary-text").replaceChildren(element("dl", {}, ...rows));
  byId("glossary", HTMLDialogElement).showModal();
}

/** @param {Explorer} explorer @param {LessonState} lessonState */
export function connectLessons(explorer, lessonState) {
  const buttons = explorer.tables.lessons.map(({ name, title, about }, n) =>
    element(
      "button",
      { onclick: () => lessonState.start(name).then(focusCard) },
      `${n + 1}. `,
      ...nodesOf(title),
      element("small", {}, ...nodesOf(about ?? "")),
    ),
  );
  box("lesson-list").prepend(...buttons);
  /** @type {Card | undefined} */
  let inView;
  const keepUp = () => {
    if (!explorer.isBusy || lessonState.card === inView) showGoal(explorer, lessonState);
    if (explorer.isBusy || lessonState.card === inView) return;
    inView = lessonState.card;
    if (inView) bringIntoView(inView);
  };
  lessonState.addEventListener("changed", () => [showCard(lessonState), queueMicrotask(keepUp)]);
  explorer.addEventListener("changed", keepUp);
}
