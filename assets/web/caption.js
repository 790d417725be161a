/** A caption as HTML. */
/** @import {Caption, Section} from "./types.js" */
import { element } from "./dom.js";
import { nodesOf } from "./markup.js";

/** Plain text, or a numerator and a denominator. @param {string[]} parts */
const term = (parts) =>
  element(
    "span",
    { className: "term" },
    ...parts.map((part) => element("span", {}, ...nodesOf(part))),
  );

/**
 * One element, or none if there is no markup.
 * @param {"h2" | "h3" | "p"} tag @param {string} className @param {string | undefined} markup @param {typeof nodesOf} wordsOf
 */
const block = (tag, className, markup, wordsOf) =>
  markup ? [element(tag, { className }, ...wordsOf(markup))] : [];

/** Fills a box's heading and prose, if it has them. @param {HTMLElement} box @param {Caption} caption @param {typeof nodesOf} wordsOf */
export function showWords(box, { title, headline, sentence, note }, wordsOf = nodesOf) {
  box
    .querySelector(".heading")
    ?.replaceChildren(
      ...block("p", "headline", headline, wordsOf),
      ...block("h2", "step-title", title, wordsOf),
    );
  box
    .querySelector(".prose")
    ?.replaceChildren(
      ...block("p", "sentence", sentence, wordsOf),
      ...block("p", "note", note, wordsOf),
    );
}

/** @param {HTMLElement} box @param {Section[]} sections @param {typeof nodesOf} wordsOf */
export function showSections(box, sections, wordsOf = nodesOf) {
  /** @param {"h3" | "p"} tag @param {string} className @param {string | undefined} markup */
  const paragraph = (tag, className, markup) => block(tag, className, markup, wordsOf);
  box.replaceChildren();
  for (const { heading, verdict, ink, text, formula, rows } of sections) {
    const cells = rows.flatMap(({ label, value }) => [
      element("dt", {}, ...wordsOf(label)),
      element("dd", {}, ...nodesOf(value)),
    ]);
    const verdicts = paragraph("p", "verdict", verdict);
    for (const node of verdicts) node.style.color = `var(--${ink})`;
    const section = element("div", { className: "section" });
    box.append(section);
    section.append(
      ...paragraph("h3", "section-heading", heading),
      ...verdicts,
      ...paragraph("p", "section-text", text),
      ...formula.map((line) => element("p", { className: "formula" }, ...line.map(term))),
      element("dl", {}, ...cells),
    );
  }
}
