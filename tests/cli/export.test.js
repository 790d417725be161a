import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import {
  HEADLESS,
  PROGRAM,
  assertFails,
  output,
  run,
  scratch,
  written,
} from "../support/program.js";

const SHORT = "export lund --cutoff 10 --width 200 --height 160";

// An environment whose only program is this stand-in for ffmpeg, if any.
function withFfmpeg(name, script) {
  mkdirSync(scratch(name));
  if (script) chmodSync(scratch(written(`${name}/ffmpeg`, `#!/bin/sh\n${script}\n`)), 0o755);
  return { env: { ...HEADLESS, PATH: scratch(name) } };
}

test("without ffmpeg a video is its frames", () => {
  const { status, stderr } = run(`${SHORT} -o film.mp4`, withFfmpeg("none"));
  assert.equal(status, 0);
  assert.match(stderr, /ffmpeg is not installed.*film-frames/);
  const frames = readdirSync(scratch("film-frames"));
  assert.equal(frames[0], "frame-0001.png");
  const pictures = frames.map((name) => readFileSync(scratch(`film-frames/${name}`), "hex"));
  assert.ok(new Set(pictures).size > 10, "the steps are tweened");
  assertFails(`${SHORT} -o film-frames/`, 1, /there already/);
});

test("ffmpeg is given every frame", () => {
  const counter = withFfmpeg("counter", 'for last; do :; done; /usr/bin/wc -c >"${last#file:}"');
  output(`${SHORT} -o -film.webm`, counter);
  const frames = readdirSync(scratch("film-frames")).length;
  assert.equal(Number(readFileSync(scratch("-film.webm"))), frames * 200 * 160 * 4);
});

test("a failure of ffmpeg is told, and keeps the old file", () => {
  written("old.mp4", "old");
  const { status, stderr } = run(
    `${SHORT} -o old.mp4`,
    withFfmpeg("broken", "echo no encoder >&2; exit 1"),
  );
  assert.equal(status, 1);
  assert.match(stderr, /ffmpeg failed: no encoder/);
  assert.deepEqual(
    readdirSync(scratch()).filter((name) => name.includes("old.mp4")),
    ["old.mp4"],
  );
  assert.equal(readFileSync(scratch("old.mp4"), "utf8"), "old");
});

test("an interrupted film leaves nothing behind", async () => {
  const cwd = scratch("interrupted");
  mkdirSync(cwd);
  const child = spawn(PROGRAM, ["export", "--energy", "10000", "-o", "frames/"], { cwd });
  while (readdirSync(cwd).length === 0) await setTimeout(10);
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [1, null]);
  assert.deepEqual(readdirSync(cwd), []);
});

test("what cannot be exported is refused", () => {
  assertFails("export", 2, /\.html, \.mp4/);
  assertFails("export lab -o a.html", 2, /explore and compare/);
  assertFails("export histogram -o a.mp4", 2, /steps to film/);
  assertFails("export --lesson recoil -o a.mp4", 2, /\.html/);
  assertFails("export -o missing/a.html", 1, /missing\/a.html/);
});
