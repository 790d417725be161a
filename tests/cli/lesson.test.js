import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { HAS_WINDOW, assertFails, eventOf, fixture, output, written } from "../support/program.js";
import { variantsOf } from "../support/variants.js";

const OWN = readFileSync(fixture("own-v1.lesson"), "utf8");

test("there are eleven lessons, each with a predict, try and check, and a reason for each wrong answer", () => {
  const names = output("lesson").match(/^\S+/gm);
  assert.equal(names.length, 11);
  for (const name of names) {
    const text = output(`lesson ${name}`);
    assert.match(text, /Predict[^]*Try[^]*Check/, name);
    assert.doesNotMatch(text, /[{}[\]$\\]|\bnan\b/, name);
    assert.doesNotMatch(text, /^- .*\n(?! {2}Why: )/m, `${name} has a wrong answer with no reason`);
    const reasons = text.match(/^ {2}Why: .*/gm);
    assert.equal(new Set(reasons).size, reasons.length, name);
  }
});

test("a lesson's numbers are those of its events", () => {
  const text = output(`lesson ${fixture("own-v1.lesson")}`);
  const [low, high] = ["", "--cutoff 5"].map((more) => eventOf(`--process hgg --event 2 ${more}`));
  assert.match(text, new RegExp(`fewer than ${low.steps.at(-1).partons.length}\\b`));
  assert.match(text, new RegExp(`Now there are ${high.steps.at(-1).partons.length}\\.`));
  assert.match(text, /<i>this<\/i> stays on one line/);
  assert.match(text, /with \*, \{ and \[ as they are/);
});

test("a lesson reads the same from any editor", () => {
  for (const text of [OWN, readFileSync(fixture("hands-and-tex.lesson"), "utf8")]) {
    const clean = output(`lesson ${written("clean.lesson", text)}`);
    for (const [name, bytes] of Object.entries(variantsOf(text)))
      assert.equal(output(`lesson ${written("variant.lesson", bytes)}`), clean, name);
  }
});

test("a link that was copied in a lesson names a place", () => {
  const link = "http://127.0.0.1:8091/?lesson=recoil&card=2&follow&step=1&camera.event=1,2,1,0,0";
  const text = output(
    `lesson ${written("link.lesson", `lesson: A\ntell: B\nshow: ${link}\n{partons} of them`)}`,
  );
  assert.match(text, /3 of them/);
});

test("a mistake is told with its line", () => {
  const mistakes = [
    ["lesson: <b>", "lessen: <b>", 2, /starts with 'lesson:'/],
    ["process=hgg", "process=w", 6, /process: .*hgg/],
    ["event=2", "evnt=2", 6, /evnt: no setting/],
    ["{kt}", "{pt}", 7, /number: .*kt/],
    ["[gluon]", "[glueon]", 7, /not in the glossary/],
    ["*k*_", "*k_", 7, /italics/],
    ["+ fewer", "- fewer", 12, /right one/],
    ["try: Raise", "trie: Raise", 18, /'trie:' is none of/],
    ["check: Fewer", "Check: Fewer", 22, /small letters/],
    ["goal: cutoff=5", "goal: step=2", 18, /goal already/],
    ["change: step=2", "look: up", 13, /look: .*left/],
    ["goal: cutoff=5\n", "", 18, /needs a line 'goal:'/],
    ["cutoff=5", "cutoff=0.01", 19, /Landau/],
    ["Now there", "$\\alhpa$ there", 24, /\\alhpa is no TeX name/],
    ["Now there", "why: there", 24, /under an answer/],
    ["Now there are {partons}.", "", 22, /no text/],
  ];
  for (const [right, wrong, line, message] of mistakes) {
    written("bad.lesson", OWN.replace(right, wrong));
    assertFails("lesson bad.lesson", 1, new RegExp(`bad.lesson:${line}: .*${message.source}`));
  }
  written("old.lesson", Buffer.from("lesson: A\ntell: B\nCaf\xe9\n", "latin1"));
  assertFails("lesson old.lesson", 1, /old.lesson:3: .*UTF-8/);
  assertFails(`lesson ${written("empty.lesson", "")}`, 1, /empty.lesson/);
  assertFails("lesson sudakow", 2, /sudakov/);
  if (HAS_WINDOW) assertFails("gui bad.lesson", 1, /bad.lesson:22/);
});
