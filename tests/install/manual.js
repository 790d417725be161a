// Runs every command of the README and the manual as it is written, in a clone of the last commit.
// Blocks that change the system run only if SHS_MAY_INSTALL is set.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { fixture, scratch } from "../support/program.js";

const cwd = scratch("clone");
const root = execFileSync("git", ["rev-parse", "--show-toplevel"], { cwd: fixture("") });
execFileSync("git", ["clone", "-q", `file://${String(root).trim()}`, cwd]);
execFileSync("./run", ["--version"], { cwd });
writeFileSync(`${cwd}/hard.lhe.gz`, gzipSync(readFileSync(fixture("hard.lhe"))));

const NEEDS_OTHERS = /^main132|data get/m; // Pythia, or HEPData
const INSTALLS = /^sudo |^pip |pkg-config/m;
const NEEDS_SERVER = /^curl/;
const STAYS = /^\.\/run(?: serve| --lesson .*| \w+\.(?:lesson|lhe\.gz))?(?= *(?:#|$))/gm;

// A window or a server must last for a while, and then end cleanly.
const PRELUDE = `
  set -e
  stays() { "$@" & sleep 4; kill $!; wait $!; }
  trap 'kill $(jobs -p) 2>/dev/null || true' EXIT
  ((EUID)) || sudo() { "$@"; }
  export SLURM_CPUS_PER_TASK=2 SLURM_ARRAY_TASK_ID=1
`;

const pages = ["README.md", ...readdirSync(`${cwd}/docs`).map((name) => `docs/${name}`)];
for (const page of pages.filter((name) => name.endsWith(".md"))) {
  const blocks = readFileSync(`${cwd}/${page}`, "utf8").matchAll(/^```(sh|lesson)\n(.*?)^```/gms);
  for (const [, kind, text] of blocks) {
    const name = `${page}: ${text.split("\n")[0]}`;
    if (kind === "lesson") {
      writeFileSync(`${cwd}/gluons.lesson`, text);
    } else if (NEEDS_OTHERS.test(text) || (INSTALLS.test(text) && !process.env.SHS_MAY_INSTALL)) {
      console.log(`left out  ${name}`);
    } else {
      const server = NEEDS_SERVER.test(text) ? "./run serve --port 8091 & sleep 2\n" : "";
      const script = server + text.replace(/^\.\/run test.*/m, "").replace(STAYS, "stays $&");
      const { status, stderr } = spawnSync("xvfb-run", ["-a", "bash", "-c", PRELUDE + script], {
        cwd,
        stdio: ["ignore", "ignore", "pipe"],
      });
      console.log(status === 0 ? `ran       ${name}` : `FAILED    ${name}\n${stderr}`);
      process.exitCode ||= status;
    }
  }
}
