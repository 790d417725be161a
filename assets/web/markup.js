/** The markup of labels and captions: *italic*, _{subscript} and ^{superscript}. */
import { element } from "./dom.js";

/** @typedef {{text: string, italic: boolean, barred: boolean, script: "" | "sub" | "sup"}} Run */

/** @param {string} markup @returns {Run[]} */
export function runsOf(markup) {
  /** @type {Run[]} */
  const runs = [];
  /** @type {Run["script"]} */
  let script = "";
  let italic = false;
  for (const text of markup.split(/(\\.|[_^]\{|[}*]|[bd]\u0304)/)) {
    if (text.startsWith("\\")) runs.push({ text: text.slice(1), italic, barred: false, script });
    else if (text === "*") italic = !italic;
    else if (text === "_{") script = "sub";
    else if (text === "^{") script = "sup";
    else if (text === "}") script = "";
    // Fonts draw an antiquark's bar through a tall letter, so those get an overline instead.
    else if (/^[bd]\u0304/.test(text)) runs.push({ text: text[0], italic, barred: true, script });
    else if (text) runs.push({ text, italic, barred: false, script });
  }
  return runs;
}

/** @param {string} markup @returns {(Node | string)[]} */
export function nodesOf(markup) {
  return runsOf(markup).map(({ text, italic, barred, script }) => {
    if (barred)
      return element("span", { className: "barred", ariaLabel: `anti-${text}`, role: "img" }, text);
    const inner = italic ? element("i", {}, text) : text;
    return script ? element(script, {}, inner) : inner;
  });
}
