// Holds results against a release's, but for those that docs/upgrading.md lists as corrected.
import assert from "node:assert/strict";
import { keysOf } from "./observe.js";
import { assertHasAll, assertHolds } from "./releases.js";

const PARTON_SUMS = 7; // a fingerprint's first numbers. Those of the hadrons follow

const hasCorrectedShower = (flags) =>
  flags.includes("--preset vincia-tune") ||
  (flags.includes("--sectors on") && !flags.includes("--shower vincia"));

const hasHadrons = (flags) => /--hadrons|--preset lep/.test(flags);

/** A corrected result has to differ, so that no exception is wider than it needs to be. */
const assertDiffers = (now, then, what) =>
  assert.throws(() => assertHolds(now, then, what), / was .*, and is /, `${what} is as it was`);

/** The fingerprints with only the partons' sums, unless the event has no gluon to kink its string. */
const withoutKinks = (events) =>
  Object.fromEntries(
    Object.entries(events).map(([n, sums]) => [
      n,
      sums[0] === 2 ? sums : sums.slice(0, PARTON_SUMS),
    ]),
  );

export function assertEventsHold(now, then, flags) {
  if (hasCorrectedShower(flags)) assertDiffers(now, then, flags);
  else assertHolds(withoutKinks(now), withoutKinks(then), flags);
}

export function assertComputationHolds(now, then, line) {
  if (hasCorrectedShower(line) || hasHadrons(line)) assertDiffers(now, then, line);
  else assertHolds(now, then, line);
  if (hasHadrons(line)) assertHasAll([...keysOf(now)], [...keysOf(then)], line);
}
