/** The glossary's terms, found in captions and labels. src/lessons/terms.c has the pattern. */
/** @import {Tables} from "./types.js" */
import { byId, element } from "./dom.js";
import { nodesOf } from "./markup.js";
import { hideTooltip, showTooltip } from "./tooltip.js";

/** @type {RegExp | undefined} */
let finder;

/** @param {Tables} tables @param {string} markup */
export function termsIn({ term_pattern: pattern, glossary }, markup) {
  return [...markup.matchAll((finder ??= new RegExp(pattern, "giu")))].map((match) => {
    const { title, paragraphs } = glossary.terms[match.slice(1).findIndex(Boolean)];
    const words = paragraphs.flat().map(({ text }) => text);
    return { start: match.index, words: match[0], title, meaning: `${title}: ${words.join("")}` };
  });
}

/** @param {string} words @param {string} meaning */
function termElement(words, meaning) {
  const term = element("span", { className: "glossed", tabIndex: 0 }, ...nodesOf(words));
  const explain = () => {
    byId("announcer", HTMLElement).textContent = showTooltip(meaning, term, { x: 0, y: 8 });
  };
  for (const type of ["pointerenter", "focus", "click"]) term.addEventListener(type, explain);
  term.addEventListener(
    "pointerleave",
    ({ pointerType }) => pointerType === "touch" || hideTooltip(),
  );
  term.addEventListener("blur", hideTooltip);
  return term;
}

/** A function like nodesOf(), which lets each term explain itself the first time. @param {Tables} tables */
export function glossing(tables) {
  const seen = new Set();
  /** @param {string} markup */
  return (markup) => {
    const nodes = [];
    let written = 0;
    for (const { start, words, title, meaning } of termsIn(tables, markup)) {
      if (seen.has(title)) continue;
      seen.add(title);
      nodes.push(...nodesOf(markup.slice(written, start)), termElement(words, meaning));
      written = start + words.length;
    }
    return [...nodes, ...nodesOf(markup.slice(written))];
  };
}
