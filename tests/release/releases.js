// The recorded releases, and how today's results are held against them.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

const ROUNDING = 1e-9;
const HERE = fileURLToPath(new URL(".", import.meta.url));

export const unpacked = (path) => JSON.parse(gunzipSync(readFileSync(path)));

export const RELEASES = readdirSync(HERE)
  .filter((name) => /^\d/.test(name))
  .map((version) => ({
    version,
    folder: `${HERE}${version}/`,
    record: unpacked(`${HERE}${version}/record.json.gz`),
  }));

/** All of `then` is in `now`, with numbers equal to rounding. */
export function assertHolds(now, then, path) {
  if (typeof then === "number") {
    const isNear = Math.abs(now - then) <= ROUNDING * Math.max(1, Math.abs(then));
    assert.ok(typeof now === "number" && isNear, `${path} was ${then}, and is ${now}`);
  } else if (then === null || typeof then !== "object") {
    assert.equal(now, then, `${path} was ${then}, and is ${now}`);
  } else {
    assert.ok(now, `${path} is gone`);
    if (Array.isArray(then)) assert.equal(now.length, then.length, `${path} has another length`);
    for (const [key, value] of Object.entries(then)) assertHolds(now[key], value, `${path}.${key}`);
  }
}

export function assertHasAll(now, then, what) {
  const lost = then.filter((each) => !now?.includes(each));
  assert.deepEqual(lost, [], `${what} has lost ${lost.join(", ")}`);
}
