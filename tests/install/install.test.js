// What `meson install` gives, used from where it lands.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "node:test";
import { HAS_WINDOW, HEADLESS, analysis, output, scratch, serve } from "../support/program.js";

const sh = (script) => execFileSync("bash", ["-c", script], { encoding: "utf8", cwd: scratch() });
sh('DESTDIR="$PWD/root" meson install -C "$SHS_BUILD" --no-rebuild --quiet');
const prefix = scratch("root/usr/local");

test("the installed program showers and serves", async () => {
  assert.equal(sh(`${prefix}/bin/showerscope event`), output("event"));
  const server = await serve(undefined, HEADLESS, `${prefix}/bin/showerscope`);
  assert.match(await (await fetch(server.url)).text(), /<title>Showerscope/);
  await server.stop();
});

test("the example builds against the installed library, and agrees with the program", () => {
  const printed = sh(`
    set -e
    folder=$(dirname "$(find ${prefix} -name showerscope.pc)")
    flags=$(PKG_CONFIG_PATH=$folder PKG_CONFIG_SYSROOT_DIR=$PWD/root pkg-config --cflags --libs showerscope)
    cc -Wall -Werror -std=c99 ${prefix}/share/doc/showerscope/examples/thrust.c $flags -o thrust
    LD_LIBRARY_PATH=$folder/.. ./thrust 'shower=vincia'`);
  const [thrust, partons] = printed.match(/[\d.]+$/gm).map(Number);
  const { means } = analysis("-n 10000 --shower vincia");
  assert.ok(Math.abs(thrust - means.one_minus_thrust[0]) < 1e-5, printed);
  assert.ok(Math.abs(partons - means.partons[0]) < 1e-4, printed);
});

test("the library exports its header's functions, and no others", () => {
  const exported = sh(`nm -D --defined-only $(find ${prefix} -name libshowerscope.so)`);
  const declared = sh(`cat ${prefix}/include/showerscope.h`).match(/shs_\w+(?=\()/g);
  assert.deepEqual(exported.match(/(?<= T )\w+/g).sort(), declared.sort());
});

test("the desktop finds its files", { skip: !HAS_WINDOW }, () => {
  const id = "org.showerscope.Showerscope";
  assert.equal(sh(`desktop-file-validate ${prefix}/share/applications/${id}.desktop`), "");
  assert.ok(existsSync(`${prefix}/share/icons/hicolor/scalable/apps/${id}.svg`));
  assert.ok(existsSync(`${prefix}/share/metainfo/${id}.metainfo.xml`));
});

test("the man page sets without a warning, and has every command", () => {
  const page = `${prefix}/share/man/man1/showerscope.1`;
  const { stdout, stderr } = spawnSync("groff", ["-man", "-ww", "-Tutf8", "-P-cbou", page], {
    encoding: "utf8",
  });
  assert.equal(stderr, "");
  for (const command of output("--help").match(/(?<=^ {2})[a-z]+/gm))
    assert.match(stdout, new RegExp(`^ {3}${command}\\b`, "m"));
});

test("bash completes commands, options and their values", () => {
  const offers = (line) =>
    sh(`
      source ${prefix}/share/bash-completion/completions/showerscope
      COMP_WORDS=(showerscope ${line}) COMP_CWORD=${line.split(" ").length}
      _showerscope ${prefix}/bin/showerscope
      echo -n "\${COMPREPLY[*]}"`);
  assert.equal(offers("ge"), "generate");
  assert.equal(offers("study n"), "nll nlo");
  assert.equal(offers("study nll --obs"), "--observable");
  assert.equal(offers("event --shower ''"), "apollo vincia");
  assert.equal(offers("--lesson s"), "sudakov sectors");
  assert.equal(offers("render --sectors tr"), "tree");
  assert.equal(offers("render lund -o l"), "");
});
