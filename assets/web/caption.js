/** A caption as HTML. */
/** @import {Caption} from "./types.js" */
import { element } from "./dom.js";
import { nodesOf } from "./markup.js";

/** Plain text, or a numerator and a denominator. @param {string[]} parts */
const term = (parts) =>
  element(
    "span",
    { className: "term" },
    ...parts.map((part) => element("span", {}, ...nodesOf(part))),
  );

/** @param {HTMLElement} box @param {Caption} caption @param {typeof nodesOf} wordsOf */
export function showCaption(box, caption, wordsOf = nodesOf) {
  /** @param {"h2" | "h3" | "p"} tag @param {string} className @param {string | undefined} markup */
  const paragraph = (tag, className, markup) =>
    markup ? [element(tag, { className }, ...wordsOf(markup))] : [];
  box.replaceChildren(
    ...paragraph("h2", "step-title", caption.title),
    ...paragraph("p", "headline", caption.headline),
    ...paragraph("p", "sentence", caption.sentence),
    ...paragraph("p", "note", caption.note),
  );
  for (const { heading, verdict, ink, text, formula, rows } of caption.sections) {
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
