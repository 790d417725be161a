// `run` on other systems, whose programs are all stand-ins that note how they were called.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { fixture, scratch } from "../support/program.js";

const REAL = "bash cat dirname env grep head mkdir readlink rm sed sort chmod".split(" ");
const INSTALL =
  'case "$*" in *"${REFUSED-nothing}"*) exit 100 ;; *install*) echo "$0 $*" >>$HOME/calls; echo "$*" >>$HOME/installed ;;';
const MANAGERS = {
  "apt-get": `${INSTALL} indextargets) echo some ;; esac`,
  dnf: `${INSTALL} *repolist*) printf 'id\\ncrb AlmaLinux\\n' ;; *repoquery*qrencode*) echo $QR ;; *repoquery*) echo $ADWAITA ;; esac`,
  brew: `${INSTALL} info*) echo "==> libadwaita: stable $ADWAITA (bottled)" ;; esac`,
};

// GSL, libqrencode and libadwaita are absent until they are installed.
const OTHERS = {
  "pkg-config": `case $2 in
    gsl) grep -qs gsl $HOME/installed && echo $GSL ;;
    libqrencode) grep -qs qrencode $HOME/installed && echo $QR ;;
    libadwaita-1) grep -qs adwaita $HOME/installed && echo $ADWAITA ;;
    *) echo 99 ;; esac | { read -r found && { [ $1 = --exists ] || echo $found; }; }`,
  "apt-cache": 'echo "  Candidate: ${ADWAITA:-(none)}"',
  "dpkg-query": "echo install ok installed",
  sudo: '"$@"',
  cc: "cat",
  python3: "",
  meson:
    '[ $1 = --version ] && echo 0.61.2 || { echo "meson $*" >>$HOME/calls; shift $(($# - 2)); : >$1/build.ninja; }',
  ninja: `echo '#!/bin/sh\necho ran "$@"' >$2/showerscope; chmod +x $2/showerscope`,
};

function system(manager, variables = {}) {
  const home = mkdtempSync(scratch("home"));
  for (const folder of ["bin", "clone/packaging"])
    mkdirSync(`${home}/${folder}`, { recursive: true });
  for (const name of ["run", "packaging/needs.sh"])
    cpSync(fixture(`../../${name}`), `${home}/clone/${name}`);
  symlinkSync("../clone/run", `${home}/bin/linked`);
  for (const name of REAL)
    symlinkSync(String(execFileSync("which", [name])).trim(), `${home}/bin/${name}`);
  for (const [name, script] of Object.entries({
    ...OTHERS,
    ...(manager && { [manager]: MANAGERS[manager] }),
  }))
    writeFileSync(`${home}/bin/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const env = {
    PATH: `${home}/bin`,
    HOME: home,
    GSL: "2.6",
    ADWAITA: "1.4.2",
    QR: "4.1.1",
    ...variables,
  };
  return (...words) => {
    writeFileSync(`${home}/calls`, "");
    const result = spawnSync(`${home}/bin/linked`, words, { env, encoding: "utf8" });
    return { ...result, calls: readFileSync(`${home}/calls`, "utf8") };
  };
}

const INSTALLS = {
  "apt-get": [/install .* libgsl-dev$/m, /install .* libadwaita-1-dev$/m],
  dnf: [/--enablerepo=crb install .* gsl-devel$/m, /install .* libadwaita-devel$/m],
  brew: [/install gsl$/m, /install libadwaita$/m],
};

for (const [manager, [library, window]] of Object.entries(INSTALLS)) {
  test(`${manager} is asked for GTK only when the window is wanted`, () => {
    const run = system(manager);
    const first = run("analyse", "-n", "10");
    assert.equal(first.stdout, "ran analyse -n 10\n", first.stderr);
    assert.match(first.calls, library);
    assert.match(first.calls, /install.* (lib)?qrencode.*-Dgui=disabled/s);
    assert.doesNotMatch(first.calls, /-Dqr=disabled/);
    assert.doesNotMatch(first.calls + first.stderr, /adwaita|gtk/i);
    assert.equal(run("event").calls, "");
    const { calls } = run("gui");
    assert.match(calls, window);
    assert.match(calls, /-Dgui=enabled/);
  });

  test(`where ${manager} has too old a GTK, it goes on without the window`, () => {
    const { stdout, stderr, calls } = system(manager, { ADWAITA: "1.1.0", DISPLAY: ":0" })();
    assert.equal(stdout, "ran\n");
    assert.match(stderr, /this system has 1\.1\.0; going on without it/);
    assert.doesNotMatch(calls, /adwaita/);
  });
}

for (const [why, manager, variables] of [
  ["is not offered", "dnf", { QR: "" }],
  ["is too old", "dnf", { QR: "3.4.4" }],
  ["cannot be installed", "apt-get", { REFUSED: "libqrencode-dev" }],
])
  test(`where libqrencode ${why}, it says so once and goes on without QR codes`, () => {
    const run = system(manager, variables);
    const { stdout, stderr, calls } = run("serve");
    assert.equal(stdout, "ran serve\n", stderr);
    assert.match(stderr, /going on without libqrencode/);
    assert.match(calls, /-Dqr=disabled/);
    const again = run("serve");
    assert.deepEqual([again.stdout, again.stderr, again.calls], ["ran serve\n", "", ""]);
  });

test("on macOS the window needs no DISPLAY", () =>
  assert.match(system("brew", { OSTYPE: "darwin24" })().calls, /-Dgui=enabled/));

test("a library that is too old, or cannot be installed, is named", () => {
  const old = system("dnf", { GSL: "2.5" })("event");
  assert.deepEqual([old.status, old.stdout], [1, ""]);
  assert.match(old.stderr, /gsl is 2\.5, and 2\.6 or later is needed/);
  assert.equal(system("dnf", { GSL: "2.10" })("event").status, 0);
  assert.match(system(null)("event").stderr, /install these .*: gsl$/m);
});

test("it checks the versions that Meson asks for", () => {
  const read = (name) => readFileSync(fixture(`../../${name}`), "utf8");
  const meson = [".", "server/http", "src/hepdata"]
    .map((folder) => read(`${folder}/meson.build`))
    .join();
  const asked = [...meson.matchAll(/dependency\('(\S+)', version: '>= (\S+)'/g)];
  assert.equal(asked.length, 8);
  for (const [, name, version] of asked)
    assert.ok(read("packaging/needs.sh").includes(`module:${name}:${version}:`), name);
});
