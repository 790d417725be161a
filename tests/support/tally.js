// Counts the cases in Meson's test logs. A program that failed without naming a case counts as one.
import { readFileSync } from "node:fs";

let [passed, failed, skipped] = [0, 0, 0];
for (const path of process.argv.slice(2)) {
  for (const line of readFileSync(path, "utf8").trim().split("\n")) {
    const { stdout, result } = JSON.parse(line);
    const count = (pattern) => stdout.match(pattern)?.length ?? 0;
    const skips = count(/^ok .*# SKIP/gm);
    passed += count(/^ok /gm) - skips;
    skipped += skips;
    if (result !== "OK") failed += Math.max(1, count(/^not ok /gm));
  }
}
console.log(`${passed} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
