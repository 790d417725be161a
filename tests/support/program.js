// Runs the built program for the Node tests.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const PROGRAM = process.env.SHOWERSCOPE;
export const HAS_WINDOW = process.env.SHS_HAS_WINDOW !== "false";
export const WITH_HEPMC = { skip: !process.env.SHS_HEPMC_PEER && "this system has no HepMC3" };
export const HEADLESS = { ...process.env, DISPLAY: "", WAYLAND_DISPLAY: "" };
export const fixture = (name) => join(process.env.SHS_TEST_DATA, name);
export const STORED_EVENT = fixture("event-v1.json");

const folder = mkdtempSync(join(tmpdir(), "showerscope-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
export const scratch = (name = "") => join(folder, name);

export function run(line, { program = PROGRAM, ...options } = {}) {
  const words = Array.isArray(line) ? line : line.split(" ");
  const usual = { encoding: "utf8", env: HEADLESS, cwd: folder, maxBuffer: 1 << 28 };
  return spawnSync(program, words, { ...usual, ...options });
}

export function output(line, options) {
  const { status, stdout, stderr } = run(line, options);
  assert.equal(status, 0, stderr);
  return stdout;
}

export const eventOf = (flags = "") => JSON.parse(output(`event --format json ${flags}`.trim()));

export const analysis = (flags) => JSON.parse(output(`analyse --format json ${flags}`));

export function written(name, contents) {
  writeFileSync(scratch(name), contents);
  return name;
}

export function assertFails(line, status, message) {
  const result = run(line);
  assert.equal(result.status, status, `${line}: ${result.stderr}`);
  assert.match(result.stderr, message);
}

// Resolves once the program has printed its URL, and the presenter's link.
export async function serve(words = ["serve", "--port", "0"], env = HEADLESS, program = PROGRAM) {
  const child = spawn(program, words, { env, stdio: ["ignore", "pipe", "pipe"] });
  let errors = "";
  child.stderr.on("data", (text) => (errors += text));
  const ended = once(child, "exit");
  const [first] = await Promise.race([once(child.stdout, "data"), ended]);
  assert.match(String(first), /^http:\/\/.*\/(\?lesson=[\w-]+)?\n$/, errors);
  async function stop() {
    child.kill("SIGTERM");
    assert.deepEqual(await ended, [0, null], errors);
  }
  while (!/#token=\w+\n/.test(errors)) await once(child.stderr, "data");
  return {
    url: String(first).trim().split("?")[0],
    firstLine: String(first).trim(),
    presentersLink: errors.match(/\S+#token=\w+/)[0],
    token: errors.match(/#token=(\w+)/)[1],
    pid: child.pid,
    stop,
  };
}
